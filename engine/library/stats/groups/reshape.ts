import { gather } from "../../../kernel/moving/gather.ts";
import { callBuiltin } from "../../../language/call.ts";
import { didYouMean } from "../../../language/suggest.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asInteger } from "../../../vector/coerce.ts";
import { RError, unsupported, warn } from "../../../vector/errors.ts";
import { isDataTable, isFrame, makeDataFrame, rowCountOf, rowNamesOf } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

const SIGNATURE = {
  data: arg.list,
  varying: arg.value.nullable,
  "v.names": arg.texts.nullable,
  timevar: arg.text.or("time"),
  idvar: arg.texts.optional,
  ids: arg.atomic.optional,
  times: arg.atomic.optional,
  drop: arg.value.nullable,
  direction: arg.choice("wide", "long").optional,
  "new.row.names": arg.atomic.nullable,
  sep: arg.text.or("."),
  split: arg.notSupported,
};
type Request = ArgumentsOf<typeof SIGNATURE>;
type Columns = Map<string, Vector>;

function namesChosen(data: ListVector, choice: RValue): readonly string[] {
  return textOf(
    choice instanceof CharacterVector ? choice : callBuiltin("[", [data.names() ?? NULL, choice]),
  ).toStrings();
}

function columnOf(columns: Columns, name: string): Vector {
  const column = columns.get(name);
  if (column) return column;
  throw new RError(`\`data\` in reshape() has no column \`${name}\`.${didYouMean(name, columns.keys())}`);
}

const pasted = (parts: readonly RValue[]): RValue =>
  callBuiltin("paste", [...parts, CharacterVector.of(".")], [...parts.map(() => ""), "sep"]);
const positionsIn = (x: RValue, table: RValue): Int32Array =>
  asInteger(callBuiltin("match", [x, table, IntegerVector.of(0)])).values.map((position) => position - 1);
const rowsOf = (column: RValue, rows: Int32Array): Vector => gather(column as Vector, rows);

function frameLike(data: ListVector, columns: Columns, rowNames: RValue): RValue {
  const frame = makeDataFrame([...columns.values()], [...columns.keys()]);
  if (isDataTable(data)) return callBuiltin("as.data.table", [frame]);
  return callBuiltin("row.names<-", [frame, rowNames]);
}

function wide(columns: Columns, request: Request): RValue {
  const { data, timevar, sep } = request;
  if (request.varying) throw unsupported('`varying` with `direction = "wide"` in reshape()');
  const idNames = request.idvar?.toStrings() ?? ["id"];
  const [id, time] = [pasted(idNames.map((name) => columnOf(columns, name))), columnOf(columns, timevar)];
  const measures =
    request["v.names"]?.toStrings() ??
    [...columns.keys()].filter((name) => name !== timevar && !idNames.includes(name));
  const firstRows = positionsIn(callBuiltin("unique", [id]), id);
  const times = callBuiltin("unique", [time]) as Vector;
  const [idCodes, timeCodes] = [positionsIn(id, rowsOf(id, firstRows)), positionsIn(time, times)];
  const sources = Array.from({ length: times.length }, () => allocate(Int32Array, firstRows.length).fill(-1));
  let repeats = 0;
  for (let row = 0; row < idCodes.length; row++) {
    if (sources[timeCodes[row]][idCodes[row]] < 0) sources[timeCodes[row]][idCodes[row]] = row;
    else repeats++;
  }
  if (repeats > 0) warn(`${repeats} rows repeat the id and time of an earlier row, and were left out`);

  const result: Columns = new Map();
  for (const [name, column] of columns)
    if (name !== timevar && !measures.includes(name)) result.set(name, rowsOf(column, firstRows));
  for (const [k, label] of textOf(times).toStrings().entries())
    for (const name of measures) result.set(`${name}${sep}${label}`, rowsOf(columnOf(columns, name), sources[k]));
  return frameLike(data, result, request["new.row.names"] ?? rowsOf(rowNamesOf(data), firstRows));
}

