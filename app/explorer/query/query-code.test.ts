import fc from "fast-check";
import { expect, test } from "vitest";
import { factorLabels, isFactor } from "../../../engine/vector/factor.ts";
import { NULL } from "../../../engine/vector/value.ts";
import { literalAt } from "../../../engine/workspace/grid/exact-values.ts";
import { Workspace } from "../../../engine/workspace/workspace.ts";
import { cellCode } from "./change-code.ts";
import { asColumn, canNameColumn, columnsOf, isAtomic, isMoment, isNumber, isText, joinableName } from "./columns.ts";
import { joinedRowCount, matchCountsCode, readMatchCounts } from "./match-counts.ts";
import { unmetNeed, withUsableNames } from "./needs.ts";
import { queryCode } from "./query-code.ts";
import { nameCode } from "./quoting.ts";
import { filterOf, valueTest, withStep } from "./revise.ts";
import { AWKWARD_NAMES, COLUMN_SORTS, tableCode, valuesOfSort } from "./testing/awkward-tables.ts";
import { naiveResult } from "./testing/naive-table.ts";

const DT = { code: "DT", isVariable: true, isCopy: false };
const workspace = new Workspace();

function run(code) {
  expect(workspace.run(`{ ${code}; invisible() }`, () => {}).error, code).toBeNull();
}

/** What the engine makes of some code: its columns as the explorer sees them, and its rows as the model holds them. */
function evaluated(code) {
  const outcome = workspace.peek(code, null);
  expect(outcome.error?.message ?? outcome.kind, code).toBe("table");
  const { handle, columns, rowCount } = outcome.table;
  const vectors = workspace.tables.get(handle).frame.items;
  const values = vectors.map((vector) => (isFactor(vector) ? factorLabels(vector) : vector).toArray());
  const plain = (value) => value?.toArray?.() ?? (Number.isNaN(value) || value === NULL ? null : value);
  const rows = Array.from({ length: rowCount }, (_, row) => values.map((column) => plain(column[row])));
  workspace.release([handle]);
  return { columns: columnsOf(columns), vectors, names: columns.map(({ name }) => name), rows };
}

