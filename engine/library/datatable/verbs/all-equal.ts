import { gather } from "../../../kernel/moving/gather.ts";
import { orderRows } from "../../../kernel/sorting/sort.ts";
import { callBuiltin } from "../../../language/call.ts";
import { classOf } from "../../../language/dispatch.ts";
import { orderableColumns } from "../../../table/ordering.ts";
import { Table } from "../../../table/table.ts";
import { attributesWithout } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { factorLabels, isFactor, levelsOf } from "../../../vector/factor.ts";
import { isDataTable } from "../../../vector/frame.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector, TRUE } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { table } from "../table-parameters.ts";

const COMPARISON = {
  target: table,
  current: arg.value,
  "trim.levels": arg.flag.or(true),
  "check.attributes": arg.flag.or(true),
  "ignore.col.order": arg.flag.or(false),
  "ignore.row.order": arg.flag.or(false),
  tolerance: arg.number.or(1.4901161193847656e-8, "sqrt(.Machine$double.eps)"),
  "...": arg.dots,
};

type Comparison = ArgumentsOf<typeof COMPARISON>;

function differenceOf(given: Comparison): string | null {
  const { target: x, current } = given;
  if (!isDataTable(current) && (given["check.attributes"] || !(current instanceof Vector)))
    return `current is a ${classOf(current)[0]}, not a data.table`;
  const y = Table.of(isDataTable(current) ? current : (callBuiltin("as.data.table", [current]) as ListVector));
  if (x.rowCount !== y.rowCount) return `The tables have ${x.rowCount} and ${y.rowCount} rows`;
  if (x.columns.length !== y.columns.length)
    return `The tables have ${x.columns.length} and ${y.columns.length} columns`;
  if (given["ignore.col.order"] && new Set(x.names).size < x.names.length)
    throw new RError("`ignore.col.order` needs distinct column names");
  const counterparts = x.names.map((name, k) => (given["ignore.col.order"] ? y.names.indexOf(name) : k));
  if (given["check.attributes"] || given["ignore.col.order"]) {
    if (!x.names.every((name) => y.names.includes(name))) return "The tables have different column names";
    if (x.names.some((name, k) => y.names[counterparts[k]] !== name))
      return "The tables have their columns in different orders";
  }
  const structure = given["check.attributes"] ? structureDifference(x, y, counterparts) : null;
  if (structure) return structure;
  const isUnordered = given["ignore.row.order"] && x.columns.length > 0;
  if (isUnordered) orderableColumns(x, [...x.columns.keys()], "ignore the row order with");
  const [left, right] = [x.columns, counterparts.map((position) => y.columns[position])].map((columns) =>
    isUnordered ? inRowOrder(columns) : columns,
  );
  for (const [k, name] of x.names.entries()) {
    const difference = columnDifference(left[k], right[k], given);
    if (difference) return `Column '${name}': ${difference}`;
  }
  return null;
}

/** Doubles count last, so that a difference within the tolerance seldom changes which rows are paired. */
function inRowOrder(columns: readonly Vector[]): Vector[] {
  const keys = columns.map((column) => (isFactor(column) ? factorLabels(column) : column));
  keys.sort((a, b) => Number(a.type === "double") - Number(b.type === "double"));
  const order = orderRows(keys.map((column) => ({ column })));
  return columns.map((column) => gather(column, order));
}

function structureDifference(x: Table, y: Table, counterparts: readonly number[]): string | null {
  const kindOf = (column: Vector): string =>
    column.hasClass() ? column.classes().join(";") : column.type === "integer" ? "double" : column.type;
  const odd = x.columns.findIndex((column, k) => kindOf(column) !== kindOf(y.columns[counterparts[k]]));
  if (odd >= 0)
    return `Column '${x.names[odd]}' is ${classOf(x.columns[odd])[0]} in target and ${classOf(y.columns[counterparts[odd]])[0]} in current`;
  if (x.key.join("\0") !== y.key.join("\0")) return `The keys differ: (${x.key.join(", ")}) and (${y.key.join(", ")})`;
  const [own, other] = [x, y].map(({ list }) => {
    const attributes = [...(attributesWithout(list, ["names", "row.names", "sorted"]) ?? [])].sort(([a], [b]) =>
      a < b ? -1 : 1,
    );
    return ListVector.named(
      attributes.map(([, value]) => value),
      attributes.map(([name]) => name),
    );
  });
  return callBuiltin("all.equal", [own, other]) instanceof LogicalVector
    ? null
    : "The tables have different attributes";
}

function columnDifference(left: Vector, right: Vector, given: Comparison): string | null {
  if (isFactor(left) && isFactor(right) && (given["check.attributes"] || !given["trim.levels"])) {
    const [own, other] = [left, right].map((factor) =>
      levelsOf(given["trim.levels"] ? callBuiltin("droplevels", [factor]) : factor).toStrings(),
    );
    if (own.join("\0") !== other.join("\0")) return "the levels differ";
  }
  const compared: RValue[] = [left, right].map((column) =>
    isFactor(column)
      ? factorLabels(column)
      : given["check.attributes"] || column.type === "integer64"
        ? column
        : column.bare(),
  );
  const { values, names } = given["..."];
  const result = callBuiltin(
    "all.equal",
    [...compared, DoubleVector.of(given.tolerance), LogicalVector.of(given["check.attributes"]), ...values],
    ["", "", "tolerance", "check.attributes", ...(names ?? values.map(() => ""))],
  );
  return result instanceof CharacterVector ? result.toStrings().join(" ") : null;
}

export const builtins: Definitions = [
  defineMethod("all.equal", "data.table", COMPARISON, (given) => {
    const difference = differenceOf(given);
    return difference === null ? TRUE : CharacterVector.of(difference);
  }),
];
