/** Below this length, sorting a stretch is quicker than partitioning it further. */
const SHORT_STRETCH = 32;

/**
 * Rearranges numbers, none of them NaN, so that each of these positions holds what it would after sorting.
 * This is Hoare's selection; it sorts instead when the pivots keep being poor.
 */
export function placeOrderStatistics(values: Float64Array, positions: readonly number[]): void {
  const place = (low: number, high: number, wanted: readonly number[], depthLeft: number): void => {
    if (wanted.length === 0) return;
    if (high - low < SHORT_STRETCH || depthLeft === 0) {
      values.subarray(low, high + 1).sort();
      return;
    }
    const [a, b, c] = [values[low], values[(low + high) >>> 1], values[high]];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    place(
      low,
      right,
      wanted.filter((position) => position <= right),
      depthLeft - 1,
    );
    place(
      left,
      high,
      wanted.filter((position) => position >= left),
      depthLeft - 1,
    );
  };
  place(0, values.length - 1, positions, 64);
}
