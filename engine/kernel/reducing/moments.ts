import { DoubleVector } from "../../vector/double.ts";
import { warn } from "../../vector/errors.ts";
import { allocate } from "../../vector/memory.ts";
import type { Vector } from "../../vector/vector.ts";
import { numbersOf } from "../elementwise/operands.ts";
import type { Grouping } from "../grouping/group.ts";
import { accumulate } from "./accumulate.kernel.ts";
import { exactQuotient, settled } from "./compensated.ts";
import { missingIn } from "./missing.ts";
import { presentMeans } from "./sums.ts";

// Two passes, the means and then the deviations from them: one pass would lose a small spread about a large mean.

export function groupVariances(input: Vector, grouping: Grouping, naRm: boolean): DoubleVector {
  const values = numbersOf(input);
  const { means, counts, tally } = presentMeans(values, grouping);
  const { state } = accumulate("squares", values, grouping, values, sideBySide(means, means));
  return DoubleVector.build(grouping.groupCount, (group) =>
    counts[group] < 2 || (!naRm && missingIn(tally, group) > 0)
      ? null
      : exactQuotient(state[2 * group], state[2 * group + 1], counts[group] - 1),
  );
}

export function groupDeviations(input: Vector, grouping: Grouping, naRm: boolean): DoubleVector {
  const variances = groupVariances(input, grouping, naRm);
  return DoubleVector.build(variances.length, (i) =>
    variances.get(i) === null ? null : Math.sqrt(variances.values[i]),
  );
}

/** Pearson's correlation or the covariance. A group with an NA in either input gives NA. */
export function groupCovariances(
  measure: "cor" | "cov",
  left: Vector,
  right: Vector,
  grouping: Grouping,
): DoubleVector {
  const [x, y] = [numbersOf(left), numbersOf(right)];
  const [ofX, ofY] = [presentMeans(x, grouping), presentMeans(y, grouping)];
  const { state } = accumulate("products", x, grouping, y, sideBySide(ofX.means, ofY.means));
  const sumAt = (at: number): number => settled(state[at], state[at + 1]);
  let sawConstant = false;
  const result = DoubleVector.build(grouping.groupCount, (group) => {
    const at = 6 * group;
    if (ofX.counts[group] < 2 || missingIn(ofX.tally, group) + missingIn(ofY.tally, group) > 0) return null;
    if (measure === "cov") return exactQuotient(state[at], state[at + 1], ofX.counts[group] - 1);
    if (state[at + 2] === 0 || state[at + 4] === 0) {
      sawConstant = true;
      return null;
    }
    const squared = sumAt(at + 2) * sumAt(at + 4);
    const fits = squared > 1e-300 && squared < Infinity;
    const scale = fits ? Math.sqrt(squared) : Math.sqrt(sumAt(at + 2)) * Math.sqrt(sumAt(at + 4));
    return Math.max(-1, Math.min(1, sumAt(at) / scale));
  });
  if (sawConstant) warn("values that never vary have no correlation, so it is NA");
  return result;
}

function sideBySide(left: Float64Array, right: Float64Array): Float64Array {
  const pairs = allocate(Float64Array, 2 * left.length);
  for (let i = 0; i < left.length; i++) {
    pairs[2 * i] = left[i];
    pairs[2 * i + 1] = right[i];
  }
  return pairs;
}
