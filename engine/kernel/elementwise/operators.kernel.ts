import { BLOCK, copyOut } from "../blocks.ts";
import { partStart } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import {
  ARITHMETIC,
  type ArithmeticOperator,
  and,
  COMPARISONS,
  type ComparisonOperator,
  type LogicOperator,
  leftBlock,
  type Numbers,
  narrow,
  or,
  out,
  readOperand,
  rightBlock,
  tellNaFromNan,
  wholes,
  xor,
} from "./operators.ts";

/** Each operand has the length of the result, or one element. */
interface BinaryJob<Operator, Operand, Result> {
  readonly operator: Operator;
  readonly left: Operand;
  readonly right: Operand;
  readonly result: Result;
}

/** Reads a part's operands a block at a time, for `operate` to work on. */
function eachBlock(
  { left, right, result }: BinaryJob<string, Numbers, Numbers>,
  part: number,
  partCount: number,
  operate: (start: number, count: number) => void,
): void {
  const first = partStart(result.length, part, partCount);
  const end = partStart(result.length, part + 1, partCount);
  for (let start = first; start < end; start += BLOCK) {
    const count = Math.min(BLOCK, end - start);
    readOperand(leftBlock, left, start, count, start === first);
    readOperand(rightBlock, right, start, count, start === first);
    operate(start, count);
  }
}

/** Sets `overflowed[0]` if an integer result does not fit. `result` may be one of the operands. */
export const arithmeticKernel = defineKernel<
  BinaryJob<ArithmeticOperator, Numbers, Numbers> & { readonly overflowed: Int32Array }
>("arithmetic", (job, part, partCount) => {
  const { operator, result, overflowed } = job;
  eachBlock(job, part, partCount, (start, count) => {
    ARITHMETIC[operator](count);
    if (result instanceof Float64Array) {
      tellNaFromNan(count);
      copyOut(out, result, start, count);
    } else {
      if (!narrow(count)) overflowed[0] = 1;
      copyOut(wholes, result, start, count);
    }
  });
});

export const comparisonKernel = defineKernel<BinaryJob<ComparisonOperator, Numbers, Int32Array>>(
  "comparison",
  (job, part, partCount) =>
    eachBlock(job, part, partCount, (start, count) => {
      COMPARISONS[job.operator](count);
      copyOut(wholes, job.result, start, count);
    }),
);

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
