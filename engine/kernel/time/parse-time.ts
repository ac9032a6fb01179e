import { DAY, daysFromCivil, daysInMonth, HOUR, isLeapYear, MINUTE } from "../../vector/calendar.ts";
import { unsupported } from "../../vector/errors.ts";
import { modulo } from "../elementwise/numbers.ts";
import { Clock, DAY_NAMES, MONTH_NAMES } from "./clock.ts";
import { expandShorthands } from "./format-time.ts";
import type { Zone } from "./zone.ts";

/** What a text has said so far. NaN stands for a part that it has not given. */
export class TimeParts {
  year = Number.NaN;
  month = Number.NaN;
  day = Number.NaN;
  hour = 0;
  minute = 0;
  second = 0;
  yearDay = Number.NaN;
  weekday = Number.NaN;
  /** Counted from the first Sunday or Monday of the year, as `firstDay` says. */
  week = Number.NaN;
  firstDay = 0;
  century = Number.NaN;
  isTwelveHour = false;
  isAfternoon = false;
  offset = Number.NaN;

  /** Seconds since 1970 on the text's own clock, or NaN if there is no such time. `today` fills in what is absent. */
  local(today: Clock): number {
    const { minute, second } = this;
    const hour = this.isTwelveHour ? (this.hour % 12) + (this.isAfternoon ? 12 : 0) : this.hour;
    if (hour > 24 || minute > 59 || second >= 62 || (hour === 24 && minute + second > 0)) return Number.NaN;
    return this.days(today) * DAY + hour * HOUR + minute * MINUTE + second;
  }

  /** The moment meant, which is on the clocks of `zone` unless the text had an offset. */
  time(zone: Zone, today: Clock): number {
    return Number.isNaN(this.offset) ? zone.fromLocal(this.local(today)) : this.local(today) - this.offset;
  }

  private days(today: Clock): number {
    const given = Number.isNaN(this.century) ? this.year : this.century * 100 + (this.year % 100 || 0);
    const year = Number.isNaN(given) ? today.year : given;
    const { month, day } = this;
    if (month > 0 && day > 0)
      return month <= 12 && day <= daysInMonth(year, month) ? daysFromCivil(year, month, day) : Number.NaN;
    const newYear = daysFromCivil(year, 1, 1);
    const firstWeek = modulo(this.firstDay - newYear - 4, 7);
    const yearDay = this.yearDay || firstWeek + (this.week - 1) * 7 + modulo(this.weekday - this.firstDay, 7) + 1;
    if (!Number.isNaN(yearDay))
      return yearDay >= 1 && yearDay <= (isLeapYear(year) ? 366 : 365) ? newYear + yearDay - 1 : Number.NaN;
    if (!Number.isNaN(month) || day < 1 || day > daysInMonth(year, today.month)) return Number.NaN;
    return daysFromCivil(year, today.month, day || today.day);
  }
}

export function fullYear(twoDigits: number): number {
  return twoDigits + (twoDigits < 69 ? 2000 : 1900);
}

/** Reads one field at `start`, and gives the position after it, or -1. */
type Reader = (text: string, start: number, parts: TimeParts) => number;

function number(digits: number, least: number, most: number, store: (parts: TimeParts, value: number) => void): Reader {
  return (text, start, parts) => {
    let first = start;
    while (text.charCodeAt(first) === 32) first++;
    let value = 0;
    let end = first;
    for (; end < first + digits; end++) {
      const digit = text.charCodeAt(end) - 48;
      if (!(digit >= 0 && digit <= 9)) break;
      value = value * 10 + digit;
    }
    if (end === first || value < least || value > most) return -1;
    store(parts, value);
    return end;
  };
}

function pattern(sticky: RegExp, store: (parts: TimeParts, match: RegExpExecArray) => void): Reader {
  return (text, start, parts) => {
    sticky.lastIndex = start;
    const match = sticky.exec(text);
    if (!match) return -1;
    store(parts, match);
    return sticky.lastIndex;
  };
}

/** A full name or its first three letters, in any case. */
function word(names: readonly string[], store: (parts: TimeParts, position: number) => void): Reader {
  const starts = names.map((name) => name.slice(0, 3).toLowerCase());
  return pattern(new RegExp([...names, ...starts].join("|"), "iy"), (parts, [found]) =>
    store(parts, starts.indexOf(found.slice(0, 3).toLowerCase())),
  );
}

