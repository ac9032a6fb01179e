import fc from "fast-check";
import { expect, test } from "vitest";
import { ROW_HEIGHT, RowScale } from "./geometry.ts";

const BODY_HEIGHT = 330;
const rowCounts = fc.oneof(fc.integer({ min: 1, max: 500 }), fc.integer({ min: 1, max: 2 ** 31 - 1 }));

test("the ends of the scrollbar are the first and the last row", () => {
  fc.assert(
    fc.property(rowCounts, (rowCount) => {
      const scale = new RowScale(rowCount, BODY_HEIGHT);
      const bottom = Math.max(0, scale.scrolledHeight - BODY_HEIGHT - 0.4);
      expect(scale.scrolledHeight).toBeLessThan(17_000_000);
      expect(scale.rowsAt(scale.offsetAt(0)).start).toBe(0);
      expect(scale.offsetAt(bottom) + BODY_HEIGHT).toBe(Math.max(BODY_HEIGHT, rowCount * ROW_HEIGHT));
    }),
    { seed: 1 },
  );
});

test("any row can be brought into full view", () => {
  fc.assert(
    fc.property(rowCounts, fc.nat(), fc.nat(), (rowCount, pick, from) => {
      const scale = new RowScale(rowCount, BODY_HEIGHT);
      const row = pick % rowCount;
      const top = row * ROW_HEIGHT - scale.revealing(row, scale.clamp(from));
      expect(top).toBeGreaterThanOrEqual(0);
      expect(top + ROW_HEIGHT).toBeLessThanOrEqual(BODY_HEIGHT);
    }),
    { seed: 1 },
  );
});

test("a table that fits in an element scrolls pixel for pixel", () => {
  const scale = new RowScale(10_000, BODY_HEIGHT);
  expect([scale.isScaled, scale.offsetAt(1234), scale.scrollTopAt(1234)]).toEqual([false, 1234, 1234]);
});
