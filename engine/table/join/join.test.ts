import fc from "fast-check";
import { expect, test } from "vitest";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { setKey } from "../ordering.ts";
import { makeTable, Table } from "../table.ts";
import { joinMethod, matchTables } from "./join.ts";
import { joinedRows, refuseExplosion, rowsOfX } from "./matches.ts";

const SETTINGS = { seed: 4, numRuns: 150 };
const NAMES = ["word", "whole", "real"];

const row = fc.tuple(
  fc.constantFrom(null, "a", "B", "é", ""),
  fc.option(fc.integer({ min: -3, max: 6 }), { freq: 12 }),
  fc.option(
    fc.integer({ min: -20, max: 20 }).map((quarters) => quarters / 4),
    { freq: 12 },
  ),
);
const rows = fc.array(row, { maxLength: 150, size: "max" });
const multiple = fc.constantFrom("all", "first", "last");

function tableOf(records) {
  const columns = [CharacterVector, IntegerVector, DoubleVector].map((Kind, k) =>
    Kind.from(records.map((each) => each[k])),
  );
  return Table.of(makeTable(columns, NAMES));
}

function recordsOf(table) {
  return Array.from({ length: table.rowCount }, (_, at) => table.columns.map((column) => column.get(at)));
}

function matchLists(join) {
  const { starts, counts, order } = matchTables(join).matches;
  return Array.from(counts, (count, k) =>
    Array.from({ length: count }, (_, n) => order?.[starts[k] + n] ?? starts[k] + n),
  );
}

function holds(a, operator, b) {
  if (a === null || b === null) return a === b && operator.includes("=");
  return { "==": a === b, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b }[operator];
}

function naiveMatches(x, record, conditions) {
  return [...x.keys()].filter((at) => conditions.every((each) => holds(x[at][each.x], each.operator, record[each.i])));
}

function limited(found, multiple) {
  return multiple === "all" ? found : multiple === "first" ? found.slice(0, 1) : found.slice(-1);
}

const equalOn = (positions) => positions.map((position) => ({ x: position, operator: "==", i: position }));

test("an equi-join equals a nested loop, by hash, key and index", () => {
  const methods = new Set();
  const on = fc.shuffledSubarray([0, 1, 2], { minLength: 1 });
  fc.assert(
    fc.property(
      rows,
      rows,
      on,
      multiple,
      fc.constantFrom("nothing", "key", "index"),
      (xs, is, positions, multiple, aid) => {
        const x = tableOf(xs);
        if (aid === "key") setKey(x, positions);
        if (aid === "index")
          x.addIndex(
            positions.map((position) => NAMES[position]),
            null,
          );
        const join = { x, i: tableOf(is), conditions: equalOn(positions), multiple };
        methods.add(typeof joinMethod(join) === "string" ? joinMethod(join) : "index");
        expect(matchLists(join)).toEqual(
          is.map((record) => limited(naiveMatches(recordsOf(x), record, join.conditions), multiple)),
        );
      },
    ),
    SETTINGS,
  );
  expect([...methods].sort()).toEqual(["hash", "index", "key"]);
});

test("a non-equi join equals a nested loop, across integer and double columns", () => {
  const numeric = fc.constantFrom(1, 2);
  const unequal = fc.record({ x: numeric, operator: fc.constantFrom("<", "<=", ">", ">="), i: numeric });
  fc.assert(
    fc.property(
      rows,
      rows,
      fc.subarray([0]),
      fc.array(unequal, { minLength: 1, maxLength: 3 }),
      multiple,
      (xs, is, equal, others, multiple) => {
        const conditions = [...equalOn(equal), ...others];
        const found = matchLists({ x: tableOf(xs), i: tableOf(is), conditions, multiple });
        expect(found).toEqual(is.map((record) => limited(naiveMatches(xs, record, conditions), multiple)));
      },
    ),
    SETTINGS,
  );
});

test("a rolling join equals a search of every row", () => {
  const complete = rows.map((records) => records.filter((record) => record[2] !== null));
  const roll = fc.record({
    reach: fc.constantFrom(Infinity, -Infinity, 0.5, -1, "nearest"),
    beforeFirst: fc.boolean(),
    afterLast: fc.boolean(),
  });
  const rolled = (xs, record, equal, { reach, beforeFirst, afterLast }) => {
    const exact = naiveMatches(xs, record, equalOn([...equal, 2]));
    if (exact.length > 0) return exact;
    const sorted = naiveMatches(xs, record, equalOn(equal)).sort((a, b) => xs[a][2] - xs[b][2]);
    const [below, above] = [sorted.findLast((at) => xs[at][2] < record[2]), sorted.find((at) => xs[at][2] > record[2])];
    const distance = (at) => Math.abs(xs[at][2] - record[2]);
    let chosen = reach === "nearest" ? undefined : reach > 0 ? below : above;
    if (below === undefined) chosen = beforeFirst ? above : undefined;
    else if (above === undefined) chosen = afterLast ? below : undefined;
    else if (reach === "nearest") chosen = distance(below) <= distance(above) ? below : above;
    return chosen !== undefined && (reach === "nearest" || distance(chosen) <= Math.abs(reach)) ? [chosen] : [];
  };
  fc.assert(
    fc.property(complete, complete, fc.subarray([0, 1]), roll, multiple, (xs, is, equal, roll, multiple) => {
      const found = matchLists({ x: tableOf(xs), i: tableOf(is), conditions: equalOn([...equal, 2]), roll, multiple });
      expect(found).toEqual(is.map((record) => limited(rolled(xs, record, equal, roll), multiple)));
    }),
    SETTINGS,
  );
});

test("inner, outer and not-joins list the rows that a nested loop does", () => {
  fc.assert(
    fc.property(rows, rows, fc.boolean(), (xs, is, keepUnmatched) => {
      const conditions = equalOn([1, 2]);
      const { matches } = matchTables({ x: tableOf(xs), i: tableOf(is), conditions });
      const naive = is.map((record) => naiveMatches(xs, record, conditions));
      const { xRows, iRows } = joinedRows(matches, keepUnmatched);
      const pairs = naive.flatMap((found, k) =>
        (found.length === 0 && keepUnmatched ? [-1] : found).map((at) => [at, k]),
      );
      expect(Array.from(xRows, (at, n) => [at, iRows?.[n] ?? n])).toEqual(pairs);
      expect([...rowsOfX(matches, xs.length, false)]).toEqual(
        [...xs.keys()].filter((at) => !naive.flat().includes(at)),
      );
    }),
    SETTINGS,
  );
});

test("an exploding join is refused from its counts alone", () => {
  const same = Table.of(makeTable([IntegerVector.build(200_000, () => 1)], ["k"]));
  const { counts } = matchTables({ x: same, i: same, conditions: equalOn([0]) }).matches;
  expect(() => refuseExplosion(counts, true, same.rowCount)).toThrow(/40000000000 rows/);
});
