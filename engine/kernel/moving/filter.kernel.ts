import type { LogicalVector } from "../../vector/logical.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow } from "../scratch.ts";

/** The rows that hold TRUE, in order. */
export function whichTrue({ values }: LogicalVector): Int32Array {
  return rowsHolding(values, 1);
}

export function whichFalse({ values }: LogicalVector): Int32Array {
  return rowsHolding(values, 0);
}

function rowsHolding(values: Int32Array, wanted: number): Int32Array {
  const ends = new Int32Array(partsFor(values.length));
  countKernel({ values, wanted, counts: ends }, ends.length);
  for (let part = 1; part < ends.length; part++) ends[part] += ends[part - 1];
  const rows = borrow(Int32Array, ends[ends.length - 1]);
  listKernel({ values, wanted, ends, rows }, ends.length);
  return rows;
}

interface Filter {
  readonly values: Int32Array;
  readonly wanted: number;
}

// Neither loop branches on the data, as a branch would be wrong half the time.

const countKernel = defineKernel<Filter & { readonly counts: Int32Array }>(
  "count wanted",
  ({ values, wanted, counts }, part, partCount) => {
    const end = partStart(values.length, part + 1, partCount);
    let count = 0;
    for (let i = partStart(values.length, part, partCount); i < end; i++) count += +(values[i] === (wanted | 0));
    counts[part] = count;
  },
);

/** `ends` says where in `rows` the share of each part ends. */
const listKernel = defineKernel<Filter & Readonly<Record<"ends" | "rows", Int32Array>>>(
  "list wanted",
  ({ values, wanted, ends, rows }, part, partCount) => {
    const end = ends[part];
    let at = part === 0 ? 0 : ends[part - 1];
    for (let i = partStart(values.length, part, partCount); at < end; i++) {
      rows[at] = i;
      at += +(values[i] === (wanted | 0));
    }
  },
);
