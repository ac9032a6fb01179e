import fc from "fast-check";
import { expect, test } from "vitest";
import { DoubleVector } from "../../vector/double.ts";
import { withWarnings } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import type { Vector } from "../../vector/vector.ts";
import { longLengths, makeColumn, recipes, shortLengths } from "../columns.fixture.ts";
import { type Grouping, groupRows, singleGroup } from "../grouping/group.ts";
import { type RollingStatistic, roll } from "../windows/rolling.ts";
import { shiftedRows } from "../windows/shift.ts";
import { WINDOWS } from "../windows/windows.ts";
import { REDUCTIONS } from "./reduce.ts";

type Value = number | null;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const mean = (values: readonly number[]): number => sum(values) / values.length;

function covariance(x: readonly number[], y: readonly number[]): Value {
  const [ofX, ofY] = [mean(x), mean(y)];
  return x.length < 2 ? null : sum(x.map((each, i) => (each - ofX) * (y[i] - ofY))) / (x.length - 1);
}

function median(values: readonly number[]): Value {
  const sorted = values.toSorted((a, b) => a - b);
  return values.length === 0 ? null : (sorted[(values.length - 1) >> 1] + sorted[values.length >> 1]) / 2;
}

/** Of values that are not missing. */
const NAIVE: Record<string, (values: readonly number[]) => Value> = {
  sum,
  mean,
  median,
  min: (values) => (values.length > 0 ? values.reduce((a, b) => Math.min(a, b)) : null),
  max: (values) => (values.length > 0 ? values.reduce((a, b) => Math.max(a, b)) : null),
  var: (values) => covariance(values, values),
  sd: (values) => (values.length < 2 ? null : Math.sqrt(covariance(values, values) as number)),
};

function naive(name: string, values: readonly Value[], naRm: boolean): Value {
  const present = values.filter((value) => value !== null);
  return naRm || present.length === values.length ? NAIVE[name](present) : null;
}

function expectClose(actual: Vector, expected: readonly Value[]): void {
  const differs = (wanted: Value, i: number): boolean => {
    const found = actual.get(i) === null ? null : Number(actual.get(i));
    if (found === null || wanted === null) return found !== wanted;
    return !Object.is(found, wanted) && !(Math.abs(found - wanted) <= 1e-9 * Math.max(1, Math.abs(wanted)));
  };
  const wrong = expected.findIndex(differs);
  expect(actual.length).toBe(expected.length);
  expect(wrong < 0 ? null : [actual.get(wrong), expected[wrong]]).toBeNull();
}

function rowsByGroup({ groupCount, groupOfRow }: Grouping): number[][] {
  const groups = Array.from({ length: groupCount }, (): number[] => []);
  for (const [row, group] of groupOfRow.entries()) groups[group].push(row);
  return groups;
}

const numbersIn = (column: Vector): Value[] => column.toArray().map((each) => (each === null ? null : Number(each)));
const inputs = recipes(["logical", "dense", "days", "close"]);
const keys = recipes(["dense"]);

function reduce(name: string, columns: readonly Vector[], grouping: Grouping, naRm = false): Vector {
  return withWarnings(
    () => {},
    () => REDUCTIONS.get(name)?.reduce(columns, grouping, { naRm }) as Vector,
  );
}

test.each([
  ["short", shortLengths, 120],
  ["long", longLengths, 2],
])("reductions of %s columns equal those of each group alone", { timeout: 300_000 }, (_, lengths, numRuns) => {
  const property = fc.property(inputs, keys, lengths, fc.boolean(), (input, key, length, naRm) => {
    const column = makeColumn(input, length);
    const values = numbersIn(column);
    const grouping = groupRows([makeColumn({ ...key, distinct: Math.min(key.distinct, 5000) }, length)]);
    const groups = rowsByGroup(grouping).map((rows) => rows.map((row) => values[row]));
    const expectEach = (name: string, of: (group: Value[]) => Value): void =>
      expectClose(reduce(name, [column], grouping, naRm), groups.map(of));
    for (const name of Object.keys(NAIVE)) expectEach(name, (group) => naive(name, group, naRm));
    expectEach("uniqueN", (group) => new Set(group.filter((value) => !naRm || value !== null)).size);
    expectEach("which.max", (group) => {
      const greatest = naive("max", group, true);
      return greatest === null ? null : group.indexOf(greatest) + 1;
    });
  });
  fc.assert(property, { seed: 6, numRuns, endOnFailure: true });
});

