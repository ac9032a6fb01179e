import { RError } from "../../../vector/errors.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { allocate } from "../../../vector/memory.ts";
import type { RandomStream } from "./mersenne-twister.ts";

/** R turns to the alias method when more than this many outcomes are reasonably likely. */
const MANY_OUTCOMES = 200;

/** Draws `size` rows with chances in proportion to `weights`. */
export function drawWeighted(stream: RandomStream, weights: Float64Array, size: number, replace: boolean): Int32Array {
  if (!weights.every((weight) => weight >= 0 && weight < Infinity)) {
    throw new RError("`prob` must hold finite numbers that are 0 or more, and no NA");
  }
  const possible = weights.reduce((count, weight) => count + (weight > 0 ? 1 : 0), 0);
  if (possible === 0 || (!replace && size > possible)) {
    throw new RError(`only ${possible} of the weights in \`prob\` are above 0, which is too few to draw ${size}`);
  }
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const chances = weights.map((weight) => weight / total);
  const drawn = allocate(Int32Array, size);
  const likely = chances.reduce((count, chance) => count + (chance * chances.length > 0.1 ? 1 : 0), 0);
  if (!replace) drawWithoutReplacement(stream, chances, drawn);
  else if (likely > MANY_OUTCOMES) drawByAlias(stream, chances, drawn);
  else drawByInversion(stream, chances, drawn);
  return drawn;
}

function drawByInversion(stream: RandomStream, chances: Float64Array, drawn: Int32Array): void {
  const rows = heapSortDescending(chances);
  for (let k = 1; k < chances.length; k++) chances[k] += chances[k - 1];
  for (let i = 0; i < drawn.length; i++) {
    checkInterruptAfter(chances.length);
    const target = stream.uniform();
    let k = 0;
    while (k < chances.length - 1 && target > chances[k]) k++;
    drawn[i] = rows[k];
  }
}

function drawWithoutReplacement(stream: RandomStream, chances: Float64Array, drawn: Int32Array): void {
  const rows = heapSortDescending(chances);
  let remaining = 1;
  for (let i = 0, last = chances.length - 1; i < drawn.length; i++, last--) {
    checkInterruptAfter(last);
    const target = remaining * stream.uniform();
    let k = 0;
    for (let mass = chances[0]; k < last && target > mass; mass += chances[k]) k++;
    drawn[i] = rows[k];
    remaining -= chances[k];
    chances.copyWithin(k, k + 1, last + 1);
    rows.copyWithin(k, k + 1, last + 1);
  }
}

/** Walker's alias method, as Ripley (1987) gives it. */
function drawByAlias(stream: RandomStream, chances: Float64Array, drawn: Int32Array): void {
  const count = chances.length;
  const shares = chances.map((chance) => chance * count);
  const aliases = new Int32Array(count);
  // Rows with less than a full share are at the front, and the others at the back.
  const queue = new Int32Array(count);
  let donor = count;
  for (let row = 0, front = 0; row < count; row++) queue[shares[row] < 1 ? front++ : --donor] = row;
  for (let k = 0; k < count - 1 && donor > 0 && donor < count; k++) {
    const giver = queue[donor];
    aliases[queue[k]] = giver;
    shares[giver] += shares[queue[k]] - 1;
    if (shares[giver] < 1) donor++;
  }
  for (let i = 0; i < drawn.length; i++) {
    const target = stream.rejects ? stream.index(count) + stream.uniform() : stream.uniform() * count;
    const row = Math.floor(target);
    drawn[i] = target < shares[row] + row ? row : aliases[row];
  }
}

/** Sorts in place and tells where each element was. Only a heap sort leaves equal chances in R's order. */
function heapSortDescending(values: Float64Array): Int32Array {
  const rows = Int32Array.from(values, (_, row) => row);
  const swap = (a: number, b: number): void => {
    [values[a], values[b], rows[a], rows[b]] = [values[b], values[a], rows[b], rows[a]];
  };
  const sink = (root: number, end: number): void => {
    checkInterruptAfter(64);
    for (let parent = root, child = 2 * root + 1; child < end; parent = child, child = 2 * child + 1) {
      if (child + 1 < end && values[child] > values[child + 1]) child++;
      if (values[parent] <= values[child]) return;
      swap(parent, child);
    }
  };
  for (let root = (values.length >> 1) - 1; root >= 0; root--) sink(root, values.length);
  for (let end = values.length - 1; end > 0; end--) {
    swap(0, end);
    sink(0, end);
  }
  return rows;
}
