import type { Literal } from "../../../../engine/workspace/protocol.ts";
import { groupNames } from "../group-code.ts";
import type { GroupKey, Join, Measure, Step, Test, Wider } from "../steps.ts";

// What each step means, row by row and without R, for the tests to hold its code against.

/** A date counts days, and a time seconds. An array is an item of a list column. */
export type Value = string | number | boolean | bigint | null | readonly number[];
type Row = readonly Value[];

export interface NaiveTable {
  readonly names: readonly string[];
  readonly rows: readonly Row[];
}

/** A literal that remembers what it was made from. */
interface Known extends Literal {
  readonly value: Value;
}

/** The only formula that the model knows is the negative of a column. `other` is the table to join. */
export function naiveResult(table: NaiveTable, step: Step, other: NaiveTable): NaiveTable {
  const { names, rows } = table;
  const at = (name: string): number => names.indexOf(name);
  const withColumn = (name: string, valueIn: (row: Row, position: number) => Value): NaiveTable => {
    const target = at(name) < 0 ? names.length : at(name);
    return {
      names: names.toSpliced(target, 1, name),
      rows: rows.map((row, i) => row.toSpliced(target, 1, valueIn(row, i))),
    };
  };
  switch (step.kind) {
    case "filter":
      return { names, rows: rows.filter((row) => passes(row[at(step.column.name)], step.test)) };
    case "sort":
      return {
        names,
        rows: sorted(
          rows,
          step.keys.map((key) => [at(key.column), key.isDescending ? -1 : 1]),
          "last",
        ),
      };
    case "key":
      return step.isIndex
        ? table
        : {
            names,
            rows: sorted(
              rows,
              step.columns.map((name) => [at(name), 1]),
              "first",
            ),
          };
    case "group": {
      const groups = grouped(rows, (row) => step.keys.map((key) => partOf(row[at(key.column.name)], key)));
      const result = groups.map(([key, members]) => [
        ...key,
        ...step.measures.map((each) => summary(names, members, each)),
      ]);
      const isSorted = step.keys.some(({ part }) => part !== null);
      return {
        names: groupNames(step),
        rows: isSorted
          ? sorted(
              result,
              step.keys.map((_, k) => [k, 1]),
              "first",
            )
          : result,
      };
    }
    case "compute":
      return withColumn(step.name, (row) =>
        row[at(step.uses[0])] === null ? null : 0 - Number(row[at(step.uses[0])]),
      );
    case "convert":
      return withColumn(step.column.name, (row) => row[at(step.column.name)]?.toString() ?? null);
    case "edit":
      return withColumn(step.column.name, (row, i) =>
        i === step.row ? knownValue(step.value) : row[at(step.column.name)],
      );
    case "rename":
      return {
        names: step.renames.reduce((all, { from, to, position }) => all.with(position ?? at(from), to), [...names]),
        rows,
      };
    case "delete":
      return { names: names.toSpliced(at(step.column), 1), rows: rows.map((row) => row.toSpliced(at(step.column), 1)) };
    case "longer": {
      const kept = names.filter((name) => !step.columns.includes(name));
      const stacked = step.columns.flatMap((name) =>
        rows.map((row) => [...kept.map((each) => row[at(each)]), name, row[at(name)]]),
      );
      return { names: [...kept, step.namesTo, step.valuesTo], rows: stacked };
    }
    case "unnest": {
      const position = at(step.column);
      const spread = rows.flatMap((row) =>
        ((row[position] as number[] | null) ?? []).map((item) => [...row.toSpliced(position, 1), item]),
      );
      return { names: [...names.toSpliced(position, 1), step.column], rows: spread };
    }
    case "wider":
      return widened(table, step);
    case "join":
      return joined(table, other, step);
  }
}

function knownValue(literal: Literal | null): Value {
  return literal && (literal as Known).value;
}

function passes(value: Value, test: Test): boolean {
  if (test.kind === "contains") return (value !== null && String(value).includes(test.text)) !== test.excludes;
  if (test.kind === "values")
    return (value === null ? test.hasMissing : test.values.map(knownValue).includes(value)) !== test.excludes;
  const clears = (end: typeof test.from, sign: number): boolean =>
    end === null || sign * compare(value, knownValue(end.value)) >= (end.isIncluded ? 0 : 1);
  return value !== null && clears(test.from, 1) && clears(test.to, -1);
}

