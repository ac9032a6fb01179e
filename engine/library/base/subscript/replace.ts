import { describe } from "../../../language/describe.ts";
import { Environment } from "../../../language/environment.ts";
import { MISSING, RCall } from "../../../language/syntax.ts";
import { attributesWithout, keepAttributes } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { coerce, commonType } from "../../../vector/coerce.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector, type VectorType } from "../../../vector/vector.ts";
import { stridesOf } from "../arrays/extents.ts";
import { cellPositions, positionsByDimension, storagePositions } from "./array-positions.ts";
import { callOfParts, partsOfCall } from "./code-parts.ts";
import { keyOfEnvironment, noSuchElement, singleCell, singlePosition, stepsOf } from "./element.ts";
import { notSubsettable } from "./extract.ts";
import { editable, grown } from "./grow.ts";
import { placeNewNames, range, reach } from "./positions.ts";

// Each function here writes in place if `x` has at most one holder.

/** R's `[<-` without methods. */
export function replace(x: RValue, indices: readonly RValue[], value: RValue): RValue {
  if (x instanceof RCall) return callOfParts(replace(partsOfCall(x), indices, value), x);
  if (x === NULL) return value.length === 0 ? NULL : replace(asElements(value).slice(0, 0), indices, value);
  if (!(x instanceof Vector)) throw notSubsettable(x);
  if (!(value instanceof Vector || value === NULL || x instanceof ListVector)) {
    throw new RError(`${describe(value)} fits only in a list, not in a vector of type ${x.type}`);
  }
  if (indices.length > 1) return replaceBlock(x, indices, value);
  const index = indices[0] ?? MISSING;
  const positions = storagePositions(x, index);
  const byName = index instanceof CharacterVector && !index.attribute("dim");
  if (value === NULL && x instanceof ListVector) return withoutItems(x, positions);
  if (x.length === 0 && value.length === 0) return x;
  const addedNames = byName ? placeNewNames(index, positions, x.length) : null;
  const elements = asElements(value);
  checkFit(positions, elements, false);
  const length = Math.max(reach(positions), index instanceof LogicalVector ? index.length : 0);
  const target = prepared(x, typeForBoth(x, elements), length, addedNames);
  if (positions.length > 0) target.put(positions, coerce(elements, target.type));
  return target;
}

function replaceBlock(x: Vector, indices: readonly RValue[], value: RValue): Vector {
  const cells = cellPositions(positionsByDimension(x, indices), stridesOf(x.dimensions() ?? []));
  const elements = asElements(value);
  checkFit(cells, elements, true);
  const target = prepared(x, typeForBoth(x, elements), 0, null);
  if (cells.length > 0) target.put(cells, coerce(elements, target.type));
  return target;
}

function asElements(value: RValue): Vector {
  if (value instanceof Vector) return value;
  return value === NULL ? LogicalVector.from([]) : new ListVector([value]);
}

function checkFit(positions: Int32Array, { length }: Vector, strict: boolean): void {
  if (length === 1 || positions.length === 0) return;
  if (length === 0) throw new RError("the replacement is empty, so there is nothing to put in those places");
  if (positions.includes(-1)) throw new RError("a subscript with NA can be given only a single value: try which()");
  if (positions.length % length === 0) return;
  const misfit = `${length} values do not fit evenly into ${positions.length} ${positions.length > 1 ? "places" : "place"}`;
  if (strict) throw new RError(misfit);
  warn(misfit);
}

function typeForBoth(x: Vector, value: Vector): VectorType {
  if (x.type === value.type) return x.type;
  if (x.type === "integer64" && value.type === "double") return x.type;
  if ((x.type === "raw" || value.type === "raw") && isAtomic(x) && isAtomic(value)) {
    throw new RError(`values of type ${value.type} cannot be put in a vector of type ${x.type}`);
  }
  return commonType(x.type, value.type);
}

/** `x`, ready for writing, in this type and with at least this length. */
function prepared(x: Vector, type: VectorType, length: number, addedNames: CharacterVector | null): Vector {
  const converted = x.type === type ? x : keepAttributes(coerce(x, type), x);
  return length > x.length ? grown(converted, length, addedNames) : editable(converted);
}

function withoutItems(list: ListVector, positions: Int32Array): Vector {
  const whole = reach(positions) > list.length ? grown(list, reach(positions), null) : list;
  const removed = new Set(positions);
  const kept = range(0, whole.length).filter((position) => !removed.has(position));
  if (kept.length === whole.length) return whole;
  const rest = whole.take(kept);
  rest.attributes = attributesWithout(whole, ["dim", "dimnames"]);
  return rest.setAttribute("names", whole.names()?.take(kept));
}

/** R's `[[<-` without methods. */
export function replaceElement(x: RValue, indices: readonly RValue[], value: RValue): RValue {
  if (x instanceof Environment) {
    x.set(keyOfEnvironment(indices), value);
    return x;
  }
  if (x instanceof RCall) return callOfParts(replaceElement(partsOfCall(x), indices, value), x);
  if (x === NULL) return value === NULL ? NULL : replaceElement(new ListVector([]), indices, value);
  if (!(x instanceof Vector)) throw notSubsettable(x);
  if (indices.length > 1) return withElement(x, singleCell(x, indices), value, null);
  const steps = stepsOf(indices[0]);
  if (steps.length > 1 && x instanceof ListVector) return replaceNested(x, steps, value);
  const position = singlePosition(steps, x.length, x.names());
  if (value === NULL && x instanceof ListVector) {
    return position < 0 || position >= x.length ? x : withoutItems(x, Int32Array.of(position));
  }
  if (position >= 0) return withElement(x, position, value, null);
  if (steps instanceof CharacterVector) return withElement(x, x.length, value, steps);
  throw noSuchElement(steps, position, x);
}

function replaceNested(list: ListVector, steps: Vector, value: RValue): Vector {
  const position = singlePosition(steps.at(0), list.length, list.names());
  const item = list.items[position];
  if (!item) throw noSuchElement(steps.at(0), position, list);
  const own = item instanceof Vector ? item.copy() : item;
  return withElement(list, position, replaceElement(own, [steps.slice(1, steps.length)], value), null);
}

function withElement(x: Vector, position: number, value: RValue, addedName: CharacterVector | null): Vector {
  if (isAtomic(x) && (value instanceof Vector || value === NULL) && value.length !== 1) {
    throw new RError(`one element of a vector of type ${x.type} cannot hold ${describe(value)}: only a list's can`);
  }
  if (isAtomic(x) && isAtomic(value)) {
    const target = prepared(x, typeForBoth(x, value), position + 1, addedName);
    target.set(position, coerce(value, target.type).get(0));
    return target;
  }
  const list = prepared(x, commonType(x.type, "list"), position + 1, addedName);
  list.set(position, value);
  return list;
}

/** R's `$<-` without methods. */
export function replaceMember(x: RValue, name: RValue, value: RValue): RValue {
  if (!isAtomic(x)) return replaceElement(x, [name], value);
  if (x.length > 0) warn(`\`$<-\` turned ${describe(x)} into a list`);
  return replaceElement(keepAttributes(coerce(x, "list"), x), [name], value);
}
