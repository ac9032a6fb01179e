import { callBuiltin, callFunction } from "../../../language/call.ts";
import { BASE_ENVIRONMENT } from "../../../language/environment.ts";
import { requireFunction } from "../../../language/evaluate.ts";
import { symbol } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { align, pad } from "../../../print/width.ts";
import { setClass, setDimensions } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { dimensionsNamed } from "../../base/arrays/dimensions.ts";
import { permuted } from "../../base/arrays/transpose.ts";
import { type CallSite, type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { formatNumbers } from "../report.ts";

/** The labels of some dimensions, by the dimensions' names. */
function variablesOf(flat: RValue, side: "row.vars" | "col.vars"): ListVector {
  const variables = flat.attribute(side);
  if (variables instanceof ListVector) return variables;
  throw new RError(`a flat table needs the attribute \`${side}\``);
}

const combinationCount = (variables: readonly RValue[]): number =>
  variables.reduce((count, { length }) => count * length, 1);

function flatten(table: Vector, rowChoice: RValue | null, columnChoice: RValue | null): RValue {
  const all = (table.dimensions() ?? []).map((_, k) => k);
  const others = (taken: readonly number[]): number[] => all.filter((k) => !taken.includes(k));
  const chosenRows = rowChoice && dimensionsNamed(table, rowChoice, "row.vars");
  const columns = columnChoice
    ? dimensionsNamed(table, columnChoice, "col.vars")
    : chosenRows
      ? others(chosenRows)
      : all.slice(-1);
  const rows = chosenRows ?? others(columns);
  // Within each side the last variable changes fastest.
  const order = [...rows.toReversed(), ...columns.toReversed()];
  const margins = callBuiltin("marginSums", [table, IntegerVector.from(order.map((k) => k + 1))]);
  const labels = table.attribute("dimnames") as ListVector;
  const [rowVariables, columnVariables] = [rows, columns].map((side) =>
    ListVector.named(
      side.map((k) => labels.items[k]),
      side.map((k) => labels.nameList()?.[k] ?? ""),
    ),
  );
  const flat = setDimensions(margins.withAttributes(null), [
    combinationCount(rowVariables.items),
    combinationCount(columnVariables.items),
  ]);
  return setClass(flat, "ftable").setAttribute("row.vars", rowVariables).setAttribute("col.vars", columnVariables);
}

/** For each variable, its label at the first position of each run and blanks at the others. */
function labelRuns({ items }: ListVector): string[][] {
  return items.map((labels, k) => {
    const [texts, run] = [textOf(labels).toStrings(), combinationCount(items.slice(k + 1))];
    return Array.from({ length: combinationCount(items) }, (_, i) =>
      i % run === 0 ? texts[(i / run) % texts.length] : "",
    );
  });
}

function flatLines(flat: Vector, digits: number | null, zero: string): string[] {
  const [rows, columns] = [variablesOf(flat, "row.vars"), variablesOf(flat, "col.vars")];
  const height = combinationCount(rows.items);
  const blanks = (count: number): string[] => Array.from({ length: count }, () => "");
  const cells = formatNumbers(asDouble(flat).toArray(), digits ?? undefined).map((text, i) =>
    flat.get(i) === 0 && zero !== "0" ? pad(zero, text.length) : text,
  );
  const headings = labelRuns(columns);
  const grid = [
    ...labelRuns(rows).map((labels, k) =>
      align([...blanks(columns.length), rows.nameList()?.[k] ?? "", ...labels], "left"),
    ),
    align([...(columns.nameList() ?? blanks(columns.length)), ...blanks(height + 1)], "left"),
    ...Array.from({ length: combinationCount(columns.items) }, (_, j) =>
      align([...headings.map((labels) => labels[j]), "", ...cells.slice(j * height, (j + 1) * height)]),
    ),
  ];
  return grid[0].map((_, i) => grid.map((column) => column[i]).join(" "));
}

function unflattened(flat: Vector): Vector {
  const sides = [variablesOf(flat, "row.vars"), variablesOf(flat, "col.vars")];
  const labels = sides.flatMap(({ items }) => items.toReversed());
  const titles = sides.flatMap((side) => side.nameList()?.toReversed() ?? []);
  const split = sides[0].length;
  const table = setDimensions(
    flat.bare(),
    labels.map(({ length }) => length),
    labels,
    titles,
  );
  return setClass(
    permuted(
      table,
      labels.map((_, k) => (k < split ? split - 1 - k : labels.length - 1 - k + split)),
    ),
    "table",
  );
}

function tableOf({ values, names }: arg.Rest<arg.Lazy>, { environment }: CallSite): Vector {
  const first = values[0]?.force();
  if (first?.inherits("formula")) throw unsupported("a formula in ftable()");
  if (first instanceof Vector && first.inherits("ftable")) return unflattened(first);
  if (first?.dimensions()) return callBuiltin("as.table", [first]) as Vector;
  const table = requireFunction(symbol("table"), BASE_ENVIRONMENT);
  return callFunction(
    table,
    values.map(({ promise }) => promise),
    names,
    environment,
  ) as Vector;
}

export const builtins: Definitions = [
  define(
    "ftable",
    { "...": arg.lazyDots, exclude: arg.notSupported, "row.vars": arg.value.nullable, "col.vars": arg.value.nullable },
    (given, site) => flatten(tableOf(given["..."], site), given["row.vars"], given["col.vars"]),
  ),
  defineMethod(
    "print",
    "ftable",
    { x: arg.atomic, digits: arg.count.nullable, "zero.print": arg.text.or("0") },
    (given) => {
      printLines(flatLines(given.x, given.digits, given["zero.print"]));
      return invisible(given.x);
    },
  ),
  defineMethod("as.table", "ftable", { x: arg.atomic }, ({ x }) => unflattened(x)),
  defineMethod(
    "as.data.frame",
    "ftable",
    { x: arg.atomic, "row.names": arg.notSupported, "...": arg.unusedDots },
    ({ x }) => callBuiltin("as.data.frame", [unflattened(x)]),
  ),
];
