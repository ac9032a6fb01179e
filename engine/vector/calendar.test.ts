import { expect, test } from "vitest";
import { civilFromDays, daysFromCivil, daysInMonth } from "./calendar.ts";

test("agrees with Date on both sides of the year 0", () => {
  for (let days = -1_000_000; days < 1_000_000; days += 97) {
    const date = new Date(days * 86_400_000);
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    expect(civilFromDays(days)).toEqual({ year, month, day });
    expect(daysFromCivil(year, month, day)).toBe(days);
  }
});

test("knows the length of February", () => {
  expect([1900, 2000, 2023, 2024].map((year) => daysInMonth(year, 2))).toEqual([28, 29, 28, 29]);
});
