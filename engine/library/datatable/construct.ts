import { callBuiltin } from "../../language/call.ts";
import { describe } from "../../language/describe.ts";
import { isSyntacticName } from "../../language/parser/tokens.ts";
import { RSymbol } from "../../language/syntax.ts";
import { assembleTable, type Item, itemsOf, matrixAsTable } from "../../query/assemble.ts";
import { setKey } from "../../table/ordering.ts";
import { makeTable, TABLE_CLASS, Table } from "../../table/table.ts";
import { attributesWithout, dimensionLabels, isMatrix } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asCharacter } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import { type Frame, isDataTable, isFrame, rowNamesOf } from "../../vector/frame.ts";
import { ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";
import { validNames } from "../base/objects/valid-names.ts";
import { type ArgumentsOf, type Definitions, define, defineGeneric, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";
import { arrayAsTable, countsAsTable } from "./arrays.ts";
import { deepCopy } from "./reference/copy.ts";
import { keyPositions } from "./table-parameters.ts";

/** The name of the column that takes the row names, if there is to be one. */
export const keepRowNames = arg
  .parameter<string | null>("TRUE, FALSE or a column name", (given) => {
    if (given.length !== 1) return undefined;
    if (given instanceof LogicalVector) return given.get(0) ? "rn" : null;
    return given instanceof CharacterVector ? given.get(0) : undefined;
  })
  .or(null, "FALSE");

function rowLabelsOf(value: RValue): CharacterVector | null {
  if (isDataTable(value)) return null;
  if (isFrame(value)) return asCharacter(rowNamesOf(value));
  return isMatrix(value) ? dimensionLabels(value, 0) : value instanceof ListVector ? null : value.names();
}

/** The items, after a column with the first row names that any of them has. */
function withRowLabels(items: readonly Item[], name: string | null): readonly Item[] {
  const labels = name === null ? null : items.map(({ value }) => rowLabelsOf(value)).find((each) => each !== null);
  if (!labels || name === null) return items;
  const named = items.map((item, k) =>
    item.name || item.value.dimensions() || isFrame(item.value) ? item : { ...item, name: `V${k + 1}` },
  );
  return [{ value: labels, name, prefixes: false }, ...named];
}

/** What the constructors do last, to a table that nobody has seen yet. */
export function finishTable(frame: Frame, key: RValue | null | undefined, checksNames = false): Frame {
  const table = Table.of(frame);
  if (checksNames) table.rename(validNames(table.names, true));
  if (key?.length) setKey(table, keyPositions(table, key));
  else if (key) table.setKey([]);
  return frame;
}

const CONSTRUCTOR = {
  "...": arg.lazyDots,
  "keep.rownames": keepRowNames,
  "check.names": arg.flag.or(false),
  key: arg.value.nullable,
  stringsAsFactors: arg.flag.or(false),
};

function construct(given: ArgumentsOf<typeof CONSTRUCTOR>): Frame {
  const { values, names } = given["..."];
  const items = values.map(({ expression, force }, k) => {
    const name = names?.[k] ?? "";
    const isPlainName =
      expression instanceof RSymbol && expression.dotsPosition === 0 && isSyntacticName(expression.name);
    return { value: force(), name: name || (isPlainName ? expression.name : ""), prefixes: name !== "" };
  });
  const isEmptyList =
    items.length === 1 && items[0].value instanceof ListVector && items[0].value.length === 0 && !names;
  let frame = assembleTable(isEmptyList ? [] : withRowLabels(items, given["keep.rownames"]));
  if (given.stringsAsFactors) {
    const columns = frame.items.map((column) => (column instanceof CharacterVector ? byteOrderFactor(column) : column));
    frame = makeTable(columns, frame.nameList() ?? []);
  }
  const inheritedKey = items.flatMap(({ value }) => (isDataTable(value) ? Table.of(value).key : []));
  const columnNames = frame.nameList() ?? [];
  if (
    inheritedKey.length > 0 &&
    inheritedKey.every((name) => columnNames.filter((each) => each === name).length === 1)
  ) {
    Table.of(frame).claimKey(inheritedKey);
  }
  return finishTable(frame, given.key, given["check.names"]);
}

/** data.table orders the levels that it makes by their bytes, whatever the locale. */
export function byteOrderFactor(column: CharacterVector): RValue {
  const levels = callBuiltin("sort", [callBuiltin("unique", [column]), CharacterVector.of("radix")], ["", "method"]);
  return callBuiltin("factor", [column, levels]);
}

/** A data frame's columns and its own attributes, as a table. */
export function frameAsTable(frame: Frame, rowLabelName: string | null): Frame {
  const table = assembleTable(withRowLabels([{ value: frame, name: "", prefixes: false }], rowLabelName));
  for (const [name, value] of attributesWithout(frame, ["names", "row.names", "class"]) ?? [])
    table.setAttribute(name, value);
  const later = frame.classes().slice(frame.classes().indexOf("data.frame") + 1);
  return later.length > 0
    ? table.setAttribute("class", CharacterVector.from([...TABLE_CLASS.toStrings(), ...later]))
    : table;
}

/** A table's classes from "data.table" on. */
export function withoutSubclasses(table: RValue): CharacterVector {
  return CharacterVector.from(table.classes().slice(table.classes().indexOf("data.table")));
}

const CONVERSION = {
  x: arg.lazy,
  "keep.rownames": keepRowNames,
  key: arg.value.defaulting("NULL"),
  "...": arg.unusedDots,
  "check.names": arg.flag.or(false),
  sorted: arg.flag.or(true),
  "value.name": arg.text.or("value"),
  "na.rm": arg.flag.or(true),
};

function convert(given: ArgumentsOf<typeof CONVERSION>): Frame {
  const x = given.x.force();
  const rowLabelName = given["keep.rownames"];
  if (x === NULL) return makeTable([], []);
  if (!(x instanceof Vector)) throw new RError(`${describe(x)} cannot be converted to a data.table`);
  if (isDataTable(x)) return (deepCopy(x) as Frame).setAttribute("class", withoutSubclasses(x));
  if (isFrame(x)) return frameAsTable(x, rowLabelName);
  if (x.inherits("table")) return countsAsTable(x);
  const rank = x.dimensions()?.length ?? 1;
  if (rank > 2)
    return arrayAsTable(x, {
      valueName: given["value.name"],
      sorted: given.sorted && !given.key,
      dropsMissing: given["na.rm"],
    });
  if (x instanceof ListVector && rank === 1 && !x.inherits("POSIXlt"))
    return assembleTable(withRowLabels(itemsOf(x), rowLabelName));
  const { expression } = given.x;
  const name = rank === 1 && expression instanceof RSymbol ? expression.name : "";
  const labels = rowLabelName === null ? null : rowLabelsOf(x);
  const item = { value: rank === 2 ? matrixAsTable(x) : x, name, prefixes: false };
  if (!labels) return assembleTable([item]);
  const isUnnamed = rank === 1 && name === "" && rowLabelName === "rn";
  return assembleTable([{ value: labels, name: isUnnamed ? "" : (rowLabelName as string), prefixes: false }, item]);
}

export const builtins: Definitions = [
  define("data.table", CONSTRUCTOR, construct),
  defineMethod("cbind", "data.table", { ...CONSTRUCTOR, "deparse.level": arg.count.only(1) }, construct),
  defineGeneric("as.data.table", CONVERSION, (given) => finishTable(convert(given), given.key, given["check.names"])),
  define("is.data.table", { x: arg.value }, ({ x }) => LogicalVector.of(isDataTable(x))),
];