type NumberPart = { [Name in keyof TimeParts]: TimeParts[Name] extends number ? Name : never }[keyof TimeParts];

const into =
  (name: NumberPart, convert = (value: number) => value) =>
  (parts: TimeParts, value: number): void => {
    parts[name] = convert(value);
  };

const week = (firstDay: number): Reader =>
  number(2, 0, 53, (parts, value) => Object.assign(parts, { week: value, firstDay }));
const skipped = (digits: number): Reader => number(digits, 0, 9999, () => {});

const READERS = new Map<string, Reader>(
  (
    [
      ["Y", number(4, 0, 9999, into("year"))],
      ["y", number(2, 0, 99, into("year", fullYear))],
      ["C", number(2, 0, 99, into("century"))],
      ["m", number(2, 1, 12, into("month"))],
      ["d e", number(2, 1, 31, into("day"))],
      ["j", number(3, 1, 366, into("yearDay"))],
      ["H k", number(2, 0, 24, into("hour"))],
      ["I l", number(2, 1, 12, (parts, hour) => Object.assign(parts, { hour, isTwelveHour: true }))],
      ["M", number(2, 0, 59, into("minute"))],
      ["S", number(2, 0, 61, into("second"))],
      ["OS", pattern(/ *\d+(\.\d*)?/y, (parts, [found]) => into("second")(parts, Number(found)))],
      ["u", number(1, 1, 7, into("weekday"))],
      ["w", number(1, 0, 6, into("weekday"))],
      ["U", week(0)],
      ["W", week(1)],
      // As in R, ISO weeks are read but do not decide the date.
      ["V g", skipped(2)],
      ["G", skipped(4)],
      [
        "b B",
        word(
          MONTH_NAMES,
          into("month", (position) => position + 1),
        ),
      ],
      ["a A", word(DAY_NAMES, into("weekday"))],
      ["p", pattern(/[ap]m/iy, (parts, [found]) => Object.assign(parts, { isAfternoon: /p/i.test(found) }))],
      ["s", pattern(/\d+/y, (parts, [found]) => Object.assign(parts, partsOfTime(Number(found))))],
      [
        "z",
        pattern(/ *(?:Z|([+-])(\d\d)(?::?(\d\d))?)/y, (parts, [, sign, hours = 0, minutes = 0]) => {
          parts.offset = (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
        }),
      ],
    ] as const
  ).flatMap(([codes, reader]) => codes.split(" ").map((code) => [`%${code}`, reader] as const)),
);

function partsOfTime(time: number): Partial<TimeParts> {
  const clock = new Clock();
  if (!clock.set(time)) return { hour: Infinity };
  const { year, month, day, hour, minute, second } = clock;
  return { year, month, day, hour, minute, second, offset: 0 };
}

const SPACE = pattern(/\s*/y, () => {});

function readerFor(piece: string): Reader {
  if (/^\s/.test(piece)) return SPACE;
  if (piece.length === 1 || piece === "%%") return (text, start) => (text[start] === piece[0] ? start + 1 : -1);
  if (piece === "%Z") throw unsupported("reading a zone's name with %Z (give it as `tz`)");
  return READERS.get(piece.replace(/(?<=%)[EO](?!S)|\d$/, "")) ?? (() => -1);
}

/** R's `strptime` for one format: gives the parts of a text, or `null`. What follows the last field is passed over. */
export function timeReader(format: string): (text: string) => TimeParts | null {
  const expanded = expandShorthands(format.replace(/%./gs, (code) => INPUT_SHORTHANDS.get(code) ?? code));
  const readers = (expanded.match(/%OS\d?|%[EO]?.|\s+|./gs) ?? []).map(readerFor);
  return (text) => {
    const parts = new TimeParts();
    let position = 0;
    for (let i = 0; i < readers.length && position >= 0; i++) position = readers[i](text, position, parts);
    return position < 0 ? null : parts;
  };
}

/** On input R takes these in the C locale's sense. */
const INPUT_SHORTHANDS = new Map([
  ["%x", "%y/%m/%d"],
  ["%X", "%H:%M:%S"],
  ["%c", "%a %b %e %H:%M:%S %Y"],
]);
