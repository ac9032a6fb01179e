import { expect, test } from "vitest";
import type { Axis, Unit } from "../../../engine/workspace/protocol.ts";
import { ticksOf, valueText } from "./ticks.ts";

const NEW_YORK: Unit = { kind: "time", zone: "America/New_York" };
const seconds = (text: string): number => Date.parse(text) / 1000;

function ticks(domain: [number, number], unit: Unit = { kind: "number" }, isLog = false) {
  return ticksOf({ domain, unit, isLog, ticks: null } as Axis, 5);
}

const labels = (...args: Parameters<typeof ticks>): string[] => ticks(...args).map(({ label }) => label);

test("numbers are round, and years have no comma", () => {
  expect(labels([1998, 2021])).toEqual(["2000", "2005", "2010", "2015", "2020"]);
  expect(labels([0.31, -0.01])).toEqual(["0", "0.05", "0.1", "0.15", "0.2", "0.25", "0.3"]);
  expect(labels([0, 2.1e6])).toEqual(["0", "500K", "1M", "1.5M", "2M"]);
  expect(labels([0.5, 2000], { kind: "number" }, true)).toEqual(["1", "10", "100", "1K"]);
});

test("times are round in their own zone, across a change of the clocks", () => {
  const days = ticks([seconds("2024-03-09T00:00Z"), seconds("2024-03-13T00:00Z")], NEW_YORK);
  expect(days.slice(0, 3)).toEqual([
    { at: seconds("2024-03-09T05:00Z"), label: "Mar 9\n2024" },
    { at: seconds("2024-03-10T05:00Z"), label: "Mar 10" },
    { at: seconds("2024-03-11T04:00Z"), label: "Mar 11" },
  ]);
  expect(valueText(seconds("2024-07-01T00:30Z"), NEW_YORK)).toBe("2024-06-30 20:30:00 America/New_York");
});

test("dates name the year where it changes", () => {
  expect(labels([18200, 18600], { kind: "date" })).toEqual(["Jan\n2020", "Apr", "Jul", "Oct"]);
  expect(labels([0, 18600], { kind: "date" })).toEqual(["1970", "1980", "1990", "2000", "2010", "2020"]);
});
