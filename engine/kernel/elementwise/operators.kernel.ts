import { isNaAt, MAX_INTEGER, NA_INTEGER, setNaAt, setNanAt } from "../../vector/missing.ts";
import { BLOCK, copyOut, DoubleBlock } from "../blocks.ts";
import { partStart } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { floorDivide, modulo, power } from "./numbers.ts";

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

const leftBlock = new DoubleBlock();
const rightBlock = new DoubleBlock();
const a = leftBlock.values;
const b = rightBlock.values;
const out = new Float64Array(BLOCK);
const outWords = new Int32Array(out.buffer);
const wholes = new Int32Array(BLOCK);

const ARITHMETIC: Record<ArithmeticOperator, (count: number) => void> = {
  "+": (count) => {
    for (let i = 0; i < count; i++) out[i] = a[i] + b[i];
  },
  "-": (count) => {
    for (let i = 0; i < count; i++) out[i] = a[i] - b[i];
  },
  "*": (count) => {
    for (let i = 0; i < count; i++) out[i] = a[i] * b[i];
  },
  "/": (count) => {
    for (let i = 0; i < count; i++) out[i] = a[i] / b[i];
  },
  "^": (count) => {
    for (let i = 0; i < count; i++) out[i] = power(a[i], b[i]);
  },
  "%%": (count) => {
    for (let i = 0; i < count; i++) out[i] = modulo(a[i], b[i]);
  },
  "%/%": (count) => {
    for (let i = 0; i < count; i++) out[i] = floorDivide(a[i], b[i]);
  },
};

const isUnknown = (i: number): boolean => Number.isNaN(a[i]) || Number.isNaN(b[i]);

const COMPARISONS: Record<ComparisonOperator, (count: number) => void> = {
  "==": (count) => {
    for (let i = 0; i < count; i++) wholes[i] = isUnknown(i) ? NA_INTEGER : +(a[i] === b[i]);
  },
  "!=": (count) => {
    for (let i = 0; i < count; i++) wholes[i] = isUnknown(i) ? NA_INTEGER : +(a[i] !== b[i]);
  },
  "<": (count) => {
    for (let i = 0; i < count; i++) wholes[i] = isUnknown(i) ? NA_INTEGER : +(a[i] < b[i]);
  },
  "<=": (count) => {
    for (let i = 0; i < count; i++) wholes[i] = isUnknown(i) ? NA_INTEGER : +(a[i] <= b[i]);
  },
  ">": (count) => {
    for (let i = 0; i < count; i++) wholes[i] = isUnknown(i) ? NA_INTEGER : +(a[i] > b[i]);
  },
  ">=": (count) => {
    for (let i = 0; i < count; i++) wholes[i] = isUnknown(i) ? NA_INTEGER : +(a[i] >= b[i]);
  },
};

/** Sets `overflowed[0]` if an integer result does not fit. `result` may be one of the operands. */
export const arithmeticKernel = defineKernel<
  BinaryJob<ArithmeticOperator, Numbers, Numbers> & { readonly overflowed: Int32Array }
>("arithmetic", ({ operator, left, right, result, overflowed }, part, partCount) => {
  const first = partStart(result.length, part, partCount);
  const end = partStart(result.length, part + 1, partCount);
  for (let start = first; start < end; start += BLOCK) {
    const count = Math.min(BLOCK, end - start);
    readOperand(leftBlock, left, start, count, start === first);
    readOperand(rightBlock, right, start, count, start === first);
    ARITHMETIC[operator](count);
    if (result instanceof Float64Array) {
      tellNaFromNan(count);
      copyOut(out, result, start, count);
    } else {
      if (!narrow(count)) overflowed[0] = 1;
      copyOut(wholes, result, start, count);
    }
  }
});

/** An operation on doubles, whose operands are arrays or further operations. */
export interface Formula {
  readonly operator: ArithmeticOperator;
  readonly left: Formula | Numbers;
  readonly right: Formula | Numbers;
}

/** Takes each block through the whole formula, so that no partial result leaves the cache. */
export const formulaKernel = defineKernel<{ readonly formula: Formula; readonly result: Float64Array }>(
  "formula",
  ({ formula, result }, part, partCount) => {
    const end = partStart(result.length, part + 1, partCount);
    for (let start = partStart(result.length, part, partCount); start < end; start += BLOCK) {
      const count = Math.min(BLOCK, end - start);
      calculateBlock(formula, start, count, 0);
      copyOut(out, result, start, count);
    }
  },
);

/** For each depth, the left operand while the right one is calculated. */
const waiting: Float64Array[] = [];

function calculateBlock({ operator, left, right }: Formula, start: number, count: number, depth: number): void {
  if ("operator" in left) {
    calculateBlock(left, start, count, depth);
    waiting[depth] ??= new Float64Array(BLOCK);
    waiting[depth].set(out);
  }
  if ("operator" in right) {
    calculateBlock(right, start, count, depth + 1);
    b.set(out);
  } else readOperand(rightBlock, right, start, count, true);
  if ("operator" in left) a.set(waiting[depth]);
  else readOperand(leftBlock, left, start, count, true);
  ARITHMETIC[operator](count);
  tellNaFromNan(count);
}

export const comparisonKernel = defineKernel<BinaryJob<ComparisonOperator, Numbers, Int32Array>>(
  "comparison",
  ({ operator, left, right, result }, part, partCount) => {
    const first = partStart(result.length, part, partCount);
    const end = partStart(result.length, part + 1, partCount);
    for (let start = first; start < end; start += BLOCK) {
      const count = Math.min(BLOCK, end - start);
      readOperand(leftBlock, left, start, count, start === first);
      readOperand(rightBlock, right, start, count, start === first);
      COMPARISONS[operator](count);
      copyOut(wholes, result, start, count);
    }
  },
);

function readOperand(block: DoubleBlock, source: Numbers, start: number, count: number, isFirst: boolean): void {
  if (source.length > 1) block.read(source, start, count);
  else if (isFirst) {
    block.read(source, 0, 1);
    block.spread(count);
  }
}

/** A result that is no number is NA or NaN as the first such operand is. */
function tellNaFromNan(count: number): void {
  for (let i = 0; i < count; i++) {
    if (!Number.isNaN(out[i])) continue;
    const isNa = Number.isNaN(a[i]) ? isNaAt(leftBlock.words, i) : Number.isNaN(b[i]) && isNaAt(rightBlock.words, i);
    if (isNa) setNaAt(outWords, i);
    else setNanAt(outWords, i);
  }
}

/** Whether every finite result fits an integer. */
function narrow(count: number): boolean {
  let fitted = true;
  for (let i = 0; i < count; i++) {
    if (Math.abs(out[i]) <= MAX_INTEGER) wholes[i] = out[i];
    else {
      wholes[i] = NA_INTEGER;
      if (Number.isFinite(out[i])) fitted = false;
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
