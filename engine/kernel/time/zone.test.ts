import { expect, test } from "vitest";
import { Zone } from "./zone.ts";

const seconds = (text) => Date.parse(text) / 1000;
const newYork = Zone.named("America/New_York");

test("a change of the clocks is found to the second", () => {
  const change = seconds("2024-03-10T07:00:00Z");
  expect(newYork.regimeAt(change - 1)).toMatchObject({ offset: -18000, isDst: false, abbreviation: "EST" });
  expect(newYork.regimeAt(change)).toMatchObject({ offset: -14400, isDst: true, abbreviation: "EDT" });
});

test("a repeated hour is its first, unless standard time is asked for", () => {
  const local = seconds("2024-11-03T01:30:00Z");
  expect(newYork.fromLocal(local)).toBe(seconds("2024-11-03T05:30:00Z"));
  expect(newYork.fromLocal(local, false)).toBe(seconds("2024-11-03T06:30:00Z"));
});

test("a skipped hour is told apart", () => {
  expect(newYork.isSkipped(seconds("2024-03-10T02:30:00Z"))).toBe(true);
  expect(newYork.isSkipped(seconds("2024-03-10T03:00:00Z"))).toBe(false);
});

test("a zone without an abbreviation shows its offset", () => {
  expect(Zone.named("Asia/Kathmandu").regimeAt(1.7e9).abbreviation).toBe("+0545");
});

test.each(["Mars/Olympus", "PST"])("%s is refused", (name) => {
  expect(() => Zone.named(name)).toThrow("no time zone");
});
