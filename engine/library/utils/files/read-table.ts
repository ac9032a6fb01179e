import type { Dialect } from "../../../io/csv/dialect.ts";
import { TEXT } from "../../../io/csv/field-types.ts";
import { checkColumnCount } from "../../../io/csv/limits.ts";
import { readColumns } from "../../../io/csv/read-columns.ts";
import { CHUNK_BYTES } from "../../../io/csv/read-table.ts";
import { loadLines, Sample } from "../../../io/csv/sample.ts";
import { callBuiltin } from "../../../language/call.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asLogical } from "../../../vector/coerce.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { automaticRowNames, makeDataFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { connectionTo, declaredEncoding, type Reader, textInput } from "../../base/files/connection.ts";
import { readLines } from "../../base/files/read-lines.ts";
import { baseDialect, requireFields, withMissing } from "../../base/files/text-fields.ts";
import { validNames } from "../../base/objects/valid-names.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { narrowestType } from "./type-convert.ts";

/** As in R, these decide the number of columns. */
const ROWS_THAT_SET_THE_WIDTH = 5;

/** read.csv and its like are read.table with a header, a separator and other defaults. */
function signatureFor(sep: string, dec: string) {
  const isDelimited = sep !== "";
  return {
    file: arg.value.optional,
    header: isDelimited ? arg.flag.or(true) : arg.flag.or(undefined, "FALSE"),
    sep: arg.text.or(sep),
    quote: arg.texts.or(CharacterVector.of(isDelimited ? '"' : "\"'")),
    dec: arg.text.or(dec),
    fill: isDelimited ? arg.flag.or(true) : arg.flag.optional,
    "comment.char": arg.text.or(isDelimited ? "" : "#"),
    numerals: arg.text.only("allow.loss"),
    "row.names": arg.value.optional,
    "col.names": arg.texts.optional,
    "as.is": arg.atomic.optional,
    "na.strings": arg.texts.or(CharacterVector.of("NA"), '"NA"'),
    colClasses: arg.vector.optional,
    nrows: arg.integer.or(-1),
    skip: arg.count.or(0),
    "check.names": arg.flag.or(true),
    "strip.white": arg.flag.or(false),
    "blank.lines.skip": arg.flag.or(true),
    allowEscapes: arg.flag.only(false),
    flush: arg.flag.only(false),
    stringsAsFactors: arg.flag.or(false),
    fileEncoding: arg.text.or(""),
    encoding: arg.text.or("unknown"),
    text: arg.texts.optional,
  };
}

type Arguments = ArgumentsOf<ReturnType<typeof signatureFor>>;

interface Fields {
  readonly header: readonly string[] | null;
  readonly columns: readonly CharacterVector[];
}

function readFields(reader: Reader, dialect: Dialect, args: Arguments): Fields {
  readLines(reader, args.skip);
  const { source } = reader;
  const origin = { position: reader.position, line: args.skip + 1 };
  // The header is stripped of blanks even where the rows are not.
  const sample = new Sample(loadLines(source, origin, 1000), { ...dialect, stripWhite: true }, 1000);
  const rows = sample.rows.filter((row) => row.width > 0).slice(0, ROWS_THAT_SET_THE_WIDTH);
  const namedCount = args["col.names"]?.length ?? 0;
  if (rows.length === 0 && namedCount === 0) throw new RError("there are no lines to read");
  const width = Math.max(namedCount, ...rows.map((row) => row.width));
  checkColumnCount(width);
  const hasHeader = rows.length > 0 && (args.header ?? rows[0].width === width - 1);
  const body = sample.placeOf(hasHeader ? rows[0].end : 0, origin);
  const read = readColumns(
    {
      source,
      start: body.position,
      end: source.size,
      firstLine: body.line,
      dialect,
      fieldCount: width,
      skipsBlankLines: args["blank.lines.skip"],
      chunkBytes: CHUNK_BYTES,
      extraColumnType: TEXT,
      chooseType: (type) => type,
    },
    new Array(width).fill(TEXT),
    args.nrows > 0 ? args.nrows : Infinity,
  );
  reader.position = Math.min(read.stoppedAt, source.size);
  const [short, long, stray] = (["short", "long", "strayQuote"] as const).map((kind) => read.irregularRows.get(kind));
  const irregular = long ?? ((args.fill ?? !args["blank.lines.skip"]) ? undefined : short);
  if (irregular)
    throw new RError(`line ${irregular.firstLine} does not have ${width} fields. fread() reads such files`);
  if (stray) warn(`line ${stray.firstLine} has a quote that does not enclose a whole field, and it was kept as text`);
  return { header: hasHeader ? sample.texts(rows[0]) : null, columns: read.columns as CharacterVector[] };
}

function readTable(args: Arguments): RValue {
  const { file, text } = args;
  if (!text && !file) throw new RError("a `file` or a `text` is needed to read from");
  const connection = file
    ? connectionTo(file, declaredEncoding(args.fileEncoding || args.encoding))
    : textInput(text as CharacterVector);
  const dialect = baseDialect(args, args.quote.toStrings().join(""));
  const { header, columns: texts } = connection.reading((reader) => readFields(reader, dialect, args));
  const hasRowLabels = header?.length === texts.length - 1 && args["col.names"]?.length !== texts.length;
  const names = columnNames(args["col.names"]?.toStrings() ?? header, texts.length - (hasRowLabels ? 1 : 0), args);
  if (hasRowLabels) names.unshift("row.names");
  const classes = columnClasses(args.colClasses, names);
  const columns = texts.map((fields, k) => {
    const values = withMissing(fields, args["na.strings"].toStrings());
    if (hasRowLabels && k === 0 && classes[k] === null) return values;
    return convert(values, classes[k], staysText(args, names, k), args.dec, names[k]);
  });
  const kept = [...columns.keys()].filter((k) => columns[k] !== NULL);
  const given = args["row.names"] ?? (hasRowLabels ? IntegerVector.of(1) : NULL);
  const labelColumn = given.length === 1 ? columnAt(given, kept, names) : -1;
  const labels = labelColumn >= 0 ? columns[labelColumn] : given;
  const shown = kept.filter((k) => k !== labelColumn);
  return makeDataFrame(
    shown.map((k) => columns[k]),
    shown.map((k) => names[k]),
    checkedRowNames(labels, texts[0].length),
  );
}

function columnNames(given: readonly string[] | null, count: number, args: Arguments): string[] {
  if (!given) return Array.from({ length: count }, (_, k) => `V${k + 1}`);
  if (given.length !== count) throw new RError(`there are ${count} columns but ${given.length} column names`);
  if (!args["check.names"]) return [...given];
  return validNames(given, true);
}

function columnClasses(given: Vector | undefined, names: readonly string[]): (string | null)[] {
  const classes = given ? textOf(given).toArray() : [];
  const labels = given?.nameList();
  if (labels?.some((label) => !names.includes(label))) warn("`colClasses` names a column that the file does not have");
  return names.map((name, k) => classes[labels ? labels.indexOf(name) : k % classes.length] ?? null);
}

function staysText({ "as.is": asIs, stringsAsFactors }: Arguments, names: readonly string[], k: number): boolean {
  if (!asIs) return !stringsAsFactors;
  if (asIs instanceof CharacterVector) return asIs.toStrings().includes(names[k]);
  if (asIs instanceof LogicalVector) return asLogical(asIs).get(k % asIs.length) === true;
  return asDouble(asIs).values.includes(k + 1);
}

function convert(texts: CharacterVector, className: string | null, asIs: boolean, dec: string, name: string): RValue {
  if (className === null) return narrowestType(texts, dec, asIs);
  if (className === "NULL") return NULL;
  const type = className === "numeric" ? "double" : className;
  if (type !== "logical" && type !== "integer" && type !== "double") return callBuiltin(`as.${className}`, [texts]);
  return requireFields(texts, type, dec, `column ${JSON.stringify(name)}`);
}

function columnAt(given: RValue, kept: readonly number[], names: readonly string[]): number {
  const found =
    given instanceof CharacterVector
      ? kept.find((k) => names[k] === given.get(0))
      : kept[asDouble(given).values[0] - 1];
  if (found === undefined) throw new RError("`row.names` is not a column of the file");
  return found;
}

function checkedRowNames(labels: RValue, rowCount: number): RValue {
  if (labels === NULL) return automaticRowNames(rowCount);
  const rowNames = labels instanceof IntegerVector && !labels.hasClass() ? labels : textOf(labels);
  if (rowNames.length !== rowCount) throw new RError(`there are ${rowCount} rows but ${rowNames.length} row names`);
  if (rowNames.hasMissing() || callBuiltin("unique", [rowNames]).length < rowCount) {
    throw new RError("row names must all differ, and none may be NA. row.names = NULL numbers the rows");
  }
  return rowNames;
}

export const builtins: Definitions = [
  define("read.table", signatureFor("", "."), readTable),
  define("read.csv", signatureFor(",", "."), readTable),
  define("read.csv2", signatureFor(";", ","), readTable),
  define("read.delim", signatureFor("\t", "."), readTable),
  define("read.delim2", signatureFor("\t", ","), readTable),
];
