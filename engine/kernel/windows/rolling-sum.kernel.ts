import { setNaAt, wordsOf } from "../../vector/missing.ts";
import { partStart } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { additionError, exactQuotient, settled } from "../reducing/compensated.ts";

export interface RollingSumJob {
  readonly values: Float64Array;
  readonly width: number;
  readonly divides: boolean;
  readonly naRm: boolean;
  /** One for each whole window, in order. */
  readonly result: Float64Array;
}

/**
 * Sums or means of windows of one width. The values are cut into stretches of that width, so that a window is the
 * end of one stretch and the start of the next, and nothing is ever subtracted.
 */
export const rollingSumKernel = defineKernel<RollingSumJob>("rolling sum", (job, part, partCount) => {
  const stretchCount = Math.ceil(job.result.length / job.width);
  const ends = new Float64Array(3 * job.width);
  const words = wordsOf(job.result);
  const last = partStart(stretchCount, part + 1, partCount);
  for (let stretch = partStart(stretchCount, part, partCount); stretch < last; stretch++) {
    sumEnds(job.values, stretch * job.width, job.width, ends);
    joinStarts(job, stretch * job.width, ends, words);
  }
});

/** From each row to the end of the stretch: the sum, its error, and how many values are not missing. */
function sumEnds(values: Float64Array, first: number, width: number, ends: Float64Array): void {
  let sum = 0;
  let error = 0;
  let count = 0;
  for (let k = width - 1; k >= 0; k--) {
    const value = values[first + k];
    if (!Number.isNaN(value)) {
      const next = sum + value;
      error += additionError(sum, value, next);
      sum = next;
      count++;
    }
    ends[3 * k] = sum;
    ends[3 * k + 1] = error;
    ends[3 * k + 2] = count;
  }
}

function joinStarts(
  { values, width, divides, naRm, result }: RollingSumJob,
  first: number,
  ends: Float64Array,
  words: Int32Array,
): void {
  const windowCount = Math.min(width, result.length - first);
  let sum = 0;
  let error = 0;
  let count = 0;
  for (let k = 0; k < windowCount; k++) {
    const value = values[first + width + k - 1];
    if (k > 0 && !Number.isNaN(value)) {
      const next = sum + value;
      error += additionError(sum, value, next);
      sum = next;
      count++;
    }
    const present = ends[3 * k + 2] + count;
    const total = ends[3 * k] + sum;
    const lost = ends[3 * k + 1] + error + additionError(ends[3 * k], sum, total);
    if (present < width && !naRm) setNaAt(words, first + k);
    else if (divides) result[first + k] = present === 0 ? Number.NaN : exactQuotient(total, lost, present);
    else result[first + k] = settled(total, lost);
  }
}
