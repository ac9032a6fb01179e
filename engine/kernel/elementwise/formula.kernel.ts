import { MAX_INTEGER, NA_INTEGER } from "../../vector/missing.ts";
import { BLOCK, copyIn, copyOut, type DoubleBlock } from "../blocks.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow, giveBack } from "../scratch.ts";
import {
  ARITHMETIC,
  type ArithmeticOperator,
  and,
  COMPARISONS,
  type ComparisonOperator,
  leftBlock,
  type Numbers,
  or,
  out,
  readOperand,
  rightBlock,
  tellNaFromNan,
  wholes,
} from "./operators.ts";

// Each block is taken through a whole expression, so that no partial result leaves the cache.

/** An array with one number or one for each row, or an operation on doubles. */
export type Term = Numbers | Formula;

interface Operation<Operator, Operand> {
  readonly operator: Operator;
  readonly left: Operand;
  readonly right: Operand;
}

export interface Formula extends Operation<ArithmeticOperator, Term> {}

interface Junction extends Operation<"&" | "|", Condition> {}

/** The array is a logical value for each row. */
export type Condition =
  | Int32Array
  | Junction
  | Operation<ComparisonOperator, Term>
  | { readonly operator: "!"; readonly operand: Condition }
  | { readonly operator: "is.na"; readonly operand: Term }
  | { readonly operator: "between"; readonly operand: Term; readonly lower: number; readonly upper: number };

export function calculateFormula(formula: Formula, rowCount: number): Float64Array {
  const result = borrow(Float64Array, rowCount);
  formulaKernel({ formula, result }, partsFor(rowCount));
  return result;
}

/** The rows at which the condition is TRUE, in order. */
export function rowsMeeting(condition: Condition, rowCount: number): Int32Array {
  const found = borrow(Int32Array, rowCount);
  const counts = new Int32Array(partsFor(rowCount));
  conditionKernel({ condition, found, counts }, counts.length);
  const rows = borrow(
    Int32Array,
    counts.reduce((sum, count) => sum + count),
  );
  for (let part = 0, at = 0; part < counts.length; at += counts[part++]) {
    const start = partStart(rowCount, part, counts.length);
    rows.set(found.subarray(start, start + counts[part]), at);
  }
  giveBack(found);
  return rows;
}

const formulaKernel = defineKernel<{ readonly formula: Formula; readonly result: Float64Array }>(
  "formula",
  ({ formula, result }, part, partCount) => {
    const end = partStart(result.length, part + 1, partCount);
    for (let start = partStart(result.length, part, partCount); start < end; start += BLOCK) {
      const count = Math.min(BLOCK, end - start);
      calculate(formula, start, count, 0);
      copyOut(out, result, start, count);
    }
  },
);

/** Each part lists its rows from its own start in `found` on. */
const conditionKernel = defineKernel<
  { readonly condition: Condition } & Readonly<Record<"found" | "counts", Int32Array>>
>("condition", ({ condition, found, counts }, part, partCount) => {
  const first = partStart(found.length, part, partCount);
  const end = partStart(found.length, part + 1, partCount);
  let at = first;
  for (let start = first; start < end; start += BLOCK) {
    const count = Math.min(BLOCK, end - start);
    decide(condition, start, count, 0);
    const met = listMet(start, count);
    for (let k = 0; k < met; k++) found[at++] = wholes[k];
  }
  counts[part] = at - first;
});

/** Replaces the flags by the rows that are TRUE, and says how many those are. */
function listMet(start: number, count: number): number {
  let met = 0;
  for (let i = 0; i < count; i++) {
    const isTrue = wholes[i] & 1;
    wholes[met] = start + i;
    met += isTrue;
  }
  return met;
}

// For each depth, the left operand while the right one is worked out.
const waitingNumbers: Float64Array[] = [];
const waitingFlags: Int32Array[] = [];

/** Leaves the numbers in `out`. */
function calculate(formula: Formula, start: number, count: number, depth: number): void {
  readOperands(formula, start, count, depth);
  ARITHMETIC[formula.operator](count);
  tellNaFromNan(count);
}

