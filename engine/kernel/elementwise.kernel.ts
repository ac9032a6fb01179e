import { isNaAt, MAX_INTEGER, NA_INTEGER, setNaAt, setNanAt, wordsOf } from "../vector/missing.ts";
import { floorDivide, modulo, power } from "./numbers.ts";
import { partStart } from "./parts.ts";
import { defineKernel } from "./pool.ts";

// Operands are read a block at a time, as doubles, so each operator has one loop whatever their types.

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "^" | "%%" | "%/%";
export type ComparisonOperator = "==" | "!=" | "<" | ">" | "<=" | ">=";
export type LogicOperator = "&" | "|" | "xor";

/** Integers with their NA, or doubles. */
export type Numbers = Int32Array | Float64Array;

/** Each operand has the length of the result, or one element. */
interface BinaryJob<Operator, Operand, Result> {
  readonly operator: Operator;
  readonly left: Operand;
  readonly right: Operand;
  readonly result: Result;
}

type Loop<Operand, Result> = (a: Operand, b: Operand, out: Result, count: number) => void;

/** Three blocks fit in the first-level cache. */
const BLOCK = 1024;
const leftBlock = new Float64Array(BLOCK);
const rightBlock = new Float64Array(BLOCK);
const resultBlock = new Float64Array(BLOCK);

const ARITHMETIC: Record<ArithmeticOperator, Loop<Float64Array, Float64Array>> = {
  "+": (a, b, out, count) => {
    for (let i = 0; i < count; i++) out[i] = a[i] + b[i];
  },
  "-": (a, b, out, count) => {
    for (let i = 0; i < count; i++) out[i] = a[i] - b[i];
  },
  "*": (a, b, out, count) => {
    for (let i = 0; i < count; i++) out[i] = a[i] * b[i];
  },
  "/": (a, b, out, count) => {
    for (let i = 0; i < count; i++) out[i] = a[i] / b[i];
  },
  "^": (a, b, out, count) => {
    for (let i = 0; i < count; i++) out[i] = power(a[i], b[i]);
  },
  "%%": (a, b, out, count) => {
    for (let i = 0; i < count; i++) out[i] = modulo(a[i], b[i]);
  },
  "%/%": (a, b, out, count) => {
    for (let i = 0; i < count; i++) out[i] = floorDivide(a[i], b[i]);
  },
};

const unordered = (a: number, b: number): boolean => Number.isNaN(a) || Number.isNaN(b);

const COMPARISONS: Record<ComparisonOperator, Loop<Float64Array, Int32Array>> = {
  "==": (a, b, out, count) => {
    for (let i = 0; i < count; i++) out[i] = unordered(a[i], b[i]) ? NA_INTEGER : +(a[i] === b[i]);
  },
  "!=": (a, b, out, count) => {
    for (let i = 0; i < count; i++) out[i] = unordered(a[i], b[i]) ? NA_INTEGER : +(a[i] !== b[i]);
  },
  "<": (a, b, out, count) => {
    for (let i = 0; i < count; i++) out[i] = unordered(a[i], b[i]) ? NA_INTEGER : +(a[i] < b[i]);
  },
  "<=": (a, b, out, count) => {
    for (let i = 0; i < count; i++) out[i] = unordered(a[i], b[i]) ? NA_INTEGER : +(a[i] <= b[i]);
  },
  ">": (a, b, out, count) => COMPARISONS["<"](b, a, out, count),
  ">=": (a, b, out, count) => COMPARISONS["<="](b, a, out, count),
};

/** Sets `overflowed[0]` if an integer result does not fit. */
export const arithmeticKernel = defineKernel<
  BinaryJob<ArithmeticOperator, Numbers, Numbers> & { readonly overflowed: Int32Array }
>("arithmetic", ({ operator, left, right, result, overflowed }, part, partCount) => {
  const first = partStart(result.length, part, partCount);
  const end = partStart(result.length, part + 1, partCount);
  for (let start = first; start < end; start += BLOCK) {
    const count = Math.min(BLOCK, end - start);
    const a = readBlock(left, start, count, leftBlock, start === first);
    const b = readBlock(right, start, count, rightBlock, start === first);
    ARITHMETIC[operator](a, b, resultBlock, count);
    if (result instanceof Float64Array) writeDoubles(result, start, count, left, right);
    else if (!writeIntegers(result, start, count)) overflowed[0] = 1;
  }
});

