import { expect, test } from "vitest";
import type { Histogram } from "../../../engine/workspace/protocol.ts";
import { isPicked, pickOfBins } from "./brush.ts";

const bound = (at: number | null) => (at === null ? null : { at, code: String(at), label: String(at) });

function histogramOf(isDiscrete: boolean, ...spans: (number | null)[][]): Histogram {
  const bins = spans.map(([from, to]) => ({ from: bound(from), to: bound(to), count: 1 }));
  return { kind: "histogram", bins, isDiscrete, ends: ["", ""] };
}

test.each([
  histogramOf(false, [null, 0], [0, 10], [10, 20], [20, null]),
  histogramOf(true, [null, 0], [1, 1], [2, 2], [3, null]),
  histogramOf(true, [1, 1], [2, 2], [3, 3], [4, 4]),
])("a brush is drawn on the bars that made it", (histogram) => {
  const { bins, isDiscrete } = histogram;
  expect(pickOfBins(histogram, 3, 0)).toBeNull();
  for (const [first, last] of [
    [0, 0],
    [0, 2],
    [1, 1],
    [1, 2],
    [2, 3],
    [3, 3],
  ]) {
    const pick = pickOfBins(histogram, last, first);
    expect(bins.map((bin) => isPicked(bin, isDiscrete, pick))).toEqual(bins.map((_, i) => i >= first && i <= last));
  }
});
