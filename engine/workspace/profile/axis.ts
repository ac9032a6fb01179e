import { Clock } from "../../kernel/time/clock.ts";
import { advanced, floored, type Step, type Unit } from "../../kernel/time/units.ts";
import { Zone } from "../../kernel/time/zone.ts";
import { zoneNamed, zoneNameOf } from "../../library/base/time/kinds.ts";
import { DAY, HOUR, MINUTE } from "../../vector/calendar.ts";
import type { Vector } from "../../vector/vector.ts";
import { exactNumber, isOnCalendar, numberSpeller, valueKindOf } from "../grid/exact-values.ts";

/** A header has room for about this many bars. */
const MAX_BINS = 31;

const CALENDAR_STEPS: readonly (readonly [Unit, seconds: number, counts: readonly number[]])[] = [
  ["second", 1, [1, 2, 5, 10, 15, 30]],
  ["minute", MINUTE, [1, 2, 5, 10, 15, 30]],
  ["hour", HOUR, [1, 2, 3, 6, 12]],
  ["day", DAY, [1, 2]],
  ["week", 7 * DAY, [1, 2]],
  ["month", 30.4 * DAY, [1, 3, 6]],
  ["year", 365 * DAY, [1, 2, 5, 10, 20, 50, 100, 500]],
];

/** Round places in ascending order, the first at or below `low` and the last above `high`. */
export function edgesFor(column: Vector, low: number, high: number, isWhole: boolean): number[] {
  const kind = valueKindOf(column);
  const unit = kind === "date" ? DAY : 1;
  const isCalendar = ["date", "time", "clock"].includes(kind) && isOnCalendar(low * unit) && isOnCalendar(high * unit);
  if (!isCalendar) return roundEdges(low, high, isWhole);
  const zone = kind === "time" ? zoneNamed(zoneNameOf(column) ?? "") : Zone.named("UTC");
  return calendarEdges(low * unit, high * unit, unit, zone).map((time) => time / unit);
}

/** Steps of 1, 2 or 5 times a power of ten. */
export function roundEdges(low: number, high: number, isWhole: boolean): number[] {
  const size = Math.max(Math.abs(low), Math.abs(high));
  // Dividing first keeps the widest range finite. A step must also be large enough to move a double of this size.
  const least = Math.max(high / (MAX_BINS - 1) - low / (MAX_BINS - 1), size * 1e-15, isWhole ? 1 : 1e-300);
  const exponent = Math.floor(Math.log10(least));
  const at = (multiple: number): number => Number(`${multiple}e${exponent}`);
  const stride = [1, 2, 5].find((multiple) => at(multiple) >= least) ?? 10;
  let multiple = (Math.floor(low / at(stride)) + 1) * stride;
  while (at(multiple) > low) multiple -= stride;
  const edges = [at(multiple)];
  while (edges[edges.length - 1] <= high) {
    multiple += stride;
    edges.push(at(multiple));
  }
  return edges;
}

function calendarEdges(low: number, high: number, shortest: number, zone: Zone): number[] {
  const least = Math.max(shortest, (high - low) / (MAX_BINS - 1));
  const steps = CALENDAR_STEPS.flatMap(([unit, seconds, counts]) =>
    counts.filter((count) => count * seconds >= least).map((count): Step => ({ unit, count })),
  );
  const clock = new Clock();
  clock.set(Math.floor(zone.toLocal(low)));
  clock.set(floored(clock, steps[0], 1));
  const edges = [Math.min(zone.fromLocal(clock.local), Math.floor(low))];
  for (let times = 1; edges[edges.length - 1] <= high; times++) {
    const edge = zone.fromLocal(advanced(clock, steps[0], times));
    // An hour that the clocks skip has no edge of its own.
    if (edge > edges[edges.length - 1]) edges.push(edge);
  }
  return edges;
}

/** The least and the greatest value, in the few characters that fit under a histogram. */
export function endLabels(column: Vector, low: number, high: number): [string, string] {
  const kind = valueKindOf(column);
  if (kind === "number") return [shortNumber(low), shortNumber(high)];
  const spell = numberSpeller(column);
  const [first, last] = [spell(low), spell(high)];
  const both = (start: number, end: number): [string, string] => [first.slice(start, end), last.slice(start, end)];
  if (kind === "clock") return both(0, -3);
  const days = (high - low) / (kind === "date" ? 1 : DAY);
  if (!Number.isFinite(days)) return both(0, 10);
  if (kind === "time" && first.slice(0, 10) === last.slice(0, 10)) return both(11, 19);
  return days > 3650 ? both(0, 4) : both(0, 10);
}

const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

export function shortNumber(value: number): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value) || value === 0) return exactNumber(value);
  if (size < 1e-3 || size >= 1e15) return value.toExponential(1).replace(".0", "").replace("+", "");
  if (size >= 1e5) return COMPACT.format(value);
  return String(size >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
}
