import { asDouble, asInteger } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { warn } from "../../vector/errors.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { allocate } from "../../vector/memory.ts";
import { MAX_INTEGER } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import { fitsInteger64, greater64, lesser64 } from "../elementwise/arithmetic64.ts";
import type { Grouping } from "../grouping/group.ts";
import { additionError, settled } from "../reducing/compensated.ts";
import { multiplyExactly } from "../reducing/sums.ts";
import { borrow } from "../scratch.ts";

export type Cumulative = "cumsum" | "cumprod" | "cummin" | "cummax";

/** Row `i` is in group `groups[i & groupMask]`, so that a single group needs no long array. */
type Scan = (
  values: Float64Array,
  groups: Int32Array,
  groupMask: number,
  groupCount: number,
  out: Float64Array,
) => void;

// Once a group has met NA or NaN, each of these gives some NaN for the rest of it.
const SCANS: Record<Cumulative, Scan> = {
  cumsum(values, groups, groupMask, groupCount, out) {
    const state = allocate(Float64Array, 2 * groupCount);
    for (let row = 0; row < values.length; row++) {
      const at = 2 * groups[row & groupMask];
      const old = state[at];
      const sum = old + values[row];
      const error = state[at + 1] + additionError(old, values[row], sum);
      state[at] = sum;
      state[at + 1] = error;
      out[row] = settled(sum, error);
    }
  },
  cumprod(values, groups, groupMask, groupCount, out) {
    const products = allocate(Float64Array, groupCount).fill(1);
    const errors = allocate(Float64Array, groupCount);
    for (let row = 0; row < values.length; row++) {
      const group = groups[row & groupMask];
      multiplyExactly(products, errors, group, values[row]);
      out[row] = products[group] + errors[group];
    }
  },
  cummin(values, groups, groupMask, groupCount, out) {
    const least = allocate(Float64Array, groupCount).fill(Infinity);
    for (let row = 0; row < values.length; row++) {
      const group = groups[row & groupMask];
      out[row] = least[group] = Math.min(least[group], values[row]);
    }
  },
  cummax(values, groups, groupMask, groupCount, out) {
    const greatest = allocate(Float64Array, groupCount).fill(-Infinity);
    for (let row = 0; row < values.length; row++) {
      const group = groups[row & groupMask];
      out[row] = greatest[group] = Math.max(greatest[group], values[row]);
    }
  },
};

const STEPS64: Record<Cumulative, (a: bigint, b: bigint) => bigint> = {
  cumsum: (a, b) => a + b,
  cumprod: (a, b) => a * b,
  cummin: lesser64,
  cummax: greater64,
};

/** The running sum, product, least or greatest within each group. The result has no attributes. */
export function cumulate(name: Cumulative, input: Vector, grouping: Grouping): Vector {
  if (input instanceof Integer64Vector) return cumulate64(STEPS64[name], input, grouping);
  const doubles = asDouble(input);
  const result = new DoubleVector(borrow(Float64Array, input.length));
  const [groups, groupMask] = grouping.groupCount === 1 ? [new Int32Array(1), 0] : [grouping.groupOfRow, -1];
  SCANS[name](doubles.values, groups, groupMask, grouping.groupCount, result.values);
  const staysWhole = name !== "cumprod" && (input.type === "integer" || input.type === "logical");
  const overflowed = settleMissing(
    doubles,
    result,
    groups,
    groupMask,
    grouping.groupCount,
    staysWhole ? MAX_INTEGER : Infinity,
  );
  if (overflowed) warn("a running sum beyond the integer range became NA: use cumsum(as.numeric(x))");
  return staysWhole ? asInteger(result) : result;
}

const AFTER_NA = 1;
const AFTER_NAN = 2;

/** Makes the rest of a group NA or NaN, as its first missing value is, and NA once it has passed `limit`. */
function settleMissing(
  input: DoubleVector,
  result: DoubleVector,
  groups: Int32Array,
  groupMask: number,
  groupCount: number,
  limit: number,
): boolean {
  const { values } = result;
  let row = 0;
  while (row < values.length && Math.abs(values[row]) <= limit) row++;
  if (row === values.length) return false;
  const fates = allocate(Uint8Array, groupCount);
  let overflowed = false;
  for (; row < values.length; row++) {
    const group = groups[row & groupMask];
    if (fates[group] === 0) {
      if (Math.abs(values[row]) <= limit) continue;
      const overflows = !Number.isNaN(values[row]);
      overflowed ||= overflows;
      fates[group] = overflows || input.get(row) === null ? AFTER_NA : AFTER_NAN;
    }
    result.set(row, fates[group] === AFTER_NA ? null : Number.NaN);
  }
  return overflowed;
}

function cumulate64(step: (a: bigint, b: bigint) => bigint, input: Integer64Vector, grouping: Grouping): Vector {
  const { groupCount, groupOfRow } = grouping;
  const totals = new Array<bigint | null | undefined>(groupCount).fill(undefined);
  let overflowed = false;
  const result = Integer64Vector.build(input.length, (row) => {
    const [total, value] = [totals[groupOfRow[row]], input.get(row)];
    const next = total === null || value === null ? null : total === undefined ? value : step(total, value);
    const fits = next === null || fitsInteger64(next);
    overflowed ||= !fits;
    totals[groupOfRow[row]] = fits ? next : null;
    return fits ? next : null;
  });
  if (overflowed) warn("a result that integer64 cannot hold became NA");
  return result;
}
