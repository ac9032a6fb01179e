import { daysInMonth } from "../../vector/calendar.ts";
import type { CharacterVector } from "../../vector/character.ts";
import { type Conversion, stringCode } from "./r-code.ts";
import { everyValue, valuesOf } from "./values.ts";

const MONTHS = "january february march april may june july august september october november december".split(" ");

const FIELD_PATTERNS: Readonly<Record<string, string>> = {
  "%d": "(?<day>\\d\\d?)",
  "%m": "(?<month>\\d\\d?)",
  "%b": `(?<monthName>${MONTHS.map((name) => name.slice(0, 3)).join("|")})`,
  "%B": `(?<monthName>${MONTHS.join("|")})`,
  "%Y": "(?<year>[12]\\d{3})",
  "%y": "(?<shortYear>\\d\\d)",
  "%H": "(?:[01]?\\d|2[0-3])",
  "%I": "(?:0?[1-9]|1[0-2])",
  "%M": "[0-5]\\d",
  "%S": "[0-5]\\d",
  "%OS": "[0-5]\\d(?:\\.\\d+)?",
  "%p": "[AP]M",
  ".": "\\.",
};

const withBothYears = (format: string): string[] => [format, format.replace("%Y", "%y")];

/** Dotted dates are day first wherever they are written. With slashes or dashes either order is usual. */
const DATE_FORMATS = [
  ...["%Y-%m-%d", "%Y/%m/%d", "%Y.%m.%d"],
  ...["%d.%m.%Y", "%d/%m/%Y", "%m/%d/%Y", "%d-%m-%Y", "%m-%d-%Y", "%d-%b-%Y", "%d %b %Y"].flatMap(withBothYears),
  ...["%d %B %Y", "%d%b%Y", "%b %d, %Y", "%B %d, %Y", "%b %d %Y", "%B %d %Y"],
];
const CLOCK_FORMATS = ["", " %H:%M", " %H:%M:%S", " %H:%M:%OS", "T%H:%M", " %I:%M %p", " %I:%M:%S %p"];

export interface DateReading {
  readonly format: string;
  readonly hasClock: boolean;
  readonly convert: Conversion;
}

/** The formats that read every value. There are two where day and month cannot be told apart. */
export function dateReadings(column: CharacterVector): DateReading[] {
  const [first = ""] = valuesOf(column);
  if (first.length > 40 || !/\d\d/.test(first)) return [];
  return DATE_FORMATS.flatMap((date) => {
    const clock = CLOCK_FORMATS.find((each) => everyValue(column, testFor(date + each)));
    return clock === undefined ? [] : [readingOf(date + clock, clock !== "")];
  }).filter((reading, index) => index === 0 || !/%B/.test(reading.format));
}

function readingOf(format: string, hasClock: boolean): DateReading {
  const convert: Conversion = hasClock
    ? (column) => `as.POSIXct(${column}, format = ${stringCode(format)}, tz = "UTC")`
    : (column) => `as.IDate(${column}, format = ${stringCode(format)})`;
  return { format, hasClock, convert };
}

const tests = new Map<string, (text: string) => boolean>();

function testFor(format: string): (text: string) => boolean {
  const known = tests.get(format);
  if (known) return known;
  const pattern = new RegExp(`^${format.replace(/%OS|%.|\./g, (field) => FIELD_PATTERNS[field])}$`, "i");
  // 1.2.10 is more likely a version than a date.
  const needsPadding = format.startsWith("%d.%m.%y");
  const test = (text: string): boolean => {
    const fields = pattern.exec(text)?.groups;
    if (!fields || (needsPadding && !/^\d\d\.\d\d\./.test(text))) return false;
    const name = fields.monthName?.toLowerCase();
    const month = name ? MONTHS.findIndex((each) => each.startsWith(name)) + 1 : Number(fields.month);
    const year = Number(fields.year ?? `20${fields.shortYear}`);
    const day = Number(fields.day);
    return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
  };
  tests.set(format, test);
  return test;
}
