import { CharacterVector } from "./character.ts";
import { ComplexVector, complexToText, textToComplex } from "./complex.ts";
import { mapText } from "./distinct-text.ts";
import { DoubleVector } from "./double.ts";
import { RError, warn } from "./errors.ts";
import { Int32Vector } from "./int32.ts";
import { IntegerVector } from "./integer.ts";
import { Integer64Vector } from "./integer64.ts";
import { ExpressionVector, isAtomic, ListVector } from "./list.ts";
import { LogicalVector } from "./logical.ts";
import { allocate } from "./memory.ts";
import { MAX_INTEGER, NA_INTEGER, setNaAt } from "./missing.ts";
import { doubleToText, textToDouble, withDecimalMark } from "./number-text.ts";
import { RawVector } from "./raw.ts";
import { NULL, type RValue } from "./value.ts";
import { Vector, type VectorType } from "./vector.ts";

// These convert the stored elements and ignore classes: a factor gives its codes. A vector that has the type
// already comes back as it is, attributes and all; any other result has none.

const TRUE_TEXTS = new Set(["TRUE", "true", "T", "True"]);
const FALSE_TEXTS = new Set(["FALSE", "false", "F", "False"]);

export function asLogical(value: RValue): LogicalVector {
  if (value instanceof LogicalVector) return value;
  if (value instanceof CharacterVector) {
    return mapText(value, LogicalVector, (text) =>
      TRUE_TEXTS.has(text) ? true : FALSE_TEXTS.has(text) ? false : null,
    );
  }
  if (value instanceof ListVector) return fromScalars(value, LogicalVector, asLogical);
  if (value instanceof ComplexVector)
    return asLogical(
      DoubleVector.build(value.length, (i) => Math.hypot(value.real.values[i], value.imaginary.values[i])),
    );
  const { values } = asDouble(value, "logical");
  return LogicalVector.build(values.length, (i) => (Number.isNaN(values[i]) ? null : values[i] !== 0));
}

export function asInteger(value: RValue): IntegerVector {
  if (value instanceof IntegerVector) return value;
  if (value instanceof LogicalVector) return new IntegerVector(value.slice(0, value.length).values);
  const doubles = asDouble(value, "integer").values;
  const integers = allocate(Int32Array, doubles.length);
  let overflowed = false;
  for (let i = 0; i < doubles.length; i++) {
    const fits = Math.abs(doubles[i]) < MAX_INTEGER + 1;
    integers[i] = fits ? doubles[i] : NA_INTEGER;
    if (!fits && !Number.isNaN(doubles[i])) overflowed = true;
  }
  if (overflowed) warn("numbers beyond the integer range became NA");
  return new IntegerVector(integers);
}

export function asDouble(value: RValue, wanted = "double"): DoubleVector {
  if (value instanceof DoubleVector) return value;
  if (value instanceof Int32Vector) {
    const integers = value.values;
    const doubles = new DoubleVector(allocate(Float64Array, integers.length));
    const { values } = doubles;
    for (let i = 0; i < integers.length; i++) {
      if (integers[i] === NA_INTEGER) setNaAt(doubles.words, i);
      else values[i] = integers[i];
    }
    return doubles;
  }
  if (value instanceof CharacterVector) return parseDoubles(value);
  if (value instanceof ListVector) return fromScalars(value, DoubleVector, asDouble);
  // Only `coerce` may drop a part, so that no function for real numbers does so unawares.
  if (value instanceof ComplexVector)
    throw new RError("a real number is needed here: Re() or Mod() makes one of a complex number");
  const vector = requireVector(value, wanted);
  return DoubleVector.build(vector.length, (i) => (vector.isMissing(i) ? null : Number(vector.get(i))));
}

function parseDoubles(texts: CharacterVector): DoubleVector {
  let unreadable: string | null = null;
  const doubles = mapText(texts, DoubleVector, (text) => {
    const number = textToDouble(text);
    if (number === undefined) unreadable ??= text;
    return number ?? null;
  });
  if (unreadable !== null) warn(`text that is no number, such as ${JSON.stringify(unreadable)}, became NA`);
  return doubles;
}

export function asInteger64(value: RValue): Integer64Vector {
  if (value instanceof Integer64Vector) return value;
  const fitting = (big: bigint): bigint | null => (BigInt.asIntN(64, big) === big ? big : null);
  if (value instanceof CharacterVector) {
    return mapText(value, Integer64Vector, (text) => (/^\s*[+-]?\d+\s*$/.test(text) ? fitting(BigInt(text)) : null));
  }
  const { values } = asDouble(value, "integer64");
  return Integer64Vector.build(values.length, (i) =>
    Number.isFinite(values[i]) ? fitting(BigInt(Math.trunc(values[i]))) : null,
  );
}