export const comparisonKernel = defineKernel<BinaryJob<ComparisonOperator, Numbers, Int32Array>>(
  "comparison",
  ({ operator, left, right, result }, part, partCount) => {
    const first = partStart(result.length, part, partCount);
    const end = partStart(result.length, part + 1, partCount);
    for (let start = first; start < end; start += BLOCK) {
      const count = Math.min(BLOCK, end - start);
      const a = readBlock(left, start, count, leftBlock, start === first);
      const b = readBlock(right, start, count, rightBlock, start === first);
      COMPARISONS[operator](a, b, count === result.length ? result : result.subarray(start, start + count), count);
    }
  },
);

function readBlock(source: Numbers, start: number, count: number, block: Float64Array, isFirst: boolean): Float64Array {
  if (source.length === 1) {
    const value = source instanceof Int32Array && source[0] === NA_INTEGER ? Number.NaN : source[0];
    if (isFirst) for (let i = 0; i < count; i++) block[i] = value;
    return block;
  }
  if (source instanceof Float64Array) return count === source.length ? source : source.subarray(start, start + count);
  widen(source, start, count, block);
  return block;
}

function widen(source: Int32Array, start: number, count: number, block: Float64Array): void {
  for (let i = 0; i < count; i++) {
    const value = source[start + i];
    if (value === NA_INTEGER) block[i] = Number.NaN;
    else block[i] = value;
  }
}

/** A result that is no number is NA or NaN as the first such operand is. `result` may be one of the operands. */
function writeDoubles(result: Float64Array, start: number, count: number, left: Numbers, right: Numbers): void {
  const block = resultBlock;
  let i = 0;
  for (; i < count && !Number.isNaN(block[i]); i++) result[start + i] = block[i];
  if (i === count) return;
  const words = wordsOf(result);
  const leftWords = left instanceof Float64Array ? wordsOf(left) : null;
  const rightWords = right instanceof Float64Array ? wordsOf(right) : null;
  for (; i < count; i++) {
    const at = start + i;
    if (!Number.isNaN(block[i])) result[at] = block[i];
    else if (naOrNan(left, leftWords, at) ?? naOrNan(right, rightWords, at)) setNaAt(words, at);
    else setNanAt(words, at);
  }
}

/** True for NA, false for NaN and `null` for a number. */
function naOrNan(operand: Numbers, words: Int32Array | null, position: number): boolean | null {
  const i = operand.length === 1 ? 0 : position;
  if (words === null) return operand[i] === NA_INTEGER ? true : null;
  return Number.isNaN(operand[i]) ? isNaAt(words, i) : null;
}

/** Whether every finite result fitted. */
function writeIntegers(result: Int32Array, start: number, count: number): boolean {
  const block = resultBlock;
  let fitted = true;
  for (let i = 0; i < count; i++) {
    if (Math.abs(block[i]) <= MAX_INTEGER) result[start + i] = block[i];
    else {
      result[start + i] = NA_INTEGER;
      if (Number.isFinite(block[i])) fitted = false;
    }
  }
  return fitted;
}

// TRUE is the lowest bit and NA the highest, so three-valued logic needs no branch.

function and(a: number, b: number): number {
  const surely = a & b & 1;
  const perhaps = (a | (a >>> 31)) & (b | (b >>> 31)) & 1;
  return surely | ((perhaps ^ surely) << 31);
}

function or(a: number, b: number): number {
  const either = a | b;
  return either & ~(either << 31);
}

function xor(a: number, b: number): number {
  return (a | b) < 0 ? NA_INTEGER : a ^ b;
}

export const logicKernel = defineKernel<BinaryJob<LogicOperator, Int32Array, Int32Array>>(
  "logic",
  ({ operator, left, right, result }, part, partCount) => {
    const start = partStart(result.length, part, partCount);
    const end = partStart(result.length, part + 1, partCount);
    const leftMask = left.length === 1 ? 0 : -1;
    const rightMask = right.length === 1 ? 0 : -1;
    if (operator === "&") for (let i = start; i < end; i++) result[i] = and(left[i & leftMask], right[i & rightMask]);
    else if (operator === "|")
      for (let i = start; i < end; i++) result[i] = or(left[i & leftMask], right[i & rightMask]);
    else for (let i = start; i < end; i++) result[i] = xor(left[i & leftMask], right[i & rightMask]);
  },
);