interface Measures {
  /** For each long column, its wide columns in order of time. */
  readonly sources: ReadonlyMap<string, readonly string[]>;
  readonly times?: Vector;
}

/** Reads names such as x.1 and x.2 as a measure and a time. */
function guessedMeasures(names: readonly string[], sep: string): Measures {
  const parts = names.map((name) =>
    sep === "" ? (/^(.*?[A-Za-z])(\d.*)$/.exec(name)?.slice(1) ?? []) : name.split(sep),
  );
  if (parts.some(({ length }) => length !== 2))
    throw new RError(
      `the names in \`varying\` are not all like x${sep}1, so reshape() needs \`v.names\` or another \`sep\``,
    );
  const sources = new Map(parts.map(([measure]) => [measure, names.filter((_, k) => parts[k][0] === measure)]));
  const times = CharacterVector.from([...new Set(parts.map(([, time]) => time))]);
  const areNumbers = times.toStrings().every((time) => Number.isFinite(Number(time)));
  return { sources, times: areNumbers ? asDouble(times) : times };
}

function measuresOf({ data, varying, "v.names": given, sep }: Request): Measures {
  if (!varying) throw new RError('reshape() needs `varying` for `direction = "long"`');
  if (varying.dimensions()) throw unsupported("a matrix as `varying` in reshape()");
  const measures = given?.toStrings();
  if (varying instanceof ListVector) {
    const groups = varying.items.map((group) => namesChosen(data, group));
    if (groups.some(({ length }) => length === 0)) throw new RError("an item of `varying` in reshape() is empty");
    return { sources: new Map(groups.map((group, k) => [measures?.[k] ?? group[0], group])) };
  }
  const names = namesChosen(data, varying);
  if (!measures) return guessedMeasures(names, sep);
  return {
    sources: new Map(measures.map((measure, k) => [measure, names.filter((_, j) => j % measures.length === k)])),
  };
}

function long(columns: Columns, request: Request): RValue {
  const { sources, times: guessedTimes } = measuresOf(request);
  const groups = [...sources.values()];
  const times = request.times ?? guessedTimes ?? IntegerVector.build(groups[0]?.length ?? 0, (k) => k + 1);
  if (groups.some(({ length }) => length !== times.length))
    throw new RError(`each measure in \`varying\` needs one column for each of the ${times.length} times`);
  const height = rowCountOf(request.data);
  const rows = allocate(Int32Array, height * times.length).map((_, i) => i % height);
  const timeColumn = rowsOf(
    times,
    rows.map((_, i) => Math.floor(i / height)),
  );

  const result: Columns = new Map();
  for (const [name, column] of columns) if (!groups.flat().includes(name)) result.set(name, rowsOf(column, rows));
  result.set(request.timevar, timeColumn);
  for (const [name, group] of sources) {
    const parts = group.map((each) => columnOf(columns, each));
    result.set(name, callBuiltin("c", parts) as Vector);
  }
  const idNames = request.idvar?.toStrings() ?? ["id"];
  if (idNames.length === 1 && !result.has(idNames[0]))
    result.set(idNames[0], rowsOf(request.ids ?? IntegerVector.build(height, (i) => i + 1), rows));
  const rowNames = request["new.row.names"] ?? pasted([...idNames.map((name) => columnOf(result, name)), timeColumn]);
  return frameLike(request.data, result, rowNames);
}

export const builtins: Definitions = [
  define("reshape", SIGNATURE, (request) => {
    const { data, drop, direction } = request;
    if (!isFrame(data)) throw new RError("`data` in reshape() must be a data frame");
    if (!direction) throw new RError('reshape() needs `direction = "wide"` or `direction = "long"`');
    const columns: Columns = new Map(data.nameList()?.map((name, k) => [name, data.items[k] as Vector]));
    for (const name of drop ? namesChosen(data, drop) : []) columns.delete(name);
    return (direction === "wide" ? wide : long)(columns, request);
  }),
];
