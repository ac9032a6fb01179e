import { type TimeParts, timeReader } from "../../kernel/time/parse-time.ts";
import { callBuiltin } from "../../language/call.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { concatenate } from "../../vector/combine.ts";
import { mapText } from "../../vector/distinct-text.ts";
import { DoubleVector } from "../../vector/double.ts";
import { warn } from "../../vector/errors.ts";
import { makeTimes } from "../../vector/time.ts";
import type { RValue } from "../../vector/value.ts";
import { datesOf, fieldsOf, momentsOf, today, zoneName, zoneNamed } from "../base/time/kinds.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";
import { fieldLetters, orderReader } from "./orders.ts";

type Reader = (text: string) => TimeParts | null;

/** Readers for these orders, and for each with up to `truncated` of its last fields left off. */
export function readersFor(orders: readonly string[], truncated = 0): Reader[] {
  return orders
    .map(fieldLetters)
    .flatMap((letters) =>
      Array.from({ length: Math.min(truncated + 1, letters.length) }, (_, cut) =>
        orderReader(letters.slice(0, letters.length - cut)),
      ),
    );
}

/** Reads each text by the first reader that makes a real time of it. */
export function parseTimes(
  texts: CharacterVector,
  readers: readonly Reader[],
  name: string,
  quiet: boolean,
): DoubleVector {
  const zone = zoneNamed(name);
  const clock = today(zone);
  let unreadable: string | null = null;
  const times = mapText(texts, DoubleVector, (text) => {
    for (const read of readers) {
      const parts = read(text);
      const time = parts ? parts.time(zone, clock) : Number.NaN;
      if (!Number.isNaN(time) && !(Number.isNaN(parts?.offset) && zone.isSkipped(parts?.local(clock) ?? 0)))
        return time;
    }
    if (text.trim() !== "") unreadable ??= text;
    return null;
  });
  if (unreadable !== null && !quiet)
    warn(`text that is no date in this order, such as ${JSON.stringify(unreadable)}, became NA`);
  return makeTimes(times, name);
}

/** A number such as 10224 has lost the zero that it began with. */
function textsToParse(value: RValue): CharacterVector {
  if (value.hasClass() || !(value.type === "integer" || value.type === "double")) return textOf(value);
  const digits = callBuiltin("sprintf", [CharacterVector.of("%.0f"), asDouble(value)]) as CharacterVector;
  return mapText(digits, CharacterVector, (text) => (text === "NA" ? null : text.length % 2 === 1 ? `0${text}` : text));
}

const quiet = arg.flag.or(false);
const truncated = arg.count.or(0);
const locale = arg.notSupported;

function parser(name: string) {
  const [date, clock = ""] = name.split("_");
  const signature = { "...": arg.dots, quiet, tz: zoneName.nullable, locale, truncated };
  return define(name, signature, ({ "...": { values }, quiet, tz, truncated }) => {
    const texts =
      values.length === 1
        ? textsToParse(values[0])
        : (concatenate([CharacterVector.from([]), ...values.map(textsToParse)]) as CharacterVector);
    const times = parseTimes(texts, readersFor([date + clock.toUpperCase()], truncated), tz ?? "UTC", quiet);
    return clock || tz !== null ? times : datesOf(momentsOf(times));
  });
}

/** A format that must account for the whole text. */
function exactReader(format: string): Reader {
  const read = timeReader(`${format}\0`);
  return (text) => read(`${text}\0`);
}

const tz = zoneName.or("UTC");
const byOrders = { x: arg.value, orders: arg.texts, tz, truncated, quiet, locale, exact: arg.flag.or(false) };

export const builtins: Definitions = [
  ...["ymd", "ydm", "mdy", "myd", "dmy", "dym", "ym", "my", "yq"].map(parser),
  ...["ymd", "ydm", "mdy", "dmy"].flatMap((date) => ["hms", "hm", "h"].map((clock) => parser(`${date}_${clock}`))),

  ...["parse_date_time", "parse_date_time2"].map((name) =>
    define(name, byOrders, ({ x, orders, tz, truncated, quiet, exact }) => {
      const readers = exact ? orders.toStrings().map(exactReader) : readersFor(orders.toStrings(), truncated);
      return parseTimes(textsToParse(x), readers, tz, quiet || name.endsWith("2"));
    }),
  ),
  define("fast_strptime", { x: arg.texts, format: arg.texts, tz, lt: arg.flag.or(true) }, ({ x, format, tz, lt }) => {
    const times = parseTimes(x, format.toStrings().map(exactReader), tz, true);
    return lt ? fieldsOf(times) : times;
  }),
];
