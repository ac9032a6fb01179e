import { deparseLine } from "../../../language/deparse.ts";
import { describe } from "../../../language/describe.ts";
import { isLanguage } from "../../../language/syntax.ts";
import { keepKind } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { isAtomic } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Axis, Tick, Unit } from "../../../workspace/protocol/charts.ts";
import { compact, isDate, isTime, localZoneName, zoneNameOf } from "../../base/time/kinds.ts";
import type { ArgumentsOf } from "../../define.ts";
import type { Lazy } from "../../parameters.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { type Drawing, device } from "./device.ts";
import { type FRAME, letteringOf, shortened, type TITLES } from "./style.ts";

const PADDING = 0.04;
const MAX_TICKS = 2000;

/** What a chart wants of an axis. */
export interface AxisRequest {
  /** For when the code gives none. */
  readonly label: string;
  readonly range: readonly [number, number];
  readonly limits?: readonly [number, number] | null;
  readonly unit?: Unit;
  readonly isLog?: boolean;
  /** Names in place of a scale. */
  readonly ticks?: readonly Tick[];
  /** Bars stand on it, so it has no padding at zero. */
  readonly startsAtZero?: boolean;
  readonly hasGrid?: boolean;
}

export type FrameStyle = ArgumentsOf<typeof FRAME & typeof TITLES>;

/** Starts a panel. */
export function openFrame(
  description: string,
  title: string,
  x: AxisRequest,
  y: AxisRequest,
  style: FrameStyle,
): Drawing {
  const { las, ann, bty } = style;
  const axis = (request: AxisRequest, side: "x" | "y"): Axis => ({
    label: style[`${side}lab`] ?? (ann ? request.label : ""),
    unit: request.unit ?? { kind: "number" },
    domain: domainOf(request, style[`${side}axs`] === "r", side),
    isLog: request.isLog ?? false,
    ticks: request.ticks ?? null,
    isShown: (style.axes || request.ticks !== undefined) && style[`${side}axt`] !== "n",
    isTurned: turnsLabels(las, side),
    grid: style.axes && (request.hasGrid ?? !request.ticks) ? "faint" : null,
    tickLettering: letteringOf(style, "axis"),
    labelLettering: letteringOf(style, "lab"),
  });
  const margins = device().settings.get("mar");
  const heading = {
    description,
    title: style.main ?? (ann ? title : ""),
    subtitle: style.sub ?? "",
    hasFrame: style["frame.plot"] ?? bty === "o",
    titleLettering: letteringOf(style, "main"),
    margins: margins ? [...asDouble(margins).values] : null,
  };
  return device().begin(heading, axis(x, "x"), axis(y, "y"));
}

function domainOf(
  { range, limits, isLog, startsAtZero }: AxisRequest,
  isPadded: boolean,
  side: string,
): [number, number] {
  let [from, to] = (limits ?? range).map((end) => (isLog ? Math.log10(end) : end));
  if (!Number.isFinite(to - from)) {
    throw new RError(
      limits && isLog
        ? `\`${side}lim\` must be above 0 on a logarithmic axis`
        : `there is nothing to draw: no ${side} value is a finite number${isLog ? " above 0" : ""}`,
    );
  }
  if (from === to) {
    const reach = Math.abs(from) > 1000 ? Math.max(1, Math.abs(from) * 1e-6) : Math.abs(from) * 0.4 || 1;
    [from, to] = [startsAtZero && from === 0 ? 0 : from - reach, to + reach];
  }
  const padding = isPadded ? (to - from) * PADDING : 0;
  if (!(startsAtZero && (from === 0 || isLog))) from -= padding;
  if (!(startsAtZero && to === 0)) to += padding;
  return isLog ? [10 ** from, 10 ** to] : [from, to];
}

/** The least and greatest of the values that an axis can show. */
export function rangeOn(isLog: boolean, ...series: ArrayLike<number>[]): [number, number] {
  const floor = isLog ? 0 : -Infinity;
  let [low, high] = [Infinity, -Infinity];
  for (const values of series) {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value < low && value > floor) low = value;
      if (value > high && value > floor && value < Infinity) high = value;
    }
  }
  return [low, high];
}

/** The function from a value to its share of the axis. It is not finite for a value that has no place there. */
export function shareOf({ domain, isLog }: Axis): (value: number) => number {
  const [from, to] = isLog ? domain.map(Math.log) : domain;
  const scale = 1 / (to - from);
  return isLog ? (value) => (Math.log(value) - from) * scale : (value) => (value - from) * scale;
}

export function unitOf(value: RValue): Unit {
  if (isTime(value)) return { kind: "time", zone: zoneNameOf(value) || localZoneName() };
  return { kind: isDate(value) ? "date" : value.inherits("ITime") ? "clock" : "number" };
}

/** A position as a tooltip shows it. `kind` is a vector with the class of the data. */
export function positionText(position: number, kind: RValue): string {
  return unitOf(kind).kind === "number"
    ? figure(position)
    : textOf(keepKind(DoubleVector.of(position), kind)).toStrings()[0];
}

/** Whether `las` turns the labels of an axis, or `null` if it leaves that to the room there is. */
export function turnsLabels(las: number, side: "x" | "y"): boolean | null {
  if (las > 3) throw new RError("`las` must be 0, 1, 2 or 3");
  return las === 0 ? null : las === 3 || (las === 2 && side === "x");
}

/** A vector as positions on an axis. `what` names it in errors. */
export function positionsOf(given: RValue, what: string): Float64Array {
  const value = compact(given);
  if (value === NULL) return new Float64Array(0);
  if (value instanceof CharacterVector)
    throw new RError(
      `${what} is text, which has no place on an axis: convert it with factor(), as.numeric() or as.IDate()`,
    );
  if (!isAtomic(value)) throw new RError(`${what} must be numbers, dates or times, not ${describe(value)}`);
  return asDouble(value).values;
}

/** R's default label for an argument: its code. */
export function codeLabel({ expression }: Pick<Lazy, "expression">): string {
  return isLanguage(expression) || (isAtomic(expression) && expression.length <= 20)
    ? shortened(deparseLine(expression))
    : "";
}

/** Ticks for names, of which an even selection is kept if there are very many. */
export function namedTicks(count: number, at: (k: number) => number, names: CharacterVector | null): Tick[] {
  const ticks: Tick[] = [];
  for (let k = 0; names && k < count; k += Math.ceil(count / MAX_TICKS))
    ticks.push({ at: at(k), label: shortened(names.get(k % names.length) ?? "NA") });
  return ticks;
}

const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const PRECISE = new Intl.NumberFormat("en", { maximumSignificantDigits: 6 });

/** A number for a tooltip or a note. */
export function figure(value: number): string {
  return Number.isNaN(value) ? "NA" : (Math.abs(value) >= 1e5 ? WHOLE : PRECISE).format(value + 0);
}

/** An argument of positions on an axis. */
export const positions = new arg.Parameter<Float64Array>((given, name, site) =>
  positionsOf(arg.value.read(given, name, site), `\`${name}\` in ${site.owner()}`),
);
