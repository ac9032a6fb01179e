import { utcInterval } from "@observablehq/plot";
import type { Axis, Unit } from "../../../engine/workspace/protocol.ts";

export interface LabelledTick {
  readonly at: number;
  readonly label: string;
}

const [MINUTE, HOUR, DAY] = [60, 3600, 86400];
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
/** A `Date` ends at 8.64e12 seconds. */
const LAST_SECOND = 8e12;

const isPlainNumber = (unit: Unit, value: number): boolean =>
  unit.kind === "number" || !(Math.abs(unit.kind === "date" ? value * DAY : value) < LAST_SECOND);

/** Ticks for an axis that has room for about `count`. */
export function ticksOf({ ticks, domain, unit, isLog }: Axis, count: number): LabelledTick[] {
  const [low, high] = domain.toSorted((a, b) => a - b);
  const slack = isLog ? 0 : (high - low) * 1e-9;
  const isInside = ({ at }: { at: number }): boolean => at >= low - slack && at <= high + slack;
  if (ticks) return ticks.filter(isInside).map(({ at, label }) => ({ at, label: label ?? valueText(at, unit) }));
  if (!isPlainNumber(unit, low) && !isPlainNumber(unit, high))
    return timeTicks(low, high, count, unit).filter(isInside);
  if (!isLog || high / low < 8) return numberTicks(low, high, count);
  return logTicks(low, high, count).filter(isInside);
}

/** 1, 2 or 5 times a power of ten. */
function roundStep(wanted: number): number {
  const power = 10 ** Math.floor(Math.log10(wanted));
  return power * ([1, 2, 5].find((multiple) => wanted <= multiple * power * 1.45) ?? 10);
}

function multiples(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.min(1000, Math.floor(high / step + 1e-9) - first + 1);
  return Array.from({ length }, (_, k) => Number(((first + k) * step).toPrecision(15)) + 0);
}

/** Four digits have no comma, as they are often years. */
const PLAIN = new Intl.NumberFormat("en", { maximumSignificantDigits: 15, useGrouping: "min2" });
const GROUPED = new Intl.NumberFormat("en", { maximumSignificantDigits: 15 });
const COMPACT = new Intl.NumberFormat("en", { maximumSignificantDigits: 4, notation: "compact" });
const isExtreme = (size: number): boolean => size >= 1e15 || (size < 1e-5 && size > 0);

function numberTicks(low: number, high: number, count: number): LabelledTick[] {
  const step = roundStep((high - low) / count);
  const size = Math.max(-low, high);
  const format = size >= 1e5 && step >= size / 100 ? COMPACT : size >= 1e4 ? GROUPED : PLAIN;
  return multiples(low, high, step).map((at) => ({
    at,
    label: isExtreme(size) && at !== 0 ? at.toExponential() : format.format(at),
  }));
}

function logTicks(low: number, high: number, count: number): LabelledTick[] {
  const [first, last] = [Math.log10(low), Math.log10(high)];
  const stride = Math.ceil((last - first) / count);
  const leads = (last - first) * 3 <= count * 1.3 || last - first < 2 ? [1, 2, 5] : [1];
  return multiples(Math.floor(first), last, stride)
    .flatMap((power) => leads.map((lead) => Number(`${lead}e${power}`)))
    .map((at) => ({ at, label: isExtreme(at) ? at.toExponential() : (at >= 1e3 ? COMPACT : PLAIN).format(at) }));
}

const offsetFormats = new Map<string, Intl.DateTimeFormat>();

/** How many seconds the clocks of a unit's zone are ahead of UTC at a time. */
function offsetAt(seconds: number, unit: Unit): number {
  if (unit.kind !== "time") return 0;
  const format =
    offsetFormats.get(unit.zone) ?? new Intl.DateTimeFormat("en", { timeZone: unit.zone, timeZoneName: "longOffset" });
  offsetFormats.set(unit.zone, format);
  const [, sign, hours = 0, minutes = 0, rest = 0] =
    /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(seconds * 1000)) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(rest));
}

type Step = readonly [name: string, seconds: number, counts: readonly number[]];

const STEPS: readonly Step[] = [
  ["second", 1, [1, 5, 15, 30]],
  ["minute", MINUTE, [1, 5, 15, 30]],
  ["hour", HOUR, [1, 3, 6, 12]],
  ["day", DAY, [1, 2]],
  ["monday", 7 * DAY, [1, 2]],
  ["month", 30 * DAY, [1, 2, 3, 6]],
];

/** Round times on the zone's own clocks. A second line gives the day or the year where that changes. */
function timeTicks(from: number, to: number, count: number, unit: Unit): LabelledTick[] {
  const scale = unit.kind === "date" ? DAY : 1;
  const [low, high] = [from * scale, to * scale];
  const wanted = Math.max(scale, (high - low) / count / 1.3);
  const [name, seconds, counts] = STEPS.find(([, each, counts]) => each * Math.max(...counts) >= wanted) ?? [
    "year",
    365 * DAY,
    [Math.max(1, roundStep((wanted * 1.3) / (365 * DAY)))],
  ];
  const interval = utcInterval(`${counts.find((each) => each * seconds >= wanted) ?? counts[0]} ${name}s` as "2 days");
  const [start, end] = [low, high + 1].map((time) => new Date((time + offsetAt(time, unit)) * 1000));
  let lastContext = "";
  return interval.range(start, end).flatMap((clock) => {
    const local = clock.getTime() / 1000;
    const at = local - offsetAt(local - offsetAt(local, unit), unit);
    // Clocks skip an hour in spring.
    if (at + offsetAt(at, unit) !== local) return [];
    const [year, month] = [String(clock.getUTCFullYear()), MONTHS[clock.getUTCMonth()]];
    const day = `${month} ${clock.getUTCDate()}`;
    const time = clockText(clock).slice(0, name === "second" ? 8 : 5);
    const [own, context] =
      unit.kind === "clock"
        ? [time, ""]
        : seconds < DAY
          ? [time, day]
          : name === "year"
            ? [year, ""]
            : [name === "month" ? month : day, year];
    const label = context === lastContext ? own : `${own}\n${context}`;
    lastContext = context;
    return [{ at: at / scale, label }];
  });
}

const clockText = (clock: Date): string => clock.toISOString().slice(-13, -5);
const PRECISE = new Intl.NumberFormat("en", {
  maximumSignificantDigits: 7,
  maximumFractionDigits: 0,
  roundingPriority: "morePrecision",
  useGrouping: "min2",
});

/** A value in full, for a tooltip. */
export function valueText(value: number, unit: Unit): string {
  if (isPlainNumber(unit, value)) return isExtreme(Math.abs(value)) ? value.toExponential(4) : PRECISE.format(value);
  const clock = new Date((unit.kind === "date" ? value * DAY : value + offsetAt(value, unit)) * 1000);
  const [day] = clock.toISOString().split("T");
  return unit.kind === "date"
    ? day
    : unit.kind === "time"
      ? `${day} ${clockText(clock)} ${unit.zone}`
      : clockText(clock);
}
