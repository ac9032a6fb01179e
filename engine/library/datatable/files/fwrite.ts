import { type CompressionLevel, gzipping } from "../../../io/archive.ts";
import { byteOf, spellings } from "../../../io/csv/dialect.ts";
import {
  QUOTE_ALWAYS,
  QUOTE_IF_NEEDED,
  QUOTE_NEVER,
  type WriteColumn,
  type WriteStyle,
} from "../../../io/csv/write.kernel.ts";
import { textSink, verbatimColumn, writableColumn, writeHeader, writeRows } from "../../../io/csv/write-table.ts";
import type { ByteSink } from "../../../io/files.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { isMatrix } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter, asInteger } from "../../../vector/coerce.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isFrame, rowNamesOf } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { report, verbose } from "../verbose.ts";
import { autoOrFlag, withThreads } from "./settings.ts";

const BYTE_ORDER_MARK = Uint8Array.of(0xef, 0xbb, 0xbf);

const signature = {
  x: arg.value,
  file: arg.text.or(""),
  append: arg.flag.or(false),
  quote: autoOrFlag,
  sep: arg.text.defaulting('","'),
  sep2: arg.texts.or(CharacterVector.from(["", "|", ""]), 'c("", "|", "")'),
  eol: arg.text.or("\n"),
  na: arg.texts.or(CharacterVector.of(""), '""'),
  dec: arg.text.or("."),
  "row.names": arg.flag.or(false),
  "col.names": arg.flag.defaulting("!append"),
  qmethod: arg.choice("double", "escape"),
  logical01: arg.flag.defaulting("FALSE"),
  scipen: arg.integer.nullable.defaulting("0"),
  dateTimeAs: arg.choice("ISO", "squash", "epoch", "write.csv"),
  buffMB: arg.count.optional,
  nThread: arg.count.optional,
  showProgress: arg.flag.optional,
  compress: arg.choice("auto", "none", "gzip"),
  compressLevel: arg.count.or(6),
  yaml: arg.flag.only(false),
  bom: arg.flag.or(false),
  verbose,
  encoding: arg.choice("", "UTF-8", "native"),
  forceDecimal: arg.flag.or(false),
};

type FwriteArguments = ArgumentsOf<typeof signature>;

export const builtins: Definitions = [
  define("fwrite", signature, (args) => {
    withThreads(args.nThread, () => fwrite(args));
    return invisible(NULL);
  }),
];

function fwrite(args: FwriteArguments): void {
  const { file } = args;
  const { files } = session();
  const table = tableOf(args.x);
  const style = styleOf(args, table);
  const rowCount = table.items[0]?.length ?? 0;
  const uneven = table.items.findIndex((column) => column.length !== rowCount || (column.dimensions()?.[1] ?? 1) > 1);
  if (uneven >= 0) throw new RError(`column ${uneven + 1} does not hold one value for each of the ${rowCount} rows`);
  if (table.length === 0) {
    warn("the table has no columns, so nothing was written");
    if (file !== "") files.create(file, true).close();
    return;
  }
  const columns = table.items.map((column, position) => columnOf(column, position, style, args));
  let names = table.nameList();
  if (args["row.names"]) {
    const rowNames = isFrame(table) ? rowNamesOf(table) : IntegerVector.sequence(1, rowCount);
    columns.unshift(writableColumn(textOf(rowNames)));
    names &&= ["", ...names];
  }
  const continues = args.append && (file === "" || (files.info(file)?.size ?? 0) > 0);
  const showsProgress = file !== "" && (args.showProgress ?? session().scalarOption("datatable.showProgress", true));
  const sink = openSink(args);
  try {
    if (args.bom && !continues) sink.write(BYTE_ORDER_MARK);
    if (names && (args["col.names"] ?? !continues)) writeHeader(sink, names, style);
    writeRows(sink, columns, rowCount, style, {
      partBytes: args.buffMB ? Math.min(args.buffMB, 256) << 16 : undefined,
      progress: showsProgress ? (fraction) => session().host.progress(`Writing ${file}`, fraction) : undefined,
    });
  } finally {
    sink.close();
  }
  report(args.verbose, () => [`wrote ${rowCount} rows of ${columns.length} columns to ${file || "the output"}`]);
}

