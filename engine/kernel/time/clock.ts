import { civilFromDays, DAY, daysFromCivil, HOUR, MINUTE } from "../../vector/calendar.ts";
import { DoubleVector } from "../../vector/double.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { allocate } from "../../vector/memory.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import { modulo } from "../elementwise/numbers.ts";
import { packFields } from "../keys/pack.ts";
import { wholeRange } from "../keys/range.kernel.ts";
import { writeWords } from "../keys/words.kernel.ts";
import { gatherInt32 } from "../moving/gather.ts";
import { partsFor } from "../parts.ts";
import type { Zone } from "./zone.ts";

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");
export const DAY_NAMES = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** Beyond this many seconds from 1970 a year no longer fits an integer. */
const MAX_SECONDS = 6e16;

/** Like `daysFromCivil`, but a month outside 1 to 12 runs on into other years. */
export function dayNumber(year: number, month: number, day: number): number {
  return daysFromCivil(year + Math.floor((month - 1) / 12), modulo(month - 1, 12) + 1, 1) + day - 1;
}

/** A column of dates or times, read on the clocks of one zone. */
export class Moments {
  constructor(
    private readonly values: Int32Array | Float64Array,
    /** The seconds in one unit of `values`: a day for dates. */
    private readonly unit: number,
    readonly zone: Zone,
  ) {}

  get length(): number {
    return this.values.length;
  }

  /** Seconds since 1970, NaN for NA. */
  time(i: number): number {
    const value = this.values[i];
    return value === NA_INTEGER && this.values instanceof Int32Array ? Number.NaN : value * this.unit;
  }

  local(i: number): number {
    checkInterruptAfter(16);
    return this.zone.toLocal(this.time(i));
  }

  /** For many dates in a short range: NA and each day of the range, and the position of every date among those. */
  byDay(): { days: Moments; positions: Int32Array } | null {
    const { values, unit, zone } = this;
    const range = unit === DAY && partsFor(values.length) > 1 ? wholeRange(values) : null;
    const key = range && packFields([{ values, ...range }]);
    if (!key || key.span > values.length / 4) return null;
    const days = IntegerVector.sequence(range.lowest - 1, key.span).values.fill(NA_INTEGER, 0, 1);
    return { days: new Moments(days, unit, zone), positions: writeWords(key, values.length, "packed")[0] };
  }
}

/** The calendar and clock at one moment. A loop sets the same one again for each row. */
export class Clock {
  /** Seconds since 1970 on this clock. */
  local = 0;
  /** Whole days since 1970. */
  days = 0;
  secondOfDay = 0;

  private dateIsFor = Number.NaN;
  private civil = civilFromDays(0);

  /** Returns whether there is such a time. */
  set(local: number): boolean {
    if (!(Math.abs(local) < MAX_SECONDS)) return false;
    this.local = local;
    this.days = Math.floor(local / DAY);
    this.secondOfDay = local - this.days * DAY;
    return true;
  }

  get year(): number {
    return this.date().year;
  }

  get month(): number {
    return this.date().month;
  }

  get day(): number {
    return this.date().day;
  }

  get quarter(): number {
    return Math.ceil(this.month / 3);
  }

  get hour(): number {
    return Math.floor(this.secondOfDay / HOUR);
  }

  get minute(): number {
    return Math.floor(this.secondOfDay / MINUTE) - this.hour * 60;
  }

  /** With its fraction. */
  get second(): number {
    return this.secondOfDay - Math.floor(this.secondOfDay / MINUTE) * MINUTE;
  }

  /** 0 for Sunday. */
  get weekday(): number {
    return modulo(this.days + 4, 7);
  }

  /** 1 for the first of January. */
  get yearDay(): number {
    return this.days - daysFromCivil(this.year, 1, 0);
  }

  /** A week belongs to the year of its middle day. `firstDay` is 1 for ISO weeks, which start on Monday. */
  weekYear(firstDay = 1): number {
    return civilFromDays(this.midweek(firstDay)).year;
  }

  weekNumber(firstDay = 1): number {
    return Math.floor((this.midweek(firstDay) - daysFromCivil(this.weekYear(firstDay), 1, 1)) / 7) + 1;
  }

  private midweek(firstDay: number): number {
    return this.days - modulo(this.weekday - firstDay, 7) + 3;
  }

  private date(): ReturnType<typeof civilFromDays> {
    if (this.dateIsFor !== this.days) {
      this.dateIsFor = this.days;
      this.civil = civilFromDays(this.days);
    }
    return this.civil;
  }
}

export type Reading = (clock: Clock) => number;
export type RowReading = (clock: Clock, row: number) => number;

export function readIntegers(moments: Moments, read: Reading): IntegerVector {
  const { days, positions } = moments.byDay() ?? {};
  if (days && positions)
    return new IntegerVector(gatherInt32(readIntegers(days, read).values, positions, NA_INTEGER, positions));
  const clock = new Clock();
  const parts = allocate(Int32Array, moments.length);
  for (let i = 0; i < parts.length; i++) parts[i] = clock.set(moments.local(i)) ? read(clock) : NA_INTEGER;
  return new IntegerVector(parts);
}

/** Recycles the moments to `length`. A reading of NaN gives NA. */
export function readNumbers(moments: Moments, read: RowReading, length = moments.length): DoubleVector {
  const clock = new Clock();
  return numbersOrNa(length, (i) => (clock.set(moments.local(i % moments.length)) ? read(clock, i) : Number.NaN));
}

export function numbersOrNa(length: number, numberAt: (i: number) => number): DoubleVector {
  const numbers = new DoubleVector(allocate(Float64Array, length));
  for (let i = 0; i < length; i++) {
    const number = numberAt(i);
    if (Number.isNaN(number)) numbers.set(i, null);
    else numbers.values[i] = number;
  }
  return numbers;
}