function readOperands({ left, right }: Operation<string, Term>, start: number, count: number, depth: number): void {
  readTerm(leftBlock, left, start, count, depth);
  if (ArrayBuffer.isView(right)) readTerm(rightBlock, right, start, count, depth);
  else {
    waitingNumbers[depth] ??= new Float64Array(BLOCK);
    waitingNumbers[depth].set(leftBlock.values);
    readTerm(rightBlock, right, start, count, depth + 1);
    leftBlock.values.set(waitingNumbers[depth]);
  }
}

function readTerm(block: DoubleBlock, term: Term, start: number, count: number, depth: number): void {
  if (ArrayBuffer.isView(term)) readOperand(block, term, start, count, true);
  else {
    calculate(term, start, count, depth);
    block.values.set(out);
  }
}

const leftFlags = new Int32Array(BLOCK);
const numbers = leftBlock.values;

/** Leaves the flags in `wholes`. */
function decide(condition: Condition, start: number, count: number, depth: number): void {
  if (ArrayBuffer.isView(condition)) {
    copyIn(wholes, condition, start, count);
    return;
  }
  switch (condition.operator) {
    case "&":
    case "|":
      join(condition, start, count, depth);
      break;
    case "!":
      decide(condition.operand, start, count, depth);
      for (let i = 0; i < count; i++) wholes[i] ^= +(wholes[i] !== NA_INTEGER);
      break;
    case "is.na":
      readTerm(leftBlock, condition.operand, start, count, 0);
      for (let i = 0; i < count; i++) wholes[i] = +Number.isNaN(numbers[i]);
      break;
    case "between":
      readTerm(leftBlock, condition.operand, start, count, 0);
      flagBetween(condition.lower, condition.upper, count);
      break;
    default:
      compare(condition, start, count);
  }
}

function compare(comparison: Operation<ComparisonOperator, Term>, start: number, count: number): void {
  const { operator, left, right } = comparison;
  const bound = right instanceof Float64Array || right instanceof Int32Array ? wholeNumberIn(right) : null;
  if (left instanceof Int32Array && left.length > 1 && bound !== null) {
    const lowest = operator === ">" ? bound + 1 : operator === "<" || operator === "<=" ? -MAX_INTEGER : bound;
    const highest = operator === "<" ? bound - 1 : operator === ">" || operator === ">=" ? MAX_INTEGER : bound;
    copyIn(wholes, left, start, count);
    flagIntegers(lowest, highest, operator === "!=" ? 1 : 0, count);
  } else {
    readOperands(comparison, start, count, 0);
    COMPARISONS[operator](count);
  }
}

function wholeNumberIn(numbers: Numbers): number | null {
  return numbers.length === 1 && Number.isInteger(numbers[0]) && Math.abs(numbers[0]) < MAX_INTEGER ? numbers[0] : null;
}

/** The commonest filter of all needs no doubles. */
function flagIntegers(lowest: number, highest: number, inversion: number, count: number): void {
  for (let i = 0; i < count; i++) {
    const value = wholes[i];
    wholes[i] = value === NA_INTEGER ? NA_INTEGER : (+(value >= (lowest | 0)) & +(value <= (highest | 0))) ^ inversion;
  }
}

function flagBetween(lower: number, upper: number, count: number): void {
  for (let i = 0; i < count; i++) {
    wholes[i] = Number.isNaN(numbers[i]) ? NA_INTEGER : +(numbers[i] >= lower) & +(numbers[i] <= upper);
  }
}

function join({ operator, left, right }: Junction, start: number, count: number, depth: number): void {
  decide(left, start, count, depth);
  waitingFlags[depth] ??= new Int32Array(BLOCK);
  waitingFlags[depth].set(wholes);
  decide(right, start, count, depth + 1);
  leftFlags.set(waitingFlags[depth]);
  if (operator === "&") for (let i = 0; i < count; i++) wholes[i] = and(leftFlags[i], wholes[i]);
  else for (let i = 0; i < count; i++) wholes[i] = or(leftFlags[i], wholes[i]);
}
