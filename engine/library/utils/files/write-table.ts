import { byteOf, spellings } from "../../../io/csv/dialect.ts";
import type { WriteColumn, WriteStyle } from "../../../io/csv/write.kernel.ts";
import { CSV_STYLE, verbatimColumn, writableColumn, writeRows } from "../../../io/csv/write-table.ts";
import { callBuiltin } from "../../../language/call.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { isMatrix } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isTextOrFactor } from "../../../vector/factor.ts";
import { isFrame, rowCountOf, rowNamesOf } from "../../../vector/frame.ts";
import { isAtomic, type ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { encodeUtf8 } from "../../../vector/utf8.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { connectionTo, declaredEncoding } from "../../base/files/connection.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

const yes = arg.atomic.or(LogicalVector.of(true), "TRUE");
const file = arg.value.or(CharacterVector.of(""), '""');

const tableSignature = {
  x: arg.value,
  file,
  append: arg.flag.or(false),
  quote: yes,
  sep: arg.text.or(" "),
  eol: arg.text.or("\n"),
  na: arg.text.or("NA"),
  dec: arg.text.or("."),
  "row.names": yes,
  "col.names": yes,
  qmethod: arg.choice("escape", "double"),
  fileEncoding: arg.text.or(""),
};

type Arguments = ArgumentsOf<typeof tableSignature>;

function frameOf(x: RValue): ListVector {
  if (isFrame(x)) return x;
  const isArray = isMatrix(x) || x.inherits("table");
  return (isArray ? callBuiltin("as.data.frame", [x]) : callBuiltin("data.frame", [x], ["x"])) as ListVector;
}

/** The labels that TRUE, FALSE or a vector of names asks for. */
function labelsFor(given: RValue, own: RValue, argument: string): CharacterVector | null {
  if (given instanceof LogicalVector) return given.get(0) === false ? null : textOf(own);
  if (given.length === own.length) return textOf(given);
  throw new RError(`\`${argument}\` has ${given.length} names where ${own.length} are needed`);
}

function writeTable(args: Arguments): RValue {
  const frame = frameOf(args.x);
  const { quote } = args;
  const quotesAny = !(quote instanceof LogicalVector) || quote.get(0) === true;
  const escapedQuote = args.qmethod === "double" ? '""' : '\\"';
  const quoted = (texts: CharacterVector): CharacterVector =>
    quotesAny ? mapText(texts, CharacterVector, (text) => `"${text.replaceAll('"', escapedQuote)}"`) : texts;
  const columns = frame.items.map((column, k): WriteColumn => {
    if (!isAtomic(column) || column.dimensions())
      throw new RError(`column ${k + 1} is no plain vector. fwrite() writes lists`);
    const isText = isTextOrFactor(column);
    if (!isText && (!column.hasClass() || column.type === "integer64")) return writableColumn(column);
    const isQuoted = isText && (quote instanceof LogicalVector || asDouble(quote).values.includes(k + 1));
    return verbatimColumn(isQuoted ? quoted(textOf(column)) : textOf(column));
  });
  const rowNames = labelsFor(args["row.names"], rowNamesOf(frame), "row.names");
  const names = labelsFor(args["col.names"], frame.names() ?? NULL, "col.names");
  const hasCorner = args["col.names"] instanceof LogicalVector && args["col.names"].isMissing(0);
  if (hasCorner && !rowNames) throw new RError("col.names = NA heads the row names, so it needs row.names = TRUE");
  if (names && args.append) warn("the column names were appended to the file too");
  if (rowNames) columns.unshift(verbatimColumn(quoted(rowNames)));
  const [separator, lineEnd, missingText] = spellings([args.sep, args.eol, args.na]);
  const style: WriteStyle = {
    ...CSV_STYLE,
    separator,
    lineEnd,
    missingText,
    decimalMark: byteOf(args.dec, "dec"),
    scientificPenalty: session().scalarOption("scipen", 0),
  };
  connectionTo(args.file, declaredEncoding(args.fileEncoding)).writing((sink) => {
    const header = names && quoted(CharacterVector.from([...(hasCorner ? [""] : []), ...names.toStrings()]));
    if (header) sink.write(encodeUtf8(header.toStrings().join(args.sep) + args.eol));
    writeRows(sink, columns, rowCountOf(frame), style);
  }, args.append);
  return invisible(NULL);
}

function defineCsvWriter(name: string, sep: string, dec: string): Definitions[number] {
  const { x, quote, eol, na, fileEncoding } = tableSignature;
  const fixed = {
    append: arg.value.optional,
    "col.names": arg.value.optional,
    sep: arg.value.optional,
    dec: arg.value.optional,
    qmethod: arg.value.optional,
  };
  return define(name, { x, file, quote, eol, na, "row.names": yes, fileEncoding, ...fixed }, (args) => {
    for (const argument of Object.keys(fixed) as (keyof typeof fixed)[]) {
      if (args[argument]) warn(`${name}() does not let \`${argument}\` be set: use write.table() or fwrite()`);
    }
    const hasRowNames = !(args["row.names"] instanceof LogicalVector) || args["row.names"].get(0) === true;
    const header = LogicalVector.of(hasRowNames ? null : true);
    return writeTable({ ...args, append: false, sep, dec, "col.names": header, qmethod: "double" });
  });
}

export const builtins: Definitions = [
  define("write.table", tableSignature, writeTable),
  defineCsvWriter("write.csv", ",", "."),
  defineCsvWriter("write.csv2", ";", ","),
];
