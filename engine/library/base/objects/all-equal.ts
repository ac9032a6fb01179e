import { callBuiltin } from "../../../language/call.ts";
import { deparse } from "../../../language/deparse.ts";
import { findMethod } from "../../../language/dispatch.ts";
import { Environment } from "../../../language/environment.ts";
import { isFunction } from "../../../language/functions.ts";
import { isLanguage } from "../../../language/syntax.ts";
import { textAttribute } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { keyParts } from "../../../vector/complex.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector, TRUE } from "../../../vector/logical.ts";
import { doubleToText } from "../../../vector/number-text.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { namesOf } from "./attribute-rules.ts";
import { attributeList } from "./attributes.ts";
import { dataClass, modeOf } from "./classes.ts";
import { listOf } from "./convert.ts";
import { isIdentical } from "./identical.ts";

// The differences are values that programs print and test, so they are worded as R prints them.

interface Settings {
  /** `undefined` for the default, which is wider for times. */
  readonly tolerance?: number;
  readonly scale?: number | null;
  readonly countEQ?: boolean;
  readonly "check.attributes": boolean;
  readonly "check.names": boolean;
  readonly "use.names"?: boolean;
  readonly "check.tzone"?: boolean;
}

const TOLERANCE = 1.5e-8;
const TIME_TOLERANCE = 1e-3;

function countWhere(length: number, holds: (i: number) => boolean): number {
  let count = 0;
  for (let i = 0; i < length; i++) if (holds(i)) count++;
  return count;
}

function lengthAndModeDifferences(target: RValue, current: RValue): string[] {
  return [
    ...(modeOf(target) === modeOf(current) ? [] : [`Modes: ${modeOf(target)}, ${modeOf(current)}`]),
    ...(target.length === current.length ? [] : [`Lengths: ${target.length}, ${current.length}`]),
  ];
}

function otherAttributes(x: RValue): RValue {
  const all = listOf(attributeList(x));
  const names = (all.nameList() ?? []).filter((name) => name !== "names").sort();
  return x.attributes
    ? ListVector.named(
        names.map((name) => all.field(name) ?? NULL),
        names,
      )
    : NULL;
}

function nameDifferences(target: RValue, current: RValue): string[] {
  const [left, right] = [namesOf(target), namesOf(current)];
  if (left && right) return textDifferences(left, right).map((each) => `Names: ${each}`);
  return left ? ["names for target but not for current"] : right ? ["names for current but not for target"] : [];
}

function attributeDifferences(target: RValue, current: RValue, settings: Settings): string[] {
  const [left, right] = [otherAttributes(target), otherAttributes(current)];
  const inner =
    left.length + right.length === 0
      ? []
      : differences(left, right, { ...settings, "check.names": true, "use.names": true });
  return [
    ...lengthAndModeDifferences(target, current),
    ...(settings["check.names"] ? nameDifferences(target, current) : []),
    ...inner.map((each) => `Attributes: < ${each} >`),
  ];
}

function gapDifferences(target: Vector, current: Vector): string[] {
  if (countWhere(target.length, (i) => target.isMissing(i) !== current.isMissing(i)) === 0) return [];
  const [inTarget, inCurrent] = [target, current].map((each) => countWhere(each.length, (i) => each.isMissing(i)));
  return [`'is.NA' value mismatch: ${inCurrent} in current ${inTarget} in target`];
}

function sizesAndDistances(target: Vector, current: Vector): Record<"sizes" | "distances", Float64Array> {
  const [[x, xImaginary], [y, yImaginary]] = [target, current].map((each) =>
    keyParts(each).map((part) => asDouble(part).values),
  );
  const gap = (a: number, b: number): number => (a === b ? 0 : Math.abs(a - b));
  if (!xImaginary) return { sizes: x.map(Math.abs), distances: x.map((each, i) => gap(each, y[i])) };
  return {
    sizes: x.map((each, i) => Math.hypot(each, xImaginary[i])),
    distances: x.map((each, i) => Math.hypot(gap(each, y[i]), gap(xImaginary[i], yImaginary[i]))),
  };
}

function numberDifferences(target: Vector, current: Vector, settings: Settings): string[] {
  if (target.length !== current.length) return [`Numeric: lengths (${target.length}, ${current.length}) differ`];
  const gaps = gapDifferences(target, current);
  if (gaps.length > 0) return gaps;
  const { sizes, distances } = sizesAndDistances(target, current);
  let [count, distance, size] = [0, 0, 0];
  for (let i = 0; i < sizes.length; i++) {
    if (Number.isNaN(sizes[i]) || (distances[i] === 0 && !settings.countEQ)) continue;
    count++;
    distance += distances[i];
    size += sizes[i];
  }
  if (count === 0) return [];
  const { tolerance = TOLERANCE, scale } = settings;
  const isRelative = Number.isFinite(size) && size / count > tolerance;
  const mean = distance / count / (scale ?? (isRelative ? size / count : 1));
  const kind = scale ? (scale === 1 ? "absolute" : "scaled") : isRelative ? "relative" : "absolute";
  return mean <= tolerance
    ? []
    : [`Mean ${kind}${target.type === "complex" ? " Mod" : ""} difference: ${doubleToText(mean, 7)}`];
}

