import { byteOf, type Dialect, NO_BYTE, POINT, spellings } from "../../../io/csv/dialect.ts";
import { DOUBLE, INTEGER64, TEXT } from "../../../io/csv/field-types.ts";
import type { Layout } from "../../../io/csv/layout.ts";
import { findLayout, type LayoutRequest } from "../../../io/csv/layout.ts";
import { columnNames, readTable } from "../../../io/csv/read-table.ts";
import { afterLines, findLine, type Place } from "../../../io/csv/sample.ts";
import { repairedText } from "../../../io/encoding.ts";
import type { ByteSource } from "../../../io/files.ts";
import { callBuiltin } from "../../../language/call.ts";
import { classOf } from "../../../language/dispatch.ts";
import { session } from "../../../language/session.ts";
import { makeTable } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { makeDataFrame } from "../../../vector/frame.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { validNames } from "../../base/objects/valid-names.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { byteOrderFactor } from "../construct.ts";
import { report, verbose } from "../verbose.ts";
import { chooseColumns, finishColumn, startingType } from "./fread-columns.ts";
import { withInput } from "./fread-input.ts";
import { autoOrFlag, withThreads } from "./settings.ts";

const signature = {
  input: arg.text.nullable,
  file: arg.text.nullable,
  text: arg.texts.nullable,
  cmd: arg.notSupported,
  sep: arg.value.or(CharacterVector.of("auto"), '"auto"'),
  sep2: arg.text.only("auto"),
  dec: arg.text.or("auto"),
  quote: arg.value.or(CharacterVector.of('"'), '"\\""'),
  nrows: arg.numbers.defaulting("Inf"),
  header: autoOrFlag,
  "na.strings": arg.value.defaulting('"NA"'),
  stringsAsFactors: arg.number.or(0, "FALSE"),
  verbose,
  skip: arg.atomic.optional,
  select: arg.vector.nullable,
  drop: arg.atomic.nullable,
  colClasses: arg.vector.nullable,
  integer64: arg.choice("integer64", "double", "numeric", "character").defaulting('"integer64"'),
  "col.names": arg.texts.optional,
  "check.names": arg.flag.or(false),
  encoding: arg.text.or("unknown"),
  "strip.white": arg.flag.or(true),
  fill: arg.number.or(0, "FALSE"),
  "blank.lines.skip": arg.flag.or(false),
  "comment.char": arg.text.or(""),
  key: arg.texts.nullable,
  index: arg.vector.nullable,
  showProgress: arg.flag.optional,
  "data.table": arg.flag.defaulting("TRUE"),
  nThread: arg.count.optional,
  logical01: arg.flag.defaulting("FALSE"),
  logicalYN: arg.flag.defaulting("FALSE"),
  keepLeadingZeros: arg.flag.defaulting("FALSE"),
  yaml: arg.flag.only(false),
  // Texts, downloads and archives are read without a temporary file.
  tmpdir: arg.text.optional,
  tz: arg.text.or("UTC"),
};

type FreadArguments = ArgumentsOf<typeof signature>;

export const builtins: Definitions = [
  define("fread", signature, (args) =>
    withInput(args, (source, label) => withThreads(args.nThread, () => fread(source, label, args))),
  ),
];

function fread(source: ByteSource, label: string, args: FreadArguments): RValue {
  const makesTable = args["data.table"] ?? session().scalarOption("datatable.fread.datatable", true);
  const request = layoutRequest(source, args);
  const layout = findLayout(source, request);
  if (!layout) {
    if (source.size > 0) throw new RError(`${label} has nothing but blank lines to read`);
    if (args.text?.length !== 0) warn(`${label} is empty, so the table has no columns`);
    return makesTable ? makeTable([], []) : makeDataFrame([], []);
  }
  const choice = chooseColumns(columnNames(layout, request.fill), args);
  const showsProgress = args.showProgress ?? session().scalarOption("datatable.showProgress", true);
  const integer64 = args.integer64 ?? session().scalarOption("datatable.integer64", "integer64");
  if (args.nrows && args.nrows.length !== 1) throw new RError("`nrows` in fread() must be a single number");
  const maxRows = args.nrows?.values[0] ?? Infinity;
  const read = readTable(source, layout, {
    fill: request.fill,
    skipsBlankLines: request.skipsBlankLines,
    types: choice.classes.map(startingType),
    skipsExtraColumns: choice.order !== null,
    longIntegerType: integer64 === "integer64" ? INTEGER64 : integer64 === "character" ? TEXT : DOUBLE,
    maxRows: maxRows >= 0 ? Math.trunc(maxRows) : Infinity,
    progress: showsProgress ? (fraction) => session().host.progress(`Reading ${label}`, fraction) : undefined,
  });
  const kept = choice.order ?? [...read.columns.keys()].filter((position) => read.columns[position] !== null);
  const columns = kept.map((position) =>
    withFactors(finishColumn(read, position, choice.classes[position] ?? null), args.stringsAsFactors),
  );
  const names = finalNames(
    kept.map((position) => read.names[position]),
    args,
  );
  report(args.verbose, () => [
    layoutInWords(layout),
    `read ${read.rowCount} rows of ${label}, as these columns:`,
    ...names.map((name, k) => `  ${name}: ${classOf(columns[k])[0]}`),
  ]);
  if (makesTable) return withKeys(makeTable(columns, names), args);
  if (args.key || args.index) throw new RError("`key` and `index` in fread() need data.table = TRUE");
  return makeDataFrame(columns, names);
}

