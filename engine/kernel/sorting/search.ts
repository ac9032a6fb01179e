/** How many of the first `length` ascending numbers are below `value`, or with `orEqual` not above it. */
export function countBelow(
  ascending: Float64Array,
  value: number,
  orEqual: boolean,
  length = ascending.length,
): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value || (orEqual && ascending[middle] === value)) low = middle + 1;
    else high = middle;
  }
  return low;
}