function tableOf(x: RValue): ListVector {
  const table = isMatrix(x) && !isFrame(x) ? callBuiltin("as.data.table", [x]) : x;
  if (table instanceof ListVector) return table;
  throw new RError(`fwrite() writes a table or a list of columns, not ${describe(x)}`);
}

function styleOf(args: FwriteArguments, table: ListVector): WriteStyle {
  const sep = args.sep ?? session().scalarOption("datatable.fwrite.sep", ",");
  const itemSeparator = args.sep2.toStrings()[1];
  const hasLists = table.items.some((column) => column instanceof ListVector);
  const needsSeparator = table.length + Number(args["row.names"]) > 1 && table.items[0].length > 0;
  if (sep === args.dec && needsSeparator) throw new RError("`sep` and `dec` in fwrite() must differ");
  if (args.sep2.length !== 3 || (hasLists && (itemSeparator === sep || itemSeparator === args.dec))) {
    throw new RError("`sep2` in fwrite() must be three texts, of which the second differs from `sep` and `dec`");
  }
  if (args.na.length !== 1) throw new RError("`na` in fwrite() must be a single string");
  const [lineEnd, missingText] = spellings([args.eol, args.na.toStrings()[0]]);
  return {
    separator:
      sep === "" || (sep === args.dec && table.length === 1 && !args["row.names"])
        ? []
        : [sep === "\n" ? 0x0a : byteOf(sep, "sep")],
    lineEnd,
    missingText,
    decimalMark: byteOf(args.dec || "..", "dec"),
    quoting: args.quote === null ? QUOTE_IF_NEEDED : args.quote ? QUOTE_ALWAYS : QUOTE_NEVER,
    alsoQuoted: hasLists ? [byteOf(itemSeparator, "sep2[2]")] : [],
    backslashEscapes: args.qmethod === "escape",
    scientificPenalty: args.scipen ?? session().scalarOption("scipen", 0),
    forcesDecimal: args.forceDecimal,
    squashesTimes: args.dateTimeAs === "squash",
  };
}

function openSink({ file, append, compress, compressLevel }: FwriteArguments): ByteSink {
  if (compressLevel > 9) throw new RError("`compressLevel` in fwrite() must be from 0 to 9");
  if (file === "") return textSink((text) => session().write(text));
  const sink = session().files.create(file, append);
  const packs = compress === "gzip" || (compress === "auto" && file.endsWith(".gz"));
  return packs ? gzipping(sink, compressLevel as CompressionLevel) : sink;
}

function columnOf(column: RValue, position: number, style: WriteStyle, args: FwriteArguments): WriteColumn {
  if (isAtomic(column)) return atomicColumn(column, args);
  if (!(column instanceof ListVector)) throw new RError(`column ${position + 1} is ${describe(column)}, not a vector`);
  const [opening, between, closing] = args.sep2.toStrings();
  const itemStyle = { ...style, lineEnd: spellings([between])[0] };
  const cells = CharacterVector.build(column.length, (row) => {
    const item = column.items[row];
    if (item === NULL) return opening + closing;
    if (!isAtomic(item)) {
      throw new RError(
        `row ${row + 1} of column ${position + 1} holds ${describe(item)}, which a CSV field cannot hold`,
      );
    }
    let text = "";
    const gather = textSink((piece) => {
      text += piece;
    });
    writeRows(gather, [atomicColumn(item, args)], item.length, itemStyle);
    return opening + text.slice(0, text.length - between.length) + closing;
  });
  return verbatimColumn(cells);
}

function atomicColumn(column: Vector, { dateTimeAs, logical01, dec }: FwriteArguments): WriteColumn {
  if (column.type === "complex")
    return verbatimColumn(mapText(asCharacter(column), CharacterVector, (text) => text.replaceAll(".", () => dec)));
  const isTime = column.inherits("POSIXct");
  if (isTime && dateTimeAs === "write.csv") return writableColumn(textOf(column));
  if (dateTimeAs === "epoch" && (isTime || column.inherits("Date") || column.inherits("ITime"))) {
    return writableColumn(column.bare());
  }
  const asBits = column instanceof LogicalVector && (logical01 ?? session().scalarOption("datatable.logical01", false));
  return writableColumn(asBits ? asInteger(column) : column);
}
