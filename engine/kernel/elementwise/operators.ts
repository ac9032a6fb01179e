import { isNaAt, MAX_INTEGER, NA_INTEGER, setNaAt, setNanAt } from "../../vector/missing.ts";
import { BLOCK, DoubleBlock } from "../blocks.ts";
import { floorDivide, modulo, power } from "./numbers.ts";

// Operands are read a block at a time, as doubles, so each operator has one loop whatever their types.

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "^" | "%%" | "%/%";
export const COMPARISON_OPERATORS = ["==", "!=", "<", ">", "<=", ">="] as const;
export type ComparisonOperator = (typeof COMPARISON_OPERATORS)[number];
export type LogicOperator = "&" | "|" | "xor";

/** Integers with their NA, or doubles. */
export type Numbers = Int32Array | Float64Array;

export const leftBlock = new DoubleBlock();
export const rightBlock = new DoubleBlock();
const a = leftBlock.values;
const b = rightBlock.values;
export const out = new Float64Array(BLOCK);
const outWords = new Int32Array(out.buffer);
export const wholes = new Int32Array(BLOCK);

export const ARITHMETIC: Record<ArithmeticOperator, (count: number) => void> = {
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

export const COMPARISONS: Record<ComparisonOperator, (count: number) => void> = {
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

export const isComparison = (name: string): name is ComparisonOperator => Object.hasOwn(COMPARISONS, name);

export function readOperand(block: DoubleBlock, source: Numbers, start: number, count: number, isFirst: boolean): void {
  if (source.length > 1) block.read(source, start, count);
  else if (isFirst) {
    block.read(source, 0, 1);
    block.spread(count);
  }
}

/** A result that is no number is NA or NaN as the first such operand is. */
export function tellNaFromNan(count: number): void {
  for (let i = 0; i < count; i++) {
    if (!Number.isNaN(out[i])) continue;
    const isNa = Number.isNaN(a[i]) ? isNaAt(leftBlock.words, i) : Number.isNaN(b[i]) && isNaAt(rightBlock.words, i);
    if (isNa) setNaAt(outWords, i);
    else setNanAt(outWords, i);
  }
}

/** Whether every finite result fits an integer. */
export function narrow(count: number): boolean {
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

export function and(a: number, b: number): number {
  const surely = a & b & 1;
  const perhaps = (a | (a >>> 31)) & (b | (b >>> 31)) & 1;
  return surely | ((perhaps ^ surely) << 31);
}

export function or(a: number, b: number): number {
  const either = a | b;
  return either & ~(either << 31);
}

export function xor(a: number, b: number): number {
  return (a | b) < 0 ? NA_INTEGER : a ^ b;
}
