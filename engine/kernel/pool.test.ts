import { expect, onTestFinished, test } from "vitest";
import { defineKernel, serve, useHelperThreads } from "./pool.ts";

const measure = defineKernel<{ columns: { values: Float64Array }[]; lengths: Float64Array }>(
  "measure",
  ({ columns, lengths }, part) => {
    lengths[part] = columns[0].values.length;
  },
);

// Memory that nothing touches costs nothing.
test.each([
  [2 ** 29 - 1, 1],
  [2 ** 29 + 1, 0],
])("a kernel sees all of %i doubles", (length, expectedPosts) => {
  let posts = 0;
  useHelperThreads(1, () => [
    {
      postMessage: (order) => {
        posts++;
        serve(structuredClone(order));
      },
      terminate: () => {},
    },
  ]);
  onTestFinished(() => useHelperThreads(0, () => []));
  const lengths = new Float64Array(2);
  measure({ columns: [{ values: new Float64Array(new SharedArrayBuffer(8 * length)) }], lengths }, 2);
  expect([...lengths, posts]).toEqual([length, length, expectedPosts]);
});