/** A gesture that a user could make on a view, or `null` if the view does not suit the one that was drawn. */
function randomStep(draw, view, { isOrdered, isLast, other }) {
  const one = (choices) => choices[draw(fc.nat, { max: Math.max(0, choices.length - 1) })];
  const some = (choices) => [...new Set([one(choices), one(choices)])];
  const flag = () => draw(fc.boolean);
  const { columns, rows } = view;
  const atomic = columns.filter(isAtomic);
  const column = one(atomic);
  if (!column || rows.length === 0) return null;
  const valuesIn = ({ position }) => rows.map((row) => row[position]);
  const literal = () => {
    const row = draw(fc.nat, rows.length - 1);
    const made = workspace.session.enter(() => literalAt(view.vectors[column.position], row));
    return made && { ...made, value: rows[row][column.position] };
  };
  const end = (value = literal()) => value && { value, isIncluded: flag() };
  const newName = () =>
    one(AWKWARD_NAMES.filter((name) => canNameColumn(name) && columns.every((each) => each.name !== name)));
  // Sums of these are exact, in whatever order.
  const summable = atomic.filter(
    (each) =>
      ["integer", "double"].includes(each.kind) &&
      valuesIn(each).every((value) => Math.abs(value) < 1e9 && (value * 4) % 1 === 0),
  );
  const measure = (statistics, taken) => {
    const statistic = one(statistics);
    const measured = one((statistic === "distinct" ? atomic : summable).filter((each) => !taken.includes(each)));
    if (statistic === "count" || !measured) return { statistic: "count" };
    return { statistic, column: asColumn(measured), skipsMissing: valuesIn(measured).includes(null) };
  };
  const gestures = {
    values: () => {
      const picked = [literal(), ...(flag() ? [literal()] : [])];
      return filterOf(column, {
        kind: "values",
        values: picked.filter(Boolean),
        hasMissing: picked.includes(null),
        excludes: flag(),
      });
    },
    range: () => {
      const [from, to] = [end(), flag() ? end() : null];
      return (isNumber(column) || isMoment(column)) && (from || to) && filterOf(column, { kind: "range", from, to });
    },
    contains: () =>
      isText(column) &&
      filterOf(column, { kind: "contains", text: one(["a", '"', "\\", ".*", "\n"]), excludes: flag() }),
    sort: () => ({ kind: "sort", keys: some(atomic).map(({ name }) => ({ column: name, isDescending: flag() })) }),
    group: () => {
      const keyed = some(atomic);
      const parts = (each) =>
        isMoment(each) ? [null, "year", "month", "calendarMonth", ...(each.kind === "time" ? ["hour"] : [])] : [null];
      const statistics = ["count", "sum", "distinct", ...(isLast ? ["mean"] : [])];
      const keys = keyed.map((each) => ({ column: asColumn(each), part: one(parts(each)) }));
      return { kind: "group", keys, measures: some([1, 2]).map(() => measure(statistics, keyed)) };
    },
    compute: () =>
      summable.includes(column) && {
        kind: "compute",
        name: newName(),
        expression: `0 - ${nameCode(column.name)}`,
        uses: [column.name],
        groups: [],
      },
    rename: () => ({ kind: "rename", renames: [{ from: column.title, to: newName(), position: column.position }] }),
    convert: () =>
      ["integer", "factor"].includes(column.kind) && {
        kind: "convert",
        column: asColumn(column),
        to: "text",
        format: "",
      },
    delete: () => columns.length > 1 && { kind: "delete", column: one(columns).name },
    edit: () =>
      isOrdered && { kind: "edit", row: draw(fc.nat, rows.length - 1), column: asColumn(column), value: literal() },
    key: () => ({ kind: "key", columns: some(atomic).map(({ name }) => name), isIndex: flag() }),
    longer: () => {
      const alike = atomic.filter(({ kind }) => kind === column.kind);
      const stacked = alike.map(({ name }) => name).sort();
      const [namesTo, valuesTo] = [newName(), newName()];
      const isPlain = ["integer", "double", "text"].includes(column.kind);
      return isPlain && namesTo !== valuesTo && { kind: "longer", columns: stacked, namesTo, valuesTo };
    },
    wider: () => {
      const across = one(atomic.filter((each) => each !== column && each.kind === "integer"));
      return (
        across && {
          kind: "wider",
          rows: [column.name],
          across: across.name,
          cells: measure(["count", "sum"], [column, across]),
        }
      );
    },
    unnest: () => {
      const list = columns.find((each) => !isAtomic(each) && valuesIn(each).some((item) => item?.length > 0));
      const by = flag() && atomic.length === columns.length - 1 ? atomic.map(({ name }) => name) : null;
      return list && { kind: "unnest", column: list.name, items: "values", by };
    },
    join: () => {
      const [key] = other.columns;
      const left = one(atomic.filter(({ kind }) => kind === key.kind));
      const right = joinableName(key.name, other.names);
      const pairs = left && [{ left: left.name, right, ...(right !== key.title && { rightPosition: 0 }) }];
      const isClear = columns.every(({ name }) => name !== "extra" && (name !== "other" || right === key.title));
      return (
        pairs &&
        isClear && {
          kind: "join",
          table: "other",
          pairs,
          keeps: one(["left", "inner", "full", "anti"]),
          multiplies: true,
        }
      );
    },
  };
  return one(Object.values(gestures))() || null;
}

function lines(rows, isOrdered) {
  const texts = rows.map((row) => JSON.stringify(row, (_, value) => (typeof value === "bigint" ? `${value}n` : value)));
  return isOrdered ? texts : texts.sort();
}

test("the code of random steps on tables with awkward names gives the rows of a naive model", () => {
  const kindsSeen = new Set();
  const property = fc.property(fc.gen(), (draw) => {
    const randomTable = (sorts, names) => ({
      names,
      rows: draw(fc.array, fc.tuple(...sorts.map(valuesOfSort)), { minLength: 3, maxLength: 9 }),
    });
    const name = () => draw(fc.constantFrom, ...AWKWARD_NAMES);
    const sorts = [
      ...draw(fc.array, fc.constantFrom(...Object.keys(COLUMN_SORTS)), { minLength: 1, maxLength: 4 }),
      "integer",
    ];
    const names = sorts.map(name);
    const source = randomTable(sorts, draw(fc.nat, 5) === 3 ? names.with(1, names[0]) : names);
    const otherSorts = [sorts[0] === "list" ? "integer" : sorts[0], "integer"];
    const otherTable = randomTable(otherSorts, [draw(fc.boolean) ? names[0] : name(), "extra"]);
    const setUp = `DT <- ${tableCode(source, sorts)}\nother <- ${tableCode(otherTable, otherSorts)}`;
    run(setUp);

    const other = evaluated("other");
    let [model, view, steps, isOrdered] = [source, evaluated("DT"), [], true];
    for (let left = 6; left > 0; left--) {
      const step = randomStep(draw, view, { isOrdered, isLast: left === 1, other });
      if (!step) continue;
      kindsSeen.add(step.kind);
      const added = withUsableNames(step, view.columns);
      expect(unmetNeed(added[0], view.columns)).toBeNull();
      // A sort takes the place of the one before it, so ties are in no order that the model knows.
      const resorts = step.kind === "sort" && added.length === 1 && steps.at(-1)?.kind === "sort";
      isOrdered &&= !resorts && !["join", "wider", "unnest"].includes(step.kind);
      steps = added.reduce(withStep, steps);
      model = added.reduce((table, each) => naiveResult(table, each, otherTable), model);
      const code = queryCode(DT, steps);
      view = evaluated(code);
      expect([view.names, lines(view.rows, isOrdered)], `${setUp}\n${code}`).toEqual([
        model.names,
        lines(model.rows, isOrdered),
      ]);
    }
    expect(evaluated("DT")).toMatchObject(source);
  });
  fc.assert(property, { numRuns: 300, seed: 8, endOnFailure: true });
  expect(kindsSeen.size).toBe(13);
});

