import { MONTH_NAMES } from "../../kernel/time/clock.ts";
import { fullYear, TimeParts } from "../../kernel/time/parse-time.ts";
import { HOUR, MINUTE } from "../../kernel/time/zone.ts";
import { unsupported } from "../../vector/errors.ts";

// An order such as "dmy HM" says which fields a text has. Any separators may stand between them, or none.

const MONTH_STARTS = MONTH_NAMES.map((name) => name.slice(0, 3).toLowerCase());
/** Two digits, or one that stands alone. */
const SMALL = String.raw`\d\d|(?<!\d)\d(?!\d)`;

interface Field {
  readonly pattern: string;
  store(parts: TimeParts, text: string): void;
}

function numeric(name: "day" | "yearDay" | "hour" | "minute" | "second", pattern = SMALL): Field {
  return { pattern, store: (parts, text) => Object.assign(parts, { [name]: Number(text.replace(",", ".")) }) };
}

function year(pattern: string): Field {
  return {
    pattern,
    store: (parts, text) => Object.assign(parts, { year: text.length === 2 ? fullYear(Number(text)) : Number(text) }),
  };
}

const MONTH: Field = {
  pattern: String.raw`0[1-9]|1[0-2]|(?<!\d)[1-9](?!\d)|(?<![a-z])(?:${MONTH_STARTS.join("|")})[a-z]*`,
  store: (parts, text) =>
    Object.assign(parts, { month: Number(text) || MONTH_STARTS.indexOf(text.slice(0, 3).toLowerCase()) + 1 }),
};

const FIELDS = new Map<string, Field>([
  ["Y", year(String.raw`\d{4}`)],
  ["y", year(String.raw`\d{4}|\d\d`)],
  ["q", { pattern: "0?[1-4]", store: (parts, text) => Object.assign(parts, { month: Number(text) * 3 - 2 }) }],
  ["m", MONTH],
  ["b", MONTH],
  ["B", MONTH],
  ["d", numeric("day")],
  ["j", numeric("yearDay", String.raw`\d{1,3}`)],
  ["H", numeric("hour")],
  ["I", numeric("hour")],
  ["M", numeric("minute")],
  ["S", numeric("second", String.raw`(?:${SMALL})(?:[.,]\d+)?`)],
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
  return (text) => {
    const match = pattern.exec(text);
    if (!match) return null;
    const parts = Object.assign(new TimeParts(), letters.includes("j") ? { year: 0 } : { year: 0, month: 1, day: 1 });
    for (let k = 0; k < fields.length; k++) fields[k].store(parts, match[k + 1]);
    const [half, , sign, hours, minutes = 0, universal] = match.slice(fields.length + 1);
    parts.isTwelveHour = half !== undefined && parts.hour <= 12;
    parts.isAfternoon = half === "p" || half === "P";
    if (sign) parts.offset = (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
    else if (universal) parts.offset = 0;
    return parts;
  };
}
