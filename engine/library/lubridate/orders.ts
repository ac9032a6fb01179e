import { MONTH_NAMES } from "../../kernel/time/clock.ts";
import { fullYear, TimeParts } from "../../kernel/time/parse-time.ts";
import { HOUR, MINUTE } from "../../vector/calendar.ts";
import { unsupported } from "../../vector/errors.ts";

// An order such as "dmy HM" says which fields a text has. Any separators may stand between them, or none.

const MONTH_STARTS = MONTH_NAMES.map((name) => name.slice(0, 3).toLowerCase());
/** Two digits, or one that stands alone. */
const SMALL = String.raw`\d\d|(?<!\d)\d(?!\d)`;

/** No date is this long, and the search in such a text could not be stopped. */
const MAX_TEXT_LENGTH = 1000;

interface Field {
  readonly part: "year" | "month" | "day" | "yearDay" | "hour" | "minute" | "second";
  readonly pattern: string;
  read(text: string): number;
}

const numeric = (part: Field["part"], pattern = SMALL, read: Field["read"] = Number): Field => ({
  part,
  pattern,
  read,
});
const year = (pattern: string): Field =>
  numeric("year", pattern, (text) => (text.length === 2 ? fullYear(Number(text)) : Number(text)));

const MONTH = numeric(
  "month",
  String.raw`0[1-9]|1[0-2]|(?<!\d)[1-9](?!\d)|(?<![a-z])(?:${MONTH_STARTS.join("|")})[a-z]*`,
  (text) => Number(text) || MONTH_STARTS.indexOf(text.slice(0, 3).toLowerCase()) + 1,
);

const FIELDS = new Map<string, Field>([
  ["Y", year(String.raw`\d{4}`)],
  ["y", year(String.raw`\d{4}|\d\d`)],
  ["q", numeric("month", "0?[1-4]", (text) => Number(text) * 3 - 2)],
  ["m", MONTH],
  ["b", MONTH],
  ["B", MONTH],
  ["d", numeric("day")],
  ["j", numeric("yearDay", String.raw`\d{1,3}`)],
  ["H", numeric("hour")],
  ["I", numeric("hour")],
  ["M", numeric("minute")],
  ["S", numeric("second", String.raw`(?:${SMALL})(?:[.,]\d+)?`, (text) => Number(text.replace(",", ".")))],
]);

/** What may follow the clock: AM or PM, and the offset from UTC. */
const CLOCK_END = String.raw`(?:\s*([ap])\.?m\.?)?\s*(?:(Z|UTC|GMT)?([+-])(\d\d?):?(\d\d)?|(Z))?`;

/** The fields of an order. Names of days, AM or PM and offsets are read wherever they occur, and need none. */
export function fieldLetters(order: string): string[] {
  const letters =
    order
      .replace(/T/g, "HMS")
      .replace(/R/g, "HM")
      .replace(/r/g, "IM")
      .match(/[a-zA-Z]/g) ?? [];
  return letters.filter((letter) => !"OaApz".includes(letter));
}

export function orderReader(letters: readonly string[]): (text: string) => TimeParts | null {
  const fields = letters.map((letter) => {
    const field = FIELDS.get(letter);
    if (!field) throw unsupported(`the letter ${letter} in an order of date parts`);
    return field;
  });
  const end = /[HIMS]/.test(letters.at(-1) ?? "") ? CLOCK_END : "";
  const pattern = new RegExp(`^${fields.map((field) => String.raw`\D*?(${field.pattern})`).join("")}${end}\\D*$`, "i");
  const countsDays = letters.includes("j");
  return (text) => {
    const match = text.length <= MAX_TEXT_LENGTH && pattern.exec(text);
    if (!match) return null;
    const parts = new TimeParts();
    parts.year = 0;
    if (!countsDays) parts.month = parts.day = 1;
    for (let k = 0; k < fields.length; k++) parts[fields[k].part] = fields[k].read(match[k + 1]);
    const [half, , sign, hours, minutes = 0, universal] = match.slice(fields.length + 1);
    parts.isTwelveHour = half !== undefined && parts.hour <= 12;
    parts.isAfternoon = half === "p" || half === "P";
    if (sign) parts.offset = (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
    else if (universal) parts.offset = 0;
    return parts;
  };
}
