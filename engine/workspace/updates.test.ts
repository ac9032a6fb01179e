import fc from "fast-check";
import { expect, test } from "vitest";
import { MemoryFiles } from "../io/memory-files.ts";
import { Session } from "../language/session.ts";
import { symbol } from "../language/syntax.ts";
import { transaction } from "../table/journal.ts";
import { orderOfIndex } from "../table/ordering.ts";
import { Table } from "../table/table.ts";
import { RError } from "../vector/errors.ts";
import { runScript } from "./run-code.ts";

const START = `DT <- data.table(a = c(3L, 1L, 2L, 1L, NA, 2L), b = c("y", "x", "z", "w", "x", NA), c = c(0.5, 4, -1, 2, 2, 9))`;

const column = fc.constantFrom("a", "b", "c", "d");
const rowNumber = fc.integer({ min: 1, max: 6 });
const number = fc.integer({ min: -2, max: 9 });
const statement = (template, ...parts) => fc.tuple(...parts).map((values) => template(...values));

const update = fc.oneof(
  statement((x, y) => `setkey(DT, ${[...new Set([x, y])]})`, column, column),
  statement((x, y) => `setindex(DT, ${[...new Set([x, y])]})`, column, column),
  statement((x, value) => `DT[${x} == ${value}]; DT[${x} == ${value}]`, column, number),
  statement((x) => `setorder(DT, -${x})`, column),
  statement((row, x, value) => `DT[${row}, ${x} := ${value}]`, rowNumber, column, number),
  statement((row, x, value) => `set(DT, ${row}L, "${x}", ${value})`, rowNumber, column, number),
  statement((x, y) => `DT[, ${x} := rev(${y})]`, column, column),
  statement((x, y) => `DT[, ${x} := ${y}]`, column, column),
  statement((x, y) => `DT[, ${x} := .N, by = ${y}]`, column, column),
  statement((x, y) => `DT[, ${x} := sample(${x}[rep(1L, .N + 1L)], .N), by = ${y}]`, column, column),
  statement((x, y, value) => `DT[.(${value}), on = "${y}", ${x} := NA]`, column, column, number),
  statement((x) => `DT[, ${x} := NULL]`, column),
  statement((x, y) => `setnames(DT, c("${x}", "${y}"), c("${y}", "${x}"))`, column, column),
  statement((x) => `setcolorder(DT, "${x}")`, column),
  statement((x, row, value) => `DT$${x}[${row}] <- ${value}`, column, rowNumber, number),
  statement((x, row, value) => `DT[["${x}"]][${row}] <- ${value}`, column, rowNumber, number),
  statement((x, row, value) => `DT[${row}, "${x}"] <- ${value}`, column, rowNumber, number),
  statement((x) => `setattr(DT, "sorted", "${x}")`, column),
  statement((x) => `setnafill(DT, fill = 5, cols = "${x}")`, column),
  statement((x, row) => `v <- DT$${x}; v[${row}] <- NA`, column, rowNumber),
);
const updates = fc.array(update, { maxLength: 14, size: "max" });

function startSession() {
  const ignore = () => {};
  const session = new Session({
    write: ignore,
    message: ignore,
    warning: ignore,
    progress: ignore,
    files: new MemoryFiles(),
  });
  runScript(session, `set.seed(1); ${START}`);
  return {
    table: (name) => Table.of(session.global.own(symbol(name))),
    /** Many of the random statements are errors, which must do no harm either. */
    attempt: (code) => {
      try {
        runScript(session, code);
        return true;
      } catch (error) {
        if (!(error instanceof RError)) throw error;
        return false;
      }
    },
  };
}

const contentOf = (table) => table.columns.map((each, k) => [table.names[k], each.type, each.toArray()]);
const stateOf = (table) => [contentOf(table), table.key, table.indices.map(({ names }) => names).sort()];

function naiveOrder(table, names) {
  const compare = (a, b) => (a === b ? 0 : a === null ? -1 : b === null ? 1 : a < b ? -1 : 1);
  const byRow = (i, j) =>
    names.map((name) => compare(table.column(name).get(i), table.column(name).get(j))).find(Boolean) ?? 0;
  return Array.from({ length: table.rowCount }, (_, row) => row).sort(byRow);
}

test("after any updates every key and index is true, and no copy has changed", () => {
  fc.assert(
    fc.property(updates, (statements) => {
      const { table, attempt } = startSession();
      const copies = [];
      for (const [k, code] of statements.entries()) {
        // Only now and then, so that writes in place are tried as well as writes to shared columns.
        if (k % 4 === 1 && attempt(`copy${k} <- copy(DT)`)) copies.push([`copy${k}`, contentOf(table("DT"))]);
        const before = contentOf(table("DT"));
        if (!attempt(code)) expect(contentOf(table("DT"))).toEqual(before);
        for (const current of ["DT", ...copies.map(([name]) => name)].map(table)) {
          expect(naiveOrder(current, current.key)).toEqual(naiveOrder(current, []));
          for (const index of current.indices)
            expect([...orderOfIndex(current, index)]).toEqual(naiveOrder(current, index.names));
        }
        for (const [name, content] of copies) expect(contentOf(table(name))).toEqual(content);
      }
    }),
    { seed: 11, numRuns: 300 },
  );
});

test("a failed transaction takes back any updates", () => {
  fc.assert(
    fc.property(updates, updates, (earlier, later) => {
      const { table, attempt } = startSession();
      earlier.forEach(attempt);
      const original = table("DT");
      const before = stateOf(original);
      expect(() =>
        transaction(() => {
          later.forEach(attempt);
          throw new RError("the cell fails");
        }),
      ).toThrow("the cell fails");
      expect(table("DT")).toBe(original);
      expect(stateOf(original)).toEqual(before);
    }),
    { seed: 12, numRuns: 300 },
  );
});

test("updating some cells writes to the column in place, whatever has read it before", () => {
  const { table, attempt } = startSession();
  attempt("DT[1L, c := 0]");
  const { values } = table("DT").column("c");
  const loop = `for (r in 2:6) { DT[r, c := c + sum(DT$c)]; set(DT, r, "c", DT[["c"]][r - 1L]); DT[c > 0, .N]; DT[r]; DT[, max(c), by = a] }`;
  expect(attempt(loop)).toBe(true);
  expect(table("DT").column("c").values).toBe(values);
});

test("sorting a long table moves rows within the columns that it owns, and spares those that it shares", () => {
  const { table, attempt } = startSession();
  attempt(
    `n <- 300000L; DT <- data.table(); DT[, k := sample(n)][, x := k / 2][, s := paste0("s", k %% 7L)][, y := -k]`,
  );
  attempt("DT[1L, x := x]; kept <- DT$y; before <- kept + 0L");
  const { values } = table("DT").column("x");
  const check = `stopifnot(identical(DT$k, 1:n), DT$x == 1:n / 2, DT$s == paste0("s", 1:n %% 7L), DT$y == -(1:n), kept == before)`;
  expect(attempt(`setkey(DT, k); ${check}`)).toBe(true);
  expect(table("DT").column("x").values).toBe(values);
});
