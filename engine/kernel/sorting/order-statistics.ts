/** Rearranges numbers, none of them NaN, so that each of these positions holds what it would after sorting. */
export function placeOrderStatistics(values: Float64Array, positions: readonly number[]): void {
  const place = (start: number, end: number, wanted: readonly number[]): void => {
    if (wanted.length === 0) return;
    const middle = wanted.length >> 1;
    select(values, start, end, wanted[middle]);
    place(start, wanted[middle], wanted.slice(0, middle));
    place(wanted[middle] + 1, end, wanted.slice(middle + 1));
  };
  place(
    0,
    values.length,
    [...new Set(positions)].sort((a, b) => a - b),
  );
}

/** Puts at `target` the value that belongs there, with none greater before it and none less after it. */
export function select(values: Float64Array, from: number, to: number, target: number): void {
  let start = from;
  let end = to;
  // Unlucky pivots would take quadratic time, so after too many the rest is sorted.
  for (let rounds = 0; end - start > 1; rounds++) {
    if (rounds > 64) return void values.subarray(start, end).sort();
    const a = values[start];
    const b = values[(start + end) >>> 1];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[end - 1]));
    let split = moveBelow(values, start, end, pivot);
    if (split === start) {
      split = moveEqual(values, start, end, pivot);
      if (target < split) return;
    }
    if (target < split) end = split;
    else start = split;
  }
}

// These swap at every step and count by the comparison, as a branch on random data is wrong half the time.

function moveBelow(values: Float64Array, start: number, end: number, pivot: number): number {
  let split = start;
  for (let i = start; i < end; i++) {
    const value = values[i];
    values[i] = values[split];
    values[split] = value;
    split += +(value < pivot);
  }
  return split;
}

function moveEqual(values: Float64Array, start: number, end: number, pivot: number): number {
  let split = start;
  for (let i = start; i < end; i++) {
    const value = values[i];
    values[i] = values[split];
    values[split] = value;
    split += +(value === pivot);
  }
  return split;
}