function layoutRequest(source: ByteSource, args: FreadArguments): LayoutRequest {
  const option = (name: "logical01" | "logicalYN" | "keepLeadingZeros"): boolean =>
    args[name] ?? session().scalarOption(`datatable.${name}`, false);
  if (args.sep.length > 1) throw new RError(`\`sep\` in fread() must be one separator, not ${args.sep.length}`);
  const [sep = ""] = textOf(args.sep).toStrings();
  const keepsLines = sep === "" || sep === "\n";
  const [quote = ""] = keepsLines || args.quote instanceof LogicalVector ? [] : textOf(args.quote).toStrings();
  if (args.quote instanceof LogicalVector && args.quote.get(0) !== false) {
    throw new RError('`quote` in fread() must be a character, or "" for none');
  }
  if (args.tz !== "UTC" && args.tz !== "") throw new RError('`tz` in fread() must be "UTC" or ""');
  const dialect: Dialect = {
    separator: sep === "auto" || keepsLines ? NO_BYTE : byteOf(sep, "sep"),
    tabsSeparate: false,
    quotes: quote === "" ? [] : [byteOf(quote, "quote")],
    backslashEscapes: false,
    comment: byteOf(args["comment.char"], "comment.char"),
    decimalMark: args.dec === "auto" ? POINT : byteOf(args.dec, "dec"),
    stripWhite: args["strip.white"],
    missingTexts: spellings(missingTexts(args["na.strings"])),
    keepLeadingZeros: option("keepLeadingZeros"),
    logical01: option("logical01"),
    logicalYN: option("logicalYN"),
    unzonedIsUtc: args.tz === "UTC" || localZoneIsUtc(),
  };
  const marks = [sep, quote, args.dec, args["comment.char"]].filter((mark) => mark.length === 1);
  if (new Set(marks).size < marks.length) throw new RError("`sep`, `dec`, `quote` and `comment.char` must all differ");
  return {
    from: firstPlace(source, args.skip),
    dialect,
    detectsSeparator: sep === "auto",
    detectsDecimalMark: args.dec === "auto",
    header: args.header,
    fill: args.fill > 0,
    skipsBlankLines: args["blank.lines.skip"],
  };
}

function layoutInWords({ dialect, header, firstLine }: Layout): string {
  const spelled = (byte: number): string => (byte === NO_BYTE ? "none" : JSON.stringify(String.fromCharCode(byte)));
  const start = `${header ? "header" : "no header, first row"} on line ${firstLine}`;
  return `separator ${spelled(dialect.separator)}, decimal mark ${spelled(dialect.decimalMark)}, ${start}`;
}

function localZoneIsUtc(): boolean {
  return textOf(callBuiltin("Sys.timezone", [])).get(0) === "UTC";
}

function missingTexts(given: RValue | undefined): string[] {
  const texts = given ?? session().option("datatable.na.strings");
  if (!given && texts === NULL) return ["NA"];
  return textOf(texts)
    .toStrings()
    .map((text) => text.trim());
}

function firstPlace(source: ByteSource, skip: FreadArguments["skip"]): Place {
  const wanted = skip instanceof CharacterVector && skip.length === 1 ? skip.get(0) : null;
  if (!skip || wanted === "__auto__") return afterLines(source, 0);
  if (wanted !== null) {
    const place = findLine(source, (line) => repairedText(line).includes(wanted));
    if (place) return place;
    throw new RError(`no line holds ${JSON.stringify(wanted)}, the text given as \`skip\``);
  }
  const count = isNumberLike(skip) && skip.length === 1 ? asDouble(skip).values[0] : Number.NaN;
  if (count >= 0) return afterLines(source, Math.trunc(count));
  throw new RError("`skip` in fread() must be a number of lines, or a text to look for");
}

/** `share` is TRUE, FALSE, or the share of the rows below which the distinct values must stay. */
function withFactors(column: RValue, share: number): RValue {
  if (share <= 0 || !(column instanceof CharacterVector)) return column;
  if (share < 1 && callBuiltin("unique", [column]).length >= share * column.length) return column;
  return byteOrderFactor(column);
}

function finalNames(names: readonly string[], args: FreadArguments): readonly string[] {
  const given = args["col.names"];
  if (given && given.length !== names.length) {
    throw new RError(`\`col.names\` has ${given.length} names, but the table has ${names.length} columns`);
  }
  if (given || !args["check.names"]) return given?.toStrings() ?? names;
  return validNames(names, true);
}

function withKeys(table: RValue, { key, index }: FreadArguments): RValue {
  const split = (names: readonly string[]): CharacterVector =>
    CharacterVector.from(names.length === 1 ? names[0].split(",") : names);
  if (key) callBuiltin("setkeyv", [table, split(key.toStrings())]);
  const indices = index instanceof ListVector ? index.items : index ? [index] : [];
  for (const each of indices) {
    const names = textOf(each).toStrings();
    const lists = names.some((name) => name.includes(",")) ? names.map((name) => [name]) : [names];
    for (const list of lists) callBuiltin("setindexv", [table, split(list)]);
  }
  return table;
}
