import { gather } from "../../../kernel/moving/gather.ts";
import { describe } from "../../../language/describe.ts";
import { Environment } from "../../../language/environment.ts";
import { isFunction } from "../../../language/functions.ts";
import { MISSING, RCall } from "../../../language/syntax.ts";
import {
  attributesWithout,
  dimensionLabels,
  dimensionTitles,
  setClass,
  setDimensions,
} from "../../../vector/attributes.ts";
import { RError } from "../../../vector/errors.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { stridesOf } from "../arrays/extents.ts";
import { cellPositions, positionsByDimension, storagePositions } from "./array-positions.ts";
import { callOfParts, partsOfCall } from "./code-parts.ts";
import { clipped } from "./positions.ts";

/** The classes that describe each element, and so hold for any selection of them. */
const ELEMENT_CLASSES = new Set([
  "factor",
  "Date",
  "POSIXct",
  "difftime",
  "ITime",
  "Period",
  "Duration",
  "Interval",
  "AsIs",
  "noquote",
  "octmode",
  "hexmode",
]);
const NOT_OF_ELEMENTS = ["names", "dim", "dimnames", "label", "comment"];

function hasElementClass(x: RValue): boolean {
  return x.classes().some((name) => ELEMENT_CLASSES.has(name));
}

/** Gives new elements taken from `x` its class, levels, time zone or units, if it is of such a class. */
export function keepElementClass<V extends RValue>(result: V, x: RValue): V {
  result.attributes = x.attributes !== null && hasElementClass(x) ? attributesWithout(x, NOT_OF_ELEMENTS) : null;
  return result;
}

/** The elements at these positions, which are within bounds or negative, with their names and kind. */
export function elementsAt<V extends Vector>(x: V, positions: Int32Array): V {
  const elements = keepElementClass(gather(x, positions), x);
  return x.attributes === null ? elements : elements.setAttribute("names", x.names()?.take(positions));
}

export function notSubsettable(x: RValue): RError {
  if (isFunction(x)) return new RError("a function has no parts to select: is a variable of that name missing?");
  if (x instanceof Environment) return new RError("an environment takes `$` and `[[`, not `[`");
  return new RError(`${describe(x)} has no parts to select`);
}

/** R's `[` without methods. An empty subscript is MISSING. */
export function extract(x: RValue, indices: readonly RValue[], drop = true): RValue {
  if (x === NULL) return NULL;
  if (x instanceof RCall) return callOfParts(extract(partsOfCall(x), indices), x.inherits("formula") ? x : NULL);
  if (!(x instanceof Vector)) throw notSubsettable(x);
  if (indices.length > 1) return extractBlock(x, indices, drop);
  if (indices.length === 0 || indices[0] === MISSING) return x;
  const positions = clipped(storagePositions(x, indices[0]), x.length);
  const elements = elementsAt(x, positions);
  if (x.attribute("dim")?.length !== 1 || (drop && positions.length <= 1)) return elements;
  const labels = elements.names();
  return shaped(elements.setAttribute("names", null), x, [positions.length], [labels], dimensionTitles(x));
}

function extractBlock(x: Vector, indices: readonly RValue[], drop: boolean): Vector {
  const selections = positionsByDimension(x, indices);
  const block = keepElementClass(gather(x, cellPositions(selections, stridesOf(x.dimensions() ?? []))), x);
  const extents = selections.map((selection) => selection.length);
  const labels = selections.map((selection, k) => dimensionLabels(x, k)?.take(selection) ?? null);
  if (!drop) return shaped(block, x, extents, labels, dimensionTitles(x));
  const dropped = dropDimensions(setDimensions(block, extents, labels, dimensionTitles(x)));
  return x.inherits("table") && dropped.attribute("dim") ? setClass(dropped, "table") : dropped;
}

function shaped(
  block: Vector,
  x: RValue,
  extents: readonly number[],
  labels: readonly (RValue | null)[],
  titles: readonly string[] | null,
): Vector {
  setDimensions(block, extents, labels, titles);
  return x.inherits("table") ? setClass(block, "table") : block;
}

/** R's `drop`, on an array that nobody else has seen. */
export function dropDimensions<V extends RValue>(array: V): V {
  const extents = array.dimensions() ?? [];
  const kept = [...extents.keys()].filter((k) => extents[k] !== 1);
  if (kept.length === extents.length) return array;
  const labels = extents.map((_, k) => dimensionLabels(array, k));
  if (kept.length > 1) {
    const titles = kept.some((k) => labels[k]) ? dimensionTitles(array) : null;
    const pick = <T>(each: readonly T[]): T[] => kept.map((k) => each[k]);
    return setDimensions(array, pick(extents), pick(labels), titles && pick(titles));
  }
  const candidates = kept.length === 1 ? [labels[kept[0]]] : labels.filter((each) => each !== null);
  array.setAttribute("dim", null).setAttribute("dimnames", null);
  return array.setAttribute("names", candidates.length === 1 ? candidates[0] : null);
}
