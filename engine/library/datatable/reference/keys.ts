import { invisible } from "../../../language/visibility.ts";
import { columnPositions } from "../../../query/select-columns.ts";
import { orderableColumns, orderOfIndex, setKey } from "../../../table/ordering.ts";
import { Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isDataTable } from "../../../vector/frame.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { ArgumentsOf } from "../../define.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { table } from "../table-parameters.ts";
import { report, verbose } from "../verbose.ts";
import { writtenName } from "../written-columns.ts";

/** The columns written in `...`: all of them if none is, and NULL for NULL. */
function writtenColumns(x: Table, { values }: arg.Rest<arg.Lazy>, caller: string): RValue {
  if (values.length === 1 && values[0].expression === NULL) return NULL;
  return CharacterVector.from(
    values.length === 0 ? x.names : values.map(({ expression }) => writtenName(expression, caller)),
  );
}

function keyBy(x: Table, columns: RValue): RValue {
  if (columns !== NULL && columns.length === 0)
    warn("no columns were given, so the key was removed: NULL does that without a warning");
  if (columns.length === 0) x.setKey([]);
  else setKey(x, columnPositions(x, columns, "the key"));
  return invisible(x.list);
}

function indexBy(x: Table, columns: RValue): RValue {
  if (columns.length === 0) x.dropIndices();
  const lists = columns instanceof ListVector ? columns.items : columns.length > 0 ? [columns] : [];
  const chosen = lists.map((each) => columnPositions(x, each, "the index"));
  if (chosen.some((positions) => positions.length === 0)) throw new RError("an index needs at least one column");
  for (const positions of chosen) orderableColumns(x, positions, "index by");
  for (const positions of chosen) {
    const names = positions.map((position) => x.names[position]);
    orderOfIndex(x, x.addIndex(names, null));
  }
  return invisible(x.list);
}

function keyOrIndexBy(x: Table, columns: RValue, given: ArgumentsOf<typeof OPTIONS>): RValue {
  const result = (given.physical ? keyBy : indexBy)(x, columns);
  report(given.verbose, () => [
    `${x.rowCount} rows, with the key (${x.key.join(", ")})`,
    ...x.indices.map(({ names }) => `and an index on (${names.join(", ")})`),
  ]);
  return result;
}

const OPTIONS = { verbose, physical: arg.flag.or(true) };

function keyOf(x: RValue): readonly string[] {
  return x instanceof ListVector ? Table.of(x).key : [];
}

export const builtins: Definitions = [
  define("setkey", { x: table, "...": arg.lazyDots, ...OPTIONS }, ({ x, "...": columns, ...options }) =>
    keyOrIndexBy(x, writtenColumns(x, columns, "setkey"), options),
  ),
  define("setkeyv", { x: table, cols: arg.value, ...OPTIONS }, ({ x, cols, ...options }) =>
    keyOrIndexBy(x, cols, options),
  ),
  define("key", { x: arg.value }, ({ x }) => (keyOf(x).length > 0 ? CharacterVector.from(keyOf(x)) : NULL)),
  define("haskey", { x: arg.value }, ({ x }) => LogicalVector.of(keyOf(x).length > 0)),

  define("setindex", { x: table, "...": arg.lazyDots, verbose }, (given) =>
    keyOrIndexBy(given.x, writtenColumns(given.x, given["..."], "setindex"), { ...given, physical: false }),
  ),
  define("setindexv", { x: table, cols: arg.value, verbose }, (given) =>
    keyOrIndexBy(given.x, given.cols, { ...given, physical: false }),
  ),
  define("indices", { x: arg.value, vectors: arg.flag.or(false) }, ({ x, vectors }) => {
    const all = isDataTable(x) ? Table.of(x).indices.map(({ names }) => names) : [];
    if (all.length === 0) return NULL;
    return vectors
      ? new ListVector(all.map((names) => CharacterVector.from(names)))
      : CharacterVector.from(all.map((names) => names.join("__")));
  }),
];