function compare(a: Value, b: Value): number {
  return Number((a as number) > (b as number)) - Number((a as number) < (b as number));
}

function sorted(rows: readonly Row[], keys: readonly (readonly number[])[], missing: "first" | "last"): Row[] {
  const order = (a: Value, b: Value, sign: number): number =>
    a === null || b === null
      ? (Number(a === null) - Number(b === null)) * (missing === "last" ? 1 : -1)
      : sign * compare(a, b);
  return rows.toSorted((a, b) => keys.reduce((found, [at, sign]) => found || order(a[at], b[at], sign), 0));
}

function grouped(rows: readonly Row[], keyOf: (row: Row) => Row): [key: Row, members: Row[]][] {
  const groups: [Row, Row[]][] = [];
  for (const row of rows) {
    const key = keyOf(row);
    const found = groups.find(([each]) => each.every((value, k) => value === key[k]));
    if (found) found[1].push(row);
    else groups.push([key, [row]]);
  }
  return groups;
}

function partOf(value: Value, { column, part }: GroupKey): Value {
  if (part === null || value === null) return value;
  const moment = new Date(Number(value) * (column.kind === "date" ? 86_400_000 : 1000));
  const field = {
    year: { year: "numeric" },
    month: { month: "numeric" },
    hour: { hour: "numeric", hourCycle: "h23" },
  } as const;
  const read = (name: keyof typeof field): number =>
    Number(moment.toLocaleString("en", { ...field[name], timeZone: column.zone ?? "UTC" }));
  return part === "calendarMonth"
    ? Date.UTC(read("year"), read("month") - 1) / 86_400_000
    : read(part as keyof typeof field);
}

function summary(names: readonly string[], rows: readonly Row[], measure: Measure): Value {
  if (measure.statistic === "count") return rows.length;
  const all = rows.map((row) => row[names.indexOf(measure.column.name)]);
  const values = measure.skipsMissing ? all.filter((value) => value !== null) : all;
  if (measure.statistic === "distinct") return new Set(values).size;
  if (values.includes(null)) return null;
  const sum = values.reduce((total: number, value) => total + Number(value), 0);
  return measure.statistic === "sum" ? sum : values.length === 0 ? null : sum / values.length;
}

function widened({ names, rows }: NaiveTable, step: Wider): NaiveTable {
  const across = names.indexOf(step.across);
  const heads = grouped(sorted(rows, [[across, 1]], "first"), (row) => [row[across]]).map(([[head]]) => head);
  const wide = grouped(rows, (row) => step.rows.map((name) => row[names.indexOf(name)])).map(([key, members]) => [
    ...key,
    ...heads.map((head) =>
      summary(
        names,
        members.filter((row) => row[across] === head),
        step.cells as Measure,
      ),
    ),
  ]);
  return { names: [...step.rows, ...heads.map((head) => String(head ?? "NA"))], rows: wide };
}

/** The other table has a key and one more column. */
function joined({ names, rows }: NaiveTable, other: NaiveTable, { pairs, keeps }: Join): NaiveTable {
  const key = names.indexOf(pairs[0].left);
  const matchesOf = (row: Row): Row[] => other.rows.filter(([value]) => value === row[key]);
  const alone = rows.filter((row) => matchesOf(row).length === 0);
  if (keeps === "anti") return { names, rows: alone };
  const result = rows.flatMap((row) => matchesOf(row).map(([, extra]) => [...row, extra]));
  if (keeps === "inner") return { names: [...names, other.names[1]], rows: result };
  result.push(...alone.map((row) => [...row, null]));
  for (const [value, extra] of keeps === "full" ? other.rows : []) {
    if (rows.every((row) => row[key] !== value))
      result.push([...names.map((_, at) => (at === key ? value : null)), extra]);
  }
  const keyFirst = <T>(all: readonly T[]): T[] => [all[key], ...all.toSpliced(key, 1)];
  return { names: keyFirst([...names, other.names[1]]), rows: result.map(keyFirst) };
}
