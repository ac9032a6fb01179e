import { partStart } from "./parts.ts";
import { defineKernel } from "./pool.ts";

// Only TRUE has its lowest bit set, so neither loop branches on the data.

export const countTrueKernel = defineKernel<{ readonly mask: Int32Array; readonly counts: Int32Array }>(
  "count true",
  ({ mask, counts }, part, partCount) => {
    const end = partStart(mask.length, part + 1, partCount);
    let count = 0;
    for (let i = partStart(mask.length, part, partCount); i < end; i++) count += mask[i] & 1;
    counts[part] = count;
  },
);

/** `ends` says where in `rows` the share of each part ends. */
export const listTrueKernel = defineKernel<{
  readonly mask: Int32Array;
  readonly ends: Int32Array;
  readonly rows: Int32Array;
}>("list true", ({ mask, ends, rows }, part, partCount) => {
  const end = ends[part];
  let at = part === 0 ? 0 : ends[part - 1];
  for (let i = partStart(mask.length, part, partCount); at < end; i++) {
    rows[at] = i;
    at += mask[i] & 1;
  }
});