test("steps share a bracket where a person would let them", () => {
  const [origin, delay, carrier] = columnsOf([
    { name: "origin", type: "char" },
    { name: "delay", type: "int" },
    { name: "carrier", type: "char" },
  ]).map(asColumn);
  const literal = (code) => ({ code, label: code });
  const codeOf = (...steps) => queryCode({ ...DT, code: "flights" }, steps.reduce(withStep, []));
  const fromJfk = filterOf(origin, valueTest(literal('"JFK"'), false));
  const late = filterOf(delay, { kind: "range", from: { value: literal("60"), isIncluded: false }, to: null });
  const sort = { kind: "sort", keys: [{ column: "delay", isDescending: true }] };
  const measures = [{ statistic: "mean", column: delay, skipsMissing: false }];
  const group = { kind: "group", keys: [{ column: carrier, part: null }], measures };
  const remove = { kind: "delete", column: "origin" };

  expect(codeOf(fromJfk, late, group, sort)).toBe(
    'flights[origin == "JFK" & delay > 60, .(delay = mean(delay)), by = carrier][order(-delay)]',
  );
  expect(codeOf(fromJfk, sort, late)).toBe('flights[origin == "JFK" & delay > 60][order(-delay)]');
  expect(codeOf(late, remove)).toBe("flights[delay > 60][, origin := NULL][]");
  expect(codeOf(remove, late)).toBe("copy(flights)[, origin := NULL][delay > 60]");
});

test("a cell reaches a column without a name of its own by position", () => {
  run('DT <- setnames(data.table(1:2, c("3", "4"), 5:6), c("a", "a", ".N"))');
  const { columns } = evaluated("DT");
  const [, second, third] = columns.map(asColumn);
  run(cellCode("DT", { kind: "edit", row: 1, column: second, value: { code: '"7"' } }, columns));
  run(cellCode("DT", { kind: "convert", column: second, to: "integer", format: "" }, columns));
  run(cellCode("DT", { kind: "delete", column: third.name }, columns));
  expect(evaluated("DT")).toMatchObject({
    names: ["a", "a"],
    rows: [
      [1, 3],
      [2, 7],
    ],
  });
  expect(cellCode("DT", { kind: "key", columns: [second.name], isIndex: false }, columns)).toBeNull();
});

test("unnests tables that differ, and converts a factor by its labels", () => {
  run('DT <- data.table(id = factor(c("10", "20", "30")), d = list(data.table(x = 1:2), NULL, data.table(y = "b")))');
  const [id] = evaluated("DT").columns;
  const steps = [
    { kind: "unnest", column: "d", items: "tables", by: null },
    { kind: "convert", column: id, to: "double", format: "" },
  ];
  expect(evaluated(queryCode(DT, steps)).rows).toEqual([
    [10, 1, null],
    [10, 2, null],
    [30, null, "b"],
  ]);
});

test("match counts foretell the rows of each kind of join", () => {
  run('DT <- data.table(k = c("a", "a", "b", NA, "c")); other <- data.table(k = factor(c("a", "a", NA, "z")))');
  const [here, there] = [evaluated("DT").columns, evaluated("other").columns];
  const { rows } = evaluated(`.view <- DT; data.table(${matchCountsCode(here, "other", there)})`);
  for (const keeps of ["left", "inner", "full", "anti"]) {
    const join = { kind: "join", table: "other", pairs: [{ left: "k", right: "k" }], keeps, multiplies: true };
    expect(joinedRowCount(readMatchCounts(rows.flat()), keeps)).toBe(evaluated(queryCode(DT, [join])).rows.length);
  }
});
