import { describe } from "../../../language/describe.ts";
import { Environment } from "../../../language/environment.ts";
import { force } from "../../../language/evaluate.ts";
import { MISSING, RCall, RSymbol, symbol } from "../../../language/syntax.ts";
import { dimensionLabels, isMatrix } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { stridesOf } from "../arrays/extents.ts";
import { dimensionNoun, extentsFor } from "./array-positions.ts";
import { partsOfCall } from "./code-parts.ts";
import { keepElementClass, notSubsettable } from "./extract.ts";
import {
  outOfBounds,
  positionOfName,
  positionOfPrefix,
  positionsOf,
  scalarPosition,
  unknownName,
} from "./positions.ts";

/** Element `i` as `[[` gives it: a list's item, or one value of the vector's kind. */
export function elementAt(x: Vector, i: number): RValue {
  return x instanceof ListVector ? x.items[i] : keepElementClass(x.at(i), x);
}

/** The subscript of `[[`, which has one step for each level of nesting. */
export function stepsOf(index: RValue | undefined): Vector {
  if (index === undefined || index === MISSING) throw new RError("`[[` needs a subscript");
  if (index instanceof RSymbol) return CharacterVector.of(index.name);
  if (!isAtomic(index)) throw new RError(`the subscript of \`[[\` must be a number or a name, not ${describe(index)}`);
  if (index.length === 0) throw new RError("the subscript of `[[` is empty, but must select one element");
  return index;
}

/** The position of the one element that `step` selects: -1 for NA or an unknown name, and perhaps past the end. */
export function singlePosition(step: Vector, extent: number, names: CharacterVector | null, exact = true): number {
  if (step.length !== 1) throw new RError(`\`[[\` selects one element, not ${step.length}: use \`[\` for several`);
  if (step instanceof CharacterVector) {
    const position = positionOfName(names, step.get(0));
    return position >= 0 || exact ? position : positionOfPrefix(names, step.get(0));
  }
  if (scalarPosition(step) >= 0) return scalarPosition(step);
  const positions = positionsOf(isNumberLike(step) ? asDouble(step) : step, extent, null);
  if (positions.length === 1) return positions[0];
  throw new RError(`\`[[\` selects one element, but ${describe(step)} selects ${positions.length}`);
}

export function noSuchElement(step: Vector, position: number, x: RValue, noun = "element"): RError {
  return step instanceof CharacterVector
    ? unknownName(step.get(0), x.names(), noun)
    : outOfBounds(position, x.length, noun);
}

/** The storage position of `x[[i, j, ...]]`. */
export function singleCell(x: RValue, indices: readonly RValue[]): number {
  const extents = extentsFor(x, indices.length);
  return stridesOf(extents).reduce((cell, stride, k) => {
    const step = stepsOf(indices[k]);
    const position = singlePosition(step, extents[k], dimensionLabels(x, k));
    if (position >= 0 && position < extents[k]) return cell + position * stride;
    throw step instanceof CharacterVector
      ? unknownName(step.get(0), dimensionLabels(x, k), dimensionNoun(k))
      : outOfBounds(position, extents[k], dimensionNoun(k));
  }, 0);
}

/** The variable that the subscript of `env[[name]]` stands for. */
export function keyOfEnvironment(indices: readonly RValue[]): RSymbol {
  const name = indices.length === 1 ? stepsOf(indices[0]) : NULL;
  if (name instanceof CharacterVector && name.length === 1 && name.get(0) !== "") return symbol(name.toStrings()[0]);
  throw new RError(`the subscript of an environment must be one name, not ${describe(name)}`);
}

/** R's `[[` without methods. */
export function extractElement(x: RValue, indices: readonly RValue[], exact = true): RValue {
  if (x === NULL) return NULL;
  if (x instanceof Environment) return force(x.own(keyOfEnvironment(indices)) ?? NULL);
  if (x instanceof RCall) return extractElement(partsOfCall(x), indices, exact);
  if (!(x instanceof Vector)) throw notSubsettable(x);
  if (indices.length > 1) return elementAt(x, singleCell(x, indices));
  const steps = stepsOf(indices[0]);
  const nested = steps.length > 1 && x instanceof ListVector;
  const step = nested ? steps.at(0) : steps;
  const position = singlePosition(step, x.length, x.names(), exact);
  if (position < 0 && x instanceof ListVector && !nested) return NULL;
  if (position < 0 || position >= x.length) {
    throw noSuchElement(step, position, x, x.inherits("data.frame") ? "column" : "element");
  }
  return nested ? extractElement(x.items[position], [steps.slice(1, steps.length)], exact) : elementAt(x, position);
}

/** R's `$` without methods. */
export function extractMember(x: RValue, name: string): RValue {
  if (x instanceof ListVector) {
    const position = positionOfName(x.names(), name);
    return x.items[position >= 0 ? position : positionOfPrefix(x.names(), name)] ?? NULL;
  }
  if (x instanceof Environment) return force(x.own(symbol(name)) ?? NULL);
  if (x instanceof RCall) return extractMember(partsOfCall(x), name);
  if (x === NULL) return NULL;
  if (!isAtomic(x)) throw notSubsettable(x);
  const hint = isMatrix(x) ? `[, "${name}"]` : `[["${name}"]]`;
  throw new RError(`\`$\` works on lists and tables, not on ${describe(x)}: try \`${hint}\``);
}
