import { dayNumber } from "../../kernel/time/clock.ts";
import { zoneNamed, zoneNameOf } from "../../library/base/time/kinds.ts";
import { DAY, daysInMonth, HOUR, MINUTE } from "../../vector/calendar.ts";
import { CharacterVector } from "../../vector/character.ts";
import type { Dictionary } from "../../vector/dictionary.ts";
import { levelsOf } from "../../vector/factor.ts";
import type { Vector } from "../../vector/vector.ts";
import { valueKindOf } from "../grid/exact-values.ts";
import { entriesContaining, type Test } from "./match.kernel.ts";

type Range = readonly [number, number];

/** Times show to the microsecond, so this is just short of the end of a period. */
const INSTANT = 5e-7;

/** What a query looks for in one column, or `null` if nothing there can match. `known` spares a dictionary a second pass. */
export function testFor(column: Vector, query: string, known: Map<Dictionary, Uint8Array>): Test | null {
  const kind = valueKindOf(column);
  const word = query.trim();
  const findsNa = word === "NA";
  const containing = (texts: readonly (string | null)[]): Uint8Array =>
    Uint8Array.from(texts, (text) => Number(text?.toLowerCase().includes(query.toLowerCase()) ?? false));
  if (kind === "other") return null;
  if (kind === "logical") return { codes: containing(["FALSE", "TRUE"]), findsNa };
  if (column instanceof CharacterVector) {
    const { dictionary } = column.coded();
    if (!known.has(dictionary)) known.set(dictionary, entriesContaining(dictionary, query));
    return { codes: known.get(dictionary), findsNa };
  }
  if (kind === "text") return { codes: containing([null, ...levelsOf(column).toArray()]), findsNa };
  if (findsNa || word.toLowerCase() === "nan") return { findsNa, findsNan: !findsNa };
  const range = rangeFor(column, word);
  return range ? { range } : null;
}

function rangeFor(column: Vector, word: string): Test["range"] | null {
  switch (valueKindOf(column)) {
    case "integer64":
      return /^-?\d+$/.test(word) ? [BigInt(word), BigInt(word)] : null;
    case "date": {
      const period = word.includes(" ") ? null : periodOf(word);
      return period && [period[0] / DAY, period[1] / DAY - INSTANT];
    }
    case "time": {
      const period = periodOf(word);
      const zone = zoneNamed(zoneNameOf(column) ?? "");
      return period && [zone.fromLocal(period[0]), zone.fromLocal(period[1]) - INSTANT];
    }
    case "clock": {
      const period = word.includes(":") ? periodOf(`1970-01-01 ${word}`) : null;
      return period && [period[0], period[1] - INSTANT];
    }
    default:
      return numbersLike(word);
  }
}

/** A whole number finds itself. One with decimals also finds those that start with it or round to it. */
function numbersLike(word: string): Range | null {
  if (/^[+-]?inf$/i.test(word)) return word.startsWith("-") ? [-Infinity, -Infinity] : [Infinity, Infinity];
  const digits = word.replace(/,(?=\d{3}(?!\d))/g, "");
  const parts = /^([+-]?)(?=\.?\d)\d*(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(digits);
  if (!parts) return null;
  const [, sign, decimals, exponent = "0"] = parts;
  const size = Math.abs(Number(digits));
  const unit = decimals === undefined ? 0 : 10 ** (Number(exponent) - decimals.length);
  const [low, high] = [Math.max(0, size - (decimals ? unit / 2 : 0)), size + unit * 0.999999];
  return sign === "-" ? [-high, -low] : [low, high];
}

/** The start and the end, in seconds on a local clock, of a year, month, day, hour, minute or second. */
function periodOf(word: string): Range | null {
  const parts = /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?: (\d\d?)(?::(\d\d)(?::(\d\d)(\.\d+)?)?)?)?)?)?[-:]?$/.exec(word);
  if (!parts) return null;
  const given = parts.slice(1).filter((part) => part !== undefined);
  const [year, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction = 0] = given.map(Number);
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return null;
  if (hour > 23 || minute > 59 || second > 59) return null;
  const start = dayNumber(year, month, day) * DAY + hour * HOUR + minute * MINUTE + second + fraction;
  if (given.length <= 2) return [start, dayNumber(year, month + (given.length === 1 ? 12 : 1), 1) * DAY];
  return [start, start + ([DAY, HOUR, MINUTE, 1][given.length - 3] ?? 10 ** (1 - given[6].length))];
}
