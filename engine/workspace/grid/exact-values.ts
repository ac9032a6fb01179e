import { escapeText } from "../../language/deparse/escape.ts";
import { zoneNamed, zoneNameOf } from "../../library/base/time/kinds.ts";
import { formatCells } from "../../print/cells.ts";
import { rowsOf } from "../../print/columns.ts";
import { spellNonFinite } from "../../print/numbers.ts";
import { DAY } from "../../vector/calendar.ts";
import type { Text } from "../../vector/character.ts";
import { factorLabels, isFactor } from "../../vector/factor.ts";
import { isAtomic } from "../../vector/list.ts";
import { MultiPartVector } from "../../vector/multi-part.ts";
import type { Vector } from "../../vector/vector.ts";
import type { Literal } from "../protocol.ts";

const MAX_LABEL_LENGTH = 200;

/** What a column's elements mean. "other" has no single number or text to a row: a list, a matrix, an interval. */
export type ValueKind = "text" | "logical" | "number" | "integer64" | "date" | "time" | "clock" | "other";

export function valueKindOf(column: Vector): ValueKind {
  const isPlain =
    isAtomic(column) && (column.dimensions()?.length ?? 1) === 1 && !["raw", "complex"].includes(column.type);
  if (!isPlain || column instanceof MultiPartVector) return "other";
  const { type } = column as Vector;
  if (type === "character" || isFactor(column)) return "text";
  if (type === "logical" || type === "integer64") return type;
  if (column.inherits("Date")) return "date";
  if (column.inherits("POSIXct")) return "time";
  return column.inherits("ITime") ? "clock" : "number";
}

/** The fewest digits that read back as the same double. */
export function exactNumber(value: number): string {
  return Number.isFinite(value) ? String(value) : spellNonFinite(value);
}

/** Some rows of a column, whole and at full precision. A time is on its own zone's clock. */
export function exactTexts(column: Vector, rows: ArrayLike<number>): Text[] {
  const kind = valueKindOf(column);
  if (kind === "other") return formatCells(column, rows);
  const cells = rowsOf(column, rows);
  if (isFactor(cells)) return factorLabels(cells).toArray();
  const spell = numberSpeller(column);
  return cells.toArray().map((value) => {
    if (typeof value === "number") return spell(value);
    if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
    return value === null ? null : String(value);
  });
}

/** How one of a column's stored numbers reads. */
export function numberSpeller(column: Vector): (value: number) => string {
  const kind = valueKindOf(column);
  if (kind === "date") return (days) => calendarText(Math.floor(days) * DAY)?.split(" ")[0] ?? exactNumber(days);
  if (kind === "clock") return clockText;
  if (kind !== "time") return exactNumber;
  const zone = zoneNamed(zoneNameOf(column) ?? "");
  return (time) => (isOnCalendar(time) && calendarText(zone.toLocal(time))) || exactNumber(time);
}

/** Whether a time in seconds lies in the years 1000 to 9999, give or take a zone. */
export function isOnCalendar(seconds: number): boolean {
  return seconds > -30_610_000_000 && seconds < 253_402_000_000;
}

function calendarText(seconds: number): string | null {
  if (!isOnCalendar(seconds)) return null;
  const [carry, digits] = (seconds - Math.floor(seconds)).toFixed(6).split(".");
  const whole = new Date((Math.floor(seconds) + Number(carry)) * 1000).toISOString().slice(0, 19).replace("T", " ");
  return `${whole}.${digits}`.replace(/\.?0*$/, "");
}

function clockText(seconds: number): string {
  const size = Math.abs(seconds);
  const fields = [size / 3600, (size / 60) % 60, size % 60].map((field) => String(Math.floor(field)).padStart(2, "0"));
  return (seconds < 0 ? "-" : "") + fields.join(":");
}

/** `null` for NA and NaN, and for a kind of value that has no literal. */
export function literalAt(column: Vector, row: number): Literal | null {
  const kind = valueKindOf(column);
  if (kind === "other" || column.isMissing(row)) return null;
  if (kind === "integer64") return integer64Literal(column.get(row) as bigint);
  if (kind !== "text" && kind !== "logical") return numberLiteral(column, column.get(row) as number);
  const [text] = exactTexts(column, [row]);
  if (text === null) return null;
  const label = text.length > MAX_LABEL_LENGTH ? `${text.slice(0, MAX_LABEL_LENGTH)}…` : text;
  return { code: kind === "text" ? escapeText(text, '"') : text, label };
}

export function integer64Literal(value: bigint): Literal {
  const label = String(value);
  return { code: Number.isSafeInteger(Number(value)) ? label : `bit64::as.integer64("${label}")`, label };
}

/** For a number as this column stores it. What its text would not give back exactly is written as that number. */
export function numberLiteral(column: Vector, value: number): Literal {
  const label = numberSpeller(column)(value);
  const number = exactNumber(value);
  const isSpelled = Number.isInteger(value) && label !== number;
  switch (valueKindOf(column)) {
    case "date": {
      const convert = column.inherits("IDate") ? "as.IDate" : "as.Date";
      return { label, code: isSpelled ? `${convert}("${label}")` : `.Date(${number})` };
    }
    case "clock":
      return { label, code: value >= 0 && value < DAY ? `as.ITime("${label}")` : number };
    case "time": {
      const zoneName = zoneNameOf(column) ?? "";
      const zone = zoneNamed(zoneName);
      const tz = zoneName && `, tz = ${escapeText(zoneName, '"')}`;
      // When the clocks go back, one text stands for two times.
      const isClear = isSpelled && zone.toLocal(value + 7200) - zone.toLocal(value - 7200) >= 14400;
      const text = label.replace(/ 00:00:00$/, "");
      return { label, code: isClear ? `as.POSIXct("${text}"${tz})` : `.POSIXct(${number}${tz})` };
    }
    default:
      return { label, code: number };
  }
}