test("covariances equal those of each group alone", () => {
  const property = fc.property(inputs, inputs, keys, fc.nat(200), (left, right, key, length) => {
    const columns = [left, right].map((recipe) => makeColumn({ ...recipe, distinct: 300 }, length));
    const grouping = groupRows([makeColumn(key, length)]);
    const expected = rowsByGroup(grouping).map((rows) => {
      const [x, y] = columns.map((column) => numbersIn(column.take(rows)));
      return [...x, ...y].includes(null) ? null : covariance(x as number[], y as number[]);
    });
    expectClose(reduce("cov", columns, grouping), expected);
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});

test("a sum in many parts is still rounded only once", () => {
  const tenths = DoubleVector.build(1_000_000, () => 0.1);
  expect(reduce("sum", [tenths], singleGroup(tenths.length)).get(0)).toBe(100_000);
  expect(reduce("mean", [tenths], singleGroup(tenths.length)).get(0)).toBe(0.1);
});

test("NA outranks NaN, and one sum too large for an integer makes all of them doubles", () => {
  const grouping = groupRows([IntegerVector.from([1, 1, 2, 2])]);
  const odd = DoubleVector.from([Number.NaN, null, 1, Number.NaN]);
  for (const name of ["sum", "mean", "max"])
    expect(reduce(name, [odd], grouping).toArray()).toEqual([null, Number.NaN]);
  const sums = reduce("sum", [IntegerVector.from([2e9, 2e9, 1, null])], grouping);
  expect([sums.type, ...sums.toArray()]).toEqual(["double", 4e9, null]);
});

test("windows and shifts stay within their groups", () => {
  const property = fc.property(
    inputs,
    keys,
    fc.nat(100),
    fc.integer({ min: -3, max: 3 }),
    (input, key, length, lag) => {
      const column = makeColumn({ ...input, distinct: 300 }, length);
      const values = numbersIn(column);
      const grouping = groupRows([makeColumn(key, length)]);
      const groups = rowsByGroup(grouping);
      const eachRow = (of: (rows: number[], position: number) => Value): Value[] =>
        Array.from(grouping.groupOfRow, (group, row) => of(groups[group], groups[group].indexOf(row)));
      const apply = (name: string): Vector => WINDOWS.get(name)?.apply(column, grouping) as Vector;
      for (const name of ["sum", "min", "max"]) {
        const running = eachRow((rows, position) =>
          naive(
            name,
            rows.slice(0, position + 1).map((row) => values[row]),
            false,
          ),
        );
        expectClose(apply(`cum${name}`), running);
      }
      expectClose(
        apply("rev"),
        eachRow((rows, position) => values[rows[rows.length - 1 - position]]),
      );
      expect([...shiftedRows(grouping, lag)]).toEqual(eachRow((rows, position) => rows[position - lag] ?? -1));
    },
  );
  fc.assert(property, { seed: 8, numRuns: 150 });
});

test("a rolling statistic equals that of each window alone, whatever the widths", () => {
  const row = fc.record({ value: fc.option(fc.integer({ min: -9, max: 9 })), width: fc.integer({ min: 0, max: 7 }) });
  const options = fc.record({
    adaptive: fc.boolean(),
    partial: fc.boolean(),
    naRm: fc.boolean(),
    isLeft: fc.boolean(),
  });
  const property = fc.property(fc.array(row, { minLength: 1, maxLength: 40, size: "max" }), options, (rows, given) => {
    const values = rows.map(({ value }) => value);
    const widths = Int32Array.from(given.adaptive ? rows : rows.slice(0, 1), ({ width }) => width);
    const windows = { widths, align: given.isLeft ? "left" : "right", partial: given.partial } as const;
    for (const name of Object.keys(NAIVE) as RollingStatistic[]) {
      const expected = values.map((_, i) => {
        const width = widths[i % widths.length];
        const window = given.isLeft ? values.slice(i, i + width) : values.slice(Math.max(0, i + 1 - width), i + 1);
        if (window.length < width && !given.partial) return -1;
        const isEmpty = window.every((value) => value === null) && (given.naRm || window.length === 0);
        return (isEmpty && { min: Infinity, max: -Infinity }[name as string]) || naive(name, window, given.naRm);
      });
      expectClose(roll(name, DoubleVector.from(values).values, windows, given.naRm, -1), expected);
    }
  });
  fc.assert(property, { seed: 9, numRuns: 300 });
});
