import { describe } from "../../../language/describe.ts";
import { didYouMean } from "../../../language/suggest.ts";
import { MISSING } from "../../../language/syntax.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { allocate, MAX_LENGTH } from "../../../vector/memory.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import { NULL, type RValue } from "../../../vector/value.ts";

/** More names than this are not searched for one to suggest. */
const MAX_SUGGESTED_NAMES = 10_000;

/**
 * The positions that a subscript selects among `extent` elements, in a new array: from 0, and -1 for NA or an
 * unknown name. They may lie past the end.
 */
export function positionsOf(index: RValue, extent: number, names: CharacterVector | null): Int32Array {
  if (index instanceof IntegerVector) return numberedPositions(index.values, extent, NA_INTEGER);
  if (index instanceof DoubleVector) return numberedPositions(index.values, extent, -Infinity);
  if (index instanceof LogicalVector) return flaggedPositions(index.values, extent);
  if (index instanceof CharacterVector) return namedPositions(index, names);
  if (index instanceof Integer64Vector) return positionsOf(asDouble(index), extent, names);
  if (index === MISSING) return range(0, extent);
  if (index === NULL) return new Int32Array(0);
  throw new RError(`a subscript must be numbers, names or logical values, not ${describe(index)}`);
}

/** The positions from `start` up to `end`. */
export function range(start: number, end: number): Int32Array {
  return IntegerVector.sequence(start, Math.max(0, end - start)).values;
}

/** The position that a subscript of one positive number stands for, and -1 for any other subscript. */
export function scalarPosition(index: RValue): number {
  if (!(index instanceof IntegerVector || index instanceof DoubleVector) || index.values.length !== 1) return -1;
  const number = index.values[0];
  return number >= 1 && number <= MAX_LENGTH ? Math.trunc(number) - 1 : -1;
}

/** Turns the positions past the end into "no such row", in place. */
export function clipped(positions: Int32Array, extent: number): Int32Array {
  for (let i = 0; i < positions.length; i++) if (positions[i] >= extent) positions[i] = -1;
  return positions;
}

/** The length that a vector needs to have all these positions. */
export function reach(positions: Int32Array): number {
  let last = -1;
  for (let i = 0; i < positions.length; i++) if (positions[i] > last) last = positions[i];
  return last + 1;
}

function numberedPositions(numbers: Int32Array | Float64Array, extent: number, missing: number): Int32Array {
  const positions = allocate(Int32Array, numbers.length);
  let count = 0;
  for (let i = 0; i < numbers.length; i++) {
    const number = numbers[i];
    if (number >= 1) positions[count++] = number <= MAX_LENGTH ? number - 1 : MAX_LENGTH;
    else if (number === missing || Number.isNaN(number)) positions[count++] = -1;
    else if (number <= -1) return remainingPositions(numbers, extent, missing);
  }
  return count === positions.length ? positions : positions.subarray(0, count);
}

function remainingPositions(numbers: Int32Array | Float64Array, extent: number, missing: number): Int32Array {
  const dropped = new Uint8Array(extent);
  let count = extent;
  for (let i = 0; i < numbers.length; i++) {
    if (!(numbers[i] < 1) || numbers[i] === missing) {
      throw new RError("negative subscripts cannot be mixed with positive ones or NA: for a range, write -(1:2)");
    }
    const position = Math.trunc(-numbers[i]) - 1;
    if (position < 0 || position >= extent || dropped[position]) continue;
    dropped[position] = 1;
    count--;
  }
  const positions = allocate(Int32Array, count);
  for (let i = 0, next = 0; i < extent; i++) if (!dropped[i]) positions[next++] = i;
  return positions;
}

function flaggedPositions(flags: Int32Array, extent: number): Int32Array {
  const period = flags.length;
  const length = period === 0 ? 0 : Math.max(extent, period);
  let count = 0;
  for (let start = 0; start < length; start += period) {
    for (let i = 0, end = Math.min(period, length - start); i < end; i++) count += Number(flags[i] !== 0);
  }
  const positions = allocate(Int32Array, count);
  // Writing every candidate and advancing only past the chosen ones spares a branch that cannot be predicted.
  for (let i = 0, from = 0, next = 0; next < count; i++) {
    const flag = flags[from];
    positions[next] = i | (flag >> 31);
    next += Number(flag !== 0);
    if (++from === period) from = 0;
  }
  return positions;
}

/** The first position with this name, or -1. NA and "" name nothing. */
export function positionOfName(names: CharacterVector | null, name: string | null): number {
  if (!names || !name) return -1;
  if (names.isPlain) {
    for (let i = 0, length = names.length; i < length; i++) if (names.get(i) === name) return i;
    return -1;
  }
  const { codes, dictionary } = names.coded();
  const code = dictionary.find(name);
  return code < 0 ? -1 : codes.indexOf(code);
}

/** The position of the only name that starts so, or -1. */
export function positionOfPrefix(names: CharacterVector | null, prefix: string | null): number {
  if (!names || !prefix) return -1;
  let found = -1;
  for (let i = 0, length = names.length; i < length; i++) {
    if (!names.get(i)?.startsWith(prefix)) continue;
    if (found >= 0) return -1;
    found = i;
  }
  return found;
}

function namedPositions(wanted: CharacterVector, names: CharacterVector | null): Int32Array {
  const positions = allocate(Int32Array, wanted.length);
  if (!names || wanted.length <= 8) {
    for (let i = 0; i < positions.length; i++) positions[i] = positionOfName(names, wanted.get(i));
    return positions;
  }
  const { codes, dictionary } = names.compactCodes();
  const firstWithCode = new Int32Array(dictionary.size).fill(-1);
  for (let i = codes.length - 1; i >= 0; i--) if (codes[i] >= 0) firstWithCode[codes[i]] = i;
  const blank = dictionary.find("");
  const found = wanted.codesFoundIn(dictionary);
  for (let i = 0; i < found.length; i++) {
    positions[i] = found[i] < 0 || found[i] === blank ? -1 : firstWithCode[found[i]];
  }
  return positions;
}

/** Gives each unknown name a position past the end, in place, and returns the names so added. */
export function placeNewNames(wanted: CharacterVector, positions: Int32Array, extent: number): CharacterVector {
  const placed = new Map<string | null, number>();
  const added: (string | null)[] = [];
  for (let i = 0; i < positions.length; i++) {
    if (positions[i] >= 0) continue;
    const name = wanted.get(i);
    positions[i] = placed.get(name) ?? extent + added.push(name) - 1;
    if (name) placed.set(name, positions[i]);
  }
  return CharacterVector.from(added);
}

/** `noun` says what is missing: an element, a row, a column. */
export function unknownName(name: string | null, names: CharacterVector | null, noun = "element"): RError {
  const hint = names && name && names.length <= MAX_SUGGESTED_NAMES ? didYouMean(name, names.toStrings()) : "";
  return new RError(`subscript out of bounds: no ${noun} is named \`${name ?? "NA"}\`.${hint}`);
}

export function outOfBounds(position: number, extent: number, noun = "element"): RError {
  const present = extent === 1 ? "is only 1" : extent === 0 ? "are none" : `are only ${extent}`;
  return new RError(
    `subscript out of bounds: ${noun} ${position < 0 ? "NA" : position + 1} is wanted, but there ${present}`,
  );
}
