import { asDouble, asInteger } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { warn } from "../../vector/errors.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { allocate } from "../../vector/memory.ts";
import { MAX_INTEGER } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import { fitsInteger64 } from "../elementwise/arithmetic64.ts";
import { numbersOf } from "../elementwise/operands.ts";
import type { Numbers } from "../elementwise/operators.ts";
import type { Grouping } from "../grouping/group.ts";
import { giveBack } from "../scratch.ts";
import { accumulate, type MissingTally } from "./accumulate.kernel.ts";
import { exactQuotient, productError, settled } from "./compensated.ts";
import { missingIn, presentCounts, spreadMissing } from "./missing.ts";

/** The sums of integers are integers if all of them fit, and doubles if not. */
export function groupSums(input: Vector, grouping: Grouping, naRm: boolean): Vector {
  if (input instanceof Integer64Vector) return foldIntegers64(input, grouping, naRm, 0n, (a, b) => a + b);
  const values = numbersOf(input);
  const isWhole = values instanceof Int32Array;
  const { state, tally } = accumulate(isWhole ? "integerSum" : "doubleSum", values, grouping);
  const sums = allocate(Float64Array, grouping.groupCount);
  for (let group = 0; group < sums.length; group++) {
    sums[group] = isWhole ? state[group] : settled(state[2 * group], state[2 * group + 1]);
  }
  giveBack(state);
  const result = spreadMissing(new DoubleVector(sums), naRm ? null : tally);
  return isWhole && fitIntegers(sums) ? asInteger(result) : result;
}

function fitIntegers(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > MAX_INTEGER) return false;
  return true;
}

export interface PresentMeans {
  /** Of the values that are neither NA nor NaN. */
  readonly means: Float64Array;
  readonly counts: Int32Array;
  readonly tally: MissingTally;
}

export function presentMeans(values: Numbers, grouping: Grouping): PresentMeans {
  const isWhole = values instanceof Int32Array;
  const { state, tally } = accumulate(isWhole ? "integerSum" : "doubleSum", values, grouping);
  const counts = presentCounts(grouping, tally);
  const means = allocate(Float64Array, grouping.groupCount);
  for (let group = 0; group < means.length; group++) {
    const count = counts[group];
    means[group] = isWhole ? state[group] / count : exactQuotient(state[2 * group], state[2 * group + 1], count);
  }
  giveBack(state);
  return { means, counts, tally };
}

export function groupMeans(input: Vector, grouping: Grouping, naRm: boolean): DoubleVector {
  const { means, tally } = presentMeans(numbersOf(input), grouping);
  return spreadMissing(new DoubleVector(means), naRm ? null : tally);
}

/** A value whose weight is zero counts for nothing, even if it is NA. `naRm` looks at the values only. */
export function groupWeightedMeans(input: Vector, weights: Vector, grouping: Grouping, naRm: boolean): DoubleVector {
  const x = asDouble(input);
  const w = asDouble(weights).slice(0, weights.length);
  const products = new DoubleVector(allocate(Float64Array, x.length));
  for (let i = 0; i < x.length; i++) {
    if (naRm && x.isMissing(i)) w.values[i] = 0;
    if (w.values[i] === 0) continue;
    const product = x.values[i] * w.values[i];
    products.set(i, Number.isNaN(product) && (x.get(i) === null || w.get(i) === null) ? null : product);
  }
  const [top, bottom] = [products, w].map((each) => groupSums(each, grouping, false) as DoubleVector);
  return DoubleVector.build(top.length, (i) => (top.get(i) === null ? null : top.values[i] / bottom.values[i]));
}

export function groupProducts(input: Vector, grouping: Grouping, naRm: boolean): Vector {
  if (input instanceof Integer64Vector) return foldIntegers64(input, grouping, naRm, 1n, (a, b) => a * b);
  const { values } = asDouble(input);
  const { groupCount, groupOfRow } = grouping;
  const products = allocate(Float64Array, groupCount).fill(1);
  const errors = allocate(Float64Array, groupCount);
  let missed = false;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) missed = true;
    else multiplyExactly(products, errors, groupOfRow[row], values[row]);
  }
  for (let group = 0; group < groupCount; group++) products[group] += errors[group];
  return spreadMissing(
    new DoubleVector(products),
    missed && !naRm ? accumulate("doubleSum", values, grouping).tally : null,
  );
}

export function multiplyExactly(products: Float64Array, errors: Float64Array, at: number, factor: number): void {
  const product = products[at] * factor;
  const error = errors[at] * factor + productError(products[at], factor, product);
  products[at] = product;
  errors[at] = Number.isFinite(error) ? error : 0;
}

/** `any` if `decisive` is true, and `all` if it is false. */
export function groupTruths(input: LogicalVector, grouping: Grouping, naRm: boolean, decisive: boolean): LogicalVector {
  const { state: trues, tally } = accumulate("integerSum", input.values, grouping);
  const counts = decisive ? null : presentCounts(grouping, tally);
  return LogicalVector.build(grouping.groupCount, (group) => {
    if (counts ? trues[group] < counts[group] : trues[group] > 0) return decisive;
    return !naRm && missingIn(tally, group) > 0 ? null : !decisive;
  });
}

/** Combines the values of each group in turn. With no `initial` value, a group that has none gives NA. */
export function foldIntegers64(
  input: Integer64Vector,
  { groupCount, groupOfRow }: Grouping,
  naRm: boolean,
  initial: bigint | undefined,
  combine: (a: bigint, b: bigint) => bigint,
): Integer64Vector {
  const totals = new Array<bigint | null | undefined>(groupCount).fill(initial);
  let overflowed = false;
  for (let row = 0; row < input.length; row++) {
    const value = input.get(row);
    const total = totals[groupOfRow[row]];
    if (total === null || (value === null && naRm)) continue;
    const next = value === null || total === undefined ? value : combine(total, value);
    const fits = next === null || fitsInteger64(next);
    totals[groupOfRow[row]] = fits ? next : null;
    overflowed ||= !fits;
  }
  if (overflowed) warn("a result that integer64 cannot hold became NA");
  return Integer64Vector.build(groupCount, (group) => totals[group] ?? null);
}
