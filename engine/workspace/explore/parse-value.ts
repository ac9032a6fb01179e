import { callBuiltin } from "../../language/call.ts";
import { zoneNameOf } from "../../library/base/time/kinds.ts";
import { MILLISECONDS_PER_DAY } from "../../vector/calendar.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import { MAX_INTEGER } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import { integer64Literal, literalAt, numberLiteral, valueKindOf } from "../grid/exact-values.ts";
import type { Literal } from "../protocol.ts";

const NUMBER = /^[+-]?(\d+(?:\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const SPECIAL_NUMBERS = new Map([
  ["Inf", Number.POSITIVE_INFINITY],
  ["-Inf", Number.NEGATIVE_INFINITY],
  ["NaN", Number.NaN],
]);
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d)?(\.\d+)?)?$/;
const CLOCK = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/;

/** Text is taken as it is. In any other column, nothing and "NA" are missing. It never guesses: 1,5 and 1/2/24 are refused. */
export function parseValue(column: Vector, typed: string, isToStore: boolean): Literal | null {
  const kind = valueKindOf(column);
  if (kind === "text") return literalAt(CharacterVector.of(typed), 0);
  if (kind === "other") throw new RError("the values of this column cannot be typed in");
  const text = typed.trim();
  if (text === "" || text === "NA") return null;
  const refuse = (wanted: string): never => {
    throw new RError(`“${text}” is not ${wanted}`);
  };
  switch (kind) {
    case "logical": {
      const word =
        ["TRUE", "FALSE"].find((each) => [each, each[0]].includes(text.toUpperCase())) ?? refuse("TRUE or FALSE");
      return { code: word, label: word };
    }
    case "integer64": {
      const value = /^[+-]?\d+$/.test(text) ? BigInt(text) : refuse("a whole number");
      return value > -(2n ** 63n) && value < 2n ** 63n
        ? integer64Literal(value)
        : refuse("a number that fits in 64 bits");
    }
    case "number": {
      const value = NUMBER.test(text)
        ? Number(text)
        : (SPECIAL_NUMBERS.get(text) ?? refuse("a number, such as 1234.5"));
      const fits = column.type !== "integer" || (Number.isInteger(value) && Math.abs(value) <= MAX_INTEGER);
      if (isToStore && !fits) refuse("a whole number that this column can hold. Convert the column to numbers first");
      return numberLiteral(column, value);
    }
    case "clock": {
      const [, hours, minutes, seconds = "0"] = CLOCK.exec(text) ?? refuse("a time of day, such as 14:30");
      return numberLiteral(column, Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
    }
    case "date":
      return dateLiteral(column, text) ?? refuse("a date, such as 2024-01-31");
    case "time":
      return timeLiteral(column, text) ?? refuse("a time on this column's clock, such as 2024-01-31 14:30");
  }
}

function dateLiteral(column: Vector, text: string): Literal | null {
  const literal = numberLiteral(column, Date.parse(`${text}T00:00Z`) / MILLISECONDS_PER_DAY);
  return MOMENT.test(text) && literal.label === text ? literal : null;
}

function timeLiteral(column: Vector, text: string): Literal | null {
  const [, day, minute = "00:00", second = ":00", fraction = ""] = MOMENT.exec(text) ?? [];
  if (!day) return null;
  const whole = `${day} ${minute}${second}`;
  const args = [whole, zoneNameOf(column) ?? "", "%Y-%m-%d %H:%M:%S"].map((each) => CharacterVector.of(each));
  const seconds = asDouble(callBuiltin("as.POSIXct", args, ["", "tz", "format"])).get(0);
  // A time that the clocks skip comes back as another.
  if (seconds === null || numberLiteral(column, seconds).label !== whole) return null;
  return numberLiteral(column, seconds + Number(`0${fraction}`));
}
