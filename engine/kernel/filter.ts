import type { LogicalVector } from "../vector/logical.ts";
import { countTrueKernel, listTrueKernel } from "./filter.kernel.ts";
import { partsFor } from "./parts.ts";
import { borrow } from "./scratch.ts";

/** The rows that hold TRUE, in order. */
export function whichTrue({ values: mask }: LogicalVector): Int32Array {
  const partCount = partsFor(mask.length);
  const counts = new Int32Array(partCount);
  countTrueKernel({ mask, counts }, partCount);
  for (let part = 1; part < partCount; part++) counts[part] += counts[part - 1];
  const rows = borrow(Int32Array, counts[partCount - 1]);
  listTrueKernel({ mask, ends: counts, rows }, partCount);
  return rows;
}
