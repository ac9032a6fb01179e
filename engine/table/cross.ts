import { groupRows } from "../kernel/grouping/group.ts";
import { gather } from "../kernel/moving/gather.ts";
import { RError } from "../vector/errors.ts";
import { allocate, MAX_LENGTH } from "../vector/memory.ts";
import type { Vector } from "../vector/vector.ts";

/** Every combination of the vectors' elements, with the last vector changing fastest. */
export function crossJoin(vectors: readonly Vector[]): Vector[] {
  const rowCount = vectors.reduce((product, vector) => product * vector.length, 1);
  if (rowCount > MAX_LENGTH)
    throw new RError(`there would be ${rowCount} combinations, and a table holds at most ${MAX_LENGTH} rows`);
  const rows = allocate(Int32Array, rowCount);
  let run = rowCount;
  return vectors.map((vector) => {
    const period = run;
    run = rowCount === 0 ? 0 : run / vector.length;
    for (let k = 0; k * run < period; k++) rows.fill(k, k * run, (k + 1) * run);
    for (let filled = period; filled < rowCount; filled *= 2) rows.copyWithin(filled, 0, filled);
    return gather(vector, rows);
  });
}

/** Each value once, in the order of first appearance or else sorted. */
export function distinctValues(vector: Vector, sorted: boolean): Vector {
  return gather(vector, groupRows([vector], { sorted }).firstRow);
}
