import { keepKind } from "../../vector/attributes.ts";
import { isNumberLike } from "../../vector/coerce.ts";
import { isAtomic } from "../../vector/list.ts";
import type { LogicalVector } from "../../vector/logical.ts";
import type { Vector } from "../../vector/vector.ts";
import type { Grouping } from "../grouping/group.ts";
import { groupDistinctCounts } from "./distinct.kernel.ts";
import { type Extreme, groupExtremePositions, groupExtremes } from "./extremes.ts";
import { groupMedians } from "./median.kernel.ts";
import { groupCovariances, groupDeviations, groupVariances } from "./moments.ts";
import { groupMeans, groupProducts, groupSums, groupTruths, groupWeightedMeans } from "./sums.ts";

/** An R function that gives one value, computed for all groups at once. */
export interface Reduction {
  readonly arity: number;
  /** Whether the R function has the argument `na.rm`. */
  readonly hasNaRm: boolean;
  /** False where the R function would fail or call a method of its own. */
  accepts(inputs: readonly Vector[]): boolean;
  reduce(inputs: readonly Vector[], grouping: Grouping, options: { readonly naRm: boolean }): Vector;
}

type Test = (input: Vector) => boolean;
type Compute = (input: Vector, grouping: Grouping, naRm: boolean) => Vector;

const isPlain: Test = (input) => !input.hasClass() && !input.attribute("dim");
const isPlainNumbers: Test = (input) => isNumberLike(input) && isPlain(input);
const isInteger64: Test = (input) => input.type === "integer64";

function hasClassAmong(...classes: string[]): Test {
  return (input) => isNumberLike(input) && classes.includes(input.classes()[0]);
}

const isDuration = hasClassAmong("difftime");
const isMoment = hasClassAmong("Date", "POSIXct");
const isOrdinal = hasClassAmong("Date", "IDate", "POSIXct", "ITime", "difftime", "ordered");
const isPlainText: Test = (input) => input.type === "character" && isPlain(input);

function unary(compute: Compute, tests: readonly Test[], hasNaRm = true): Reduction {
  return {
    arity: 1,
    hasNaRm,
    accepts: ([input]) => tests.some((test) => test(input)),
    reduce: ([input], grouping, { naRm }) => compute(input, grouping, naRm),
  };
}

function binary(reduce: Reduction["reduce"], hasNaRm: boolean): Reduction {
  return { arity: 2, hasNaRm, accepts: (inputs) => inputs.every(isPlainNumbers), reduce };
}

/** For results that are dates, durations or levels if the input is. */
function keepingClass(compute: Compute): Compute {
  return (input, grouping, naRm) => {
    const result = compute(input, grouping, naRm);
    return input.hasClass() ? keepKind(result, input) : result;
  };
}

function extremes(extreme: Extreme): Reduction {
  const compute = keepingClass((input, grouping, naRm) => groupExtremes(extreme, input, grouping, naRm));
  return unary(compute, [isPlainNumbers, isPlainText, isInteger64, isOrdinal]);
}

/** NA stands for the empty result of a group with no values. */
function extremePositions(extreme: Extreme): Reduction {
  const test: Test = (input) => (isPlainNumbers(input) || isOrdinal(input)) && input.length > 0;
  return unary((input, grouping) => groupExtremePositions(extreme, input, grouping), [test], false);
}

function truths(decisive: boolean): Reduction {
  const compute: Compute = (input, grouping, naRm) => groupTruths(input as LogicalVector, grouping, naRm, decisive);
  return unary(compute, [(input) => input.type === "logical" && isPlain(input)]);
}

/**
 * Each gives what its R function gives for each group, except where data.table keeps a column to one type:
 * a median is always a double, and the least or greatest of no values is NA.
 */
export const REDUCTIONS: ReadonlyMap<string, Reduction> = new Map([
  ["sum", unary(keepingClass(groupSums), [isPlainNumbers, isInteger64, isDuration])],
  ["prod", unary(groupProducts, [isPlainNumbers, isInteger64])],
  ["mean", unary(keepingClass(groupMeans), [isPlainNumbers, isMoment, isDuration])],
  ["median", unary(keepingClass(groupMedians), [isPlainNumbers, isMoment, isDuration])],
  ["min", extremes("min")],
  ["max", extremes("max")],
  ["which.min", extremePositions("min")],
  ["which.max", extremePositions("max")],
  ["var", unary(groupVariances, [isPlainNumbers])],
  ["sd", unary(groupDeviations, [isPlainNumbers])],
  ["cor", binary(([x, y], grouping) => groupCovariances("cor", x, y, grouping), false)],
  ["cov", binary(([x, y], grouping) => groupCovariances("cov", x, y, grouping), false)],
  ["weighted.mean", binary(([x, w], grouping, { naRm }) => groupWeightedMeans(x, w, grouping, naRm), true)],
  ["any", truths(true)],
  ["all", truths(false)],
  ["uniqueN", unary(groupDistinctCounts, [(input) => isAtomic(input) && !input.attribute("dim")])],
]);