/** For text and logical values, of which the common start is compared. */
function elementDifferences(target: Vector, current: Vector, comparison: string, noun: string): string[] {
  const length = Math.min(target.length, current.length);
  const lengths = `Lengths (${target.length}, ${current.length}) differ (${comparison} on first ${length}`;
  const found = target.length === current.length ? [] : [lengths + (noun === "string" ? ")" : " components)")];
  const gaps = gapDifferences(target.slice(0, length), current.slice(0, length));
  if (gaps.length > 0) return [...found, ...gaps];
  const count = countWhere(length, (i) => target.get(i) !== current.get(i));
  return count === 0 ? found : [...found, `${count} ${noun} mismatch${count > 1 ? "es" : ""}`];
}

function textDifferences(target: Vector, current: Vector): string[] {
  return elementDifferences(target, current, "string compare", "string");
}

function itemDifferences(target: ListVector, current: ListVector, settings: Settings): string[] {
  const length = Math.min(target.length, current.length);
  const found = target.length === current.length ? [] : [`Length mismatch: comparison on first ${length} components`];
  for (let i = 0; i < length; i++) {
    const name = settings["use.names"] === false ? null : target.names()?.get(i);
    const label = name && name === current.names()?.get(i) ? `“${name}”` : i + 1;
    for (const each of dispatched(target.items[i], current.items[i], settings))
      found.push(`Component ${label}: ${each}`);
  }
  return found;
}

function codeDifferences(target: RValue, current: RValue): string[] {
  const [left, right] = [target, current].map((each) => deparse(each).join("\n"));
  const modes =
    modeOf(target) === modeOf(current) ? [] : [`Modes of target, current: ${modeOf(target)}, ${modeOf(current)}`];
  return left === right ? modes : [...modes, "target, current do not match when deparsed"];
}

function timeDifferences(target: RValue, current: RValue, settings: Settings): string[] {
  if (!current.inherits("POSIXt")) return ["'current' is not a POSIXt"];
  const times = [target, current].map((each) => callBuiltin("as.POSIXct", [each]) as Vector);
  const [left, right] = times.map((each) => textAttribute(each, "tzone") ?? "");
  const zones =
    settings["check.tzone"] === false || !settings["check.attributes"] || left === right
      ? []
      : [`'tzone' attributes are inconsistent ('${left}' and '${right}')`];
  const { tolerance = TIME_TOLERANCE } = settings;
  return [...zones, ...numberDifferences(times[0], times[1], { ...settings, tolerance, scale: settings.scale ?? 1 })];
}

const isNotOfLength = (difference: string): boolean => !/^(Names: )?Lengths/.test(difference);

function differences(target: RValue, current: RValue, settings: Settings): string[] {
  if (isIdentical(target, current)) return [];
  if (target === NULL) return [`target is NULL, current is ${dataClass(current)}`];
  if (isLanguage(target) || isFunction(target)) return codeDifferences(target, current);
  if (target.inherits("POSIXt")) return timeDifferences(target, current, settings);
  if (target instanceof Environment) {
    if (!(current instanceof Environment)) return ["'current' is not an environment"];
    const [left, right] = [target, current].map((each) =>
      callBuiltin("as.list", [each, TRUE, TRUE], ["", "all.names", "sorted"]),
    );
    return differences(left, right, settings);
  }
  if (isFactor(target) && !isFactor(current)) return ["'current' is not a factor"];
  const found = settings["check.attributes"] ? attributeDifferences(target, current, settings) : [];
  if (target instanceof ListVector && current === NULL) return [...found, "current is not list-like"];
  if (target instanceof ListVector)
    return [...found.filter(isNotOfLength), ...itemDifferences(target, listOf(current), settings)];
  if (isFactor(target) && isFactor(current))
    return [...found, ...textDifferences(factorLabels(target), factorLabels(current))];
  if (dataClass(target) !== dataClass(current) || !(target instanceof Vector && current instanceof Vector)) {
    return [...found, `target is ${dataClass(target)}, current is ${dataClass(current)}`];
  }
  if (target instanceof CharacterVector) return [...found.filter(isNotOfLength), ...textDifferences(target, current)];
  if (!["numeric", "complex"].includes(modeOf(target)))
    return [...found.filter(isNotOfLength), ...elementDifferences(target, current, "comparison", "element")];
  return [...found.filter(isNotOfLength), ...numberDifferences(target, current, settings)];
}

/** An item of a list may have a method of its own, as a data.table does. */
function dispatched(target: RValue, current: RValue, settings: Settings): string[] {
  if (!findMethod("all.equal", target.classes())) return differences(target, current, settings);
  const options = [DoubleVector.of(settings.tolerance ?? TOLERANCE), LogicalVector.of(settings["check.attributes"])];
  const result = callBuiltin("all.equal", [target, current, ...options], ["", "", "tolerance", "check.attributes"]);
  return result instanceof CharacterVector ? [...result.toStrings()] : [];
}

const COMPARISON = {
  target: arg.value,
  current: arg.value,
  tolerance: arg.number.optional,
  scale: arg.number.nullable,
  countEQ: arg.flag.or(false),
  formatFUN: arg.notSupported,
  "...": arg.unusedDots,
  "check.attributes": arg.flag.or(true),
  "check.names": arg.flag.or(true),
  "use.names": arg.flag.or(true),
  "check.tzone": arg.flag.or(true),
};

export const builtins: Definitions = [
  defineGeneric("all.equal", COMPARISON, ({ target, current, ...settings }) => {
    const found = differences(target, current, settings);
    return found.length > 0 ? CharacterVector.from(found) : TRUE;
  }),
];