export function asComplex(value: RValue): ComplexVector {
  if (value instanceof ComplexVector) return value;
  if (value instanceof ListVector) return fromScalars(value, ComplexVector, asComplex);
  if (value instanceof CharacterVector) {
    const numbers = value.toArray().map((text) => (text === null ? null : textToComplex(text)));
    if (numbers.includes(undefined)) warn("text that is no complex number became NA");
    return ComplexVector.build(numbers.length, (i) => numbers[i] ?? null);
  }
  const reals = asDouble(value, "complex");
  return ComplexVector.build(reals.length, (i) => (reals.get(i) === null ? null : { re: reals.values[i], im: 0 }));
}

function realParts(value: ComplexVector): DoubleVector {
  if (value.imaginary.values.some((part) => Math.abs(part) > 0)) warn("the imaginary parts were dropped");
  return DoubleVector.build(value.length, (i) => value.get(i)?.re ?? null);
}

/** For atomic vectors and lists of scalars. `as.character` proper also deparses other list items and code. */
export function asCharacter(value: RValue): CharacterVector {
  if (value instanceof CharacterVector) return value;
  if (value instanceof ListVector) return fromScalars(value, CharacterVector, asCharacter);
  const vector = requireVector(value, "text");
  const spell = SPELLINGS[vector.type] ?? String;
  return CharacterVector.build(vector.length, (i) => {
    const element = vector.get(i);
    return element === null ? null : spell(element as never);
  });
}

const SPELLINGS: Partial<Record<VectorType, (element: never) => string>> = {
  logical: (element: boolean) => (element ? "TRUE" : "FALSE"),
  double: (element: number) => withDecimalMark(doubleToText(element)),
  complex: complexToText,
  raw: (element: number) => element.toString(16).padStart(2, "0"),
};

export function asRaw(value: RValue): RawVector {
  if (value instanceof RawVector) return value;
  const { values } = asInteger(value);
  const isByte = (element: number): boolean => element >= 0 && element <= 255;
  if (!values.every(isByte)) warn("values outside 0 to 255 became the byte 00");
  return RawVector.build(values.length, (i) => (isByte(values[i]) ? values[i] : 0));
}

/** Each element as an item. What is no vector becomes the only item. */
export function asList(value: RValue): ListVector {
  if (value instanceof ListVector) return value.type === "list" ? value : new ListVector(value.items);
  if (value instanceof Vector) return ListVector.build(value.length, (i) => value.at(i));
  return new ListVector(value === NULL ? [] : [value]);
}

function asExpression(value: RValue): ExpressionVector {
  return value instanceof ExpressionVector ? value : new ExpressionVector(asList(value).items);
}

/** In rising order: mixing two types gives the later one. */
const CONVERTERS: Record<VectorType, (value: RValue) => Vector> = {
  raw: asRaw,
  logical: asLogical,
  integer: asInteger,
  integer64: asInteger64,
  double: asDouble,
  complex: asComplex,
  character: asCharacter,
  list: asList,
  expression: asExpression,
};
const TYPES_IN_ORDER = Object.keys(CONVERTERS);

export function isVectorType(type: string): type is VectorType {
  return TYPES_IN_ORDER.includes(type);
}

export function coerce(value: RValue, type: VectorType): Vector {
  if (value.type === type) return value as Vector;
  const dropsPart = value instanceof ComplexVector && type !== "logical" && commonType(type, "double") === "double";
  return CONVERTERS[type](dropsPart ? realParts(value) : value);
}

/** The type that can hold both. */
export function commonType(a: VectorType, b: VectorType): VectorType {
  return a === b || TYPES_IN_ORDER.indexOf(a) > TYPES_IN_ORDER.indexOf(b) ? a : b;
}

/** A vector of this type that holds only NA. */
export function blankVector(type: VectorType, length: number): Vector {
  return coerce(NULL, type).blank(length);
}

/** Logical, integer or double storage, whatever the class. */
export function isNumberLike(value: RValue): value is LogicalVector | IntegerVector | DoubleVector {
  return value instanceof DoubleVector || value instanceof Int32Vector;
}

export function isPlainNumber(value: RValue): boolean {
  return isNumberLike(value) && !value.hasClass();
}

/** Whether an integer of so many bits can hold each double, missing ones aside. */
export function areWhole(vector: Vector, bits: 32 | 64): boolean {
  if (!(vector instanceof DoubleVector)) return true;
  const { values } = vector;
  const limit = 2 ** (bits - 1);
  for (let i = 0; i < values.length; i++) {
    if (!(Number.isInteger(values[i]) && Math.abs(values[i]) < limit) && !Number.isNaN(values[i])) return false;
  }
  return true;
}

function requireVector(value: RValue, wanted: string): Vector {
  if (value === NULL) return LogicalVector.from([]);
  if (value instanceof Vector) return value;
  throw new RError(`a value of type ${value.type} cannot be converted to ${wanted}`);
}

function fromScalars<Element, V extends Vector<Element>>(
  list: ListVector,
  Result: { build(length: number, elementAt: (i: number) => Element | null): V },
  convert: (item: RValue) => V,
): V {
  return Result.build(list.length, (i) => {
    const item = list.items[i];
    if (isAtomic(item) && item.length === 1) return convert(item).get(0);
    throw new RError(`a list converts only if each item is a single value, and item ${i + 1} is not`);
  });
}
