import type { Dialect } from "../../../io/csv/dialect.ts";
import { loadLines, Sample } from "../../../io/csv/sample.ts";
import { session } from "../../../language/session.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported, warn } from "../../../vector/errors.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { connectionTo, declaredEncoding, type Reader, textInput } from "./connection.ts";
import { readLines } from "./read-lines.ts";
import { baseDialect, requireFields, withMissing } from "./text-fields.ts";

const signature = {
  file: arg.value.optional,
  what: arg.vector.or(DoubleVector.from([]), "double()"),
  nmax: arg.integer.or(-1),
  n: arg.integer.or(-1),
  sep: arg.text.or(""),
  quote: arg.texts.optional,
  dec: arg.text.or("."),
  skip: arg.count.or(0),
  nlines: arg.integer.or(0),
  "na.strings": arg.texts.or(CharacterVector.of("NA"), '"NA"'),
  flush: arg.flag.or(false),
  fill: arg.flag.or(false),
  "strip.white": arg.flag.or(false),
  quiet: arg.flag.or(false),
  "blank.lines.skip": arg.flag.or(true),
  "multi.line": arg.flag.or(true),
  "comment.char": arg.text.or(""),
  allowEscapes: arg.flag.only(false),
  fileEncoding: arg.text.or(""),
  encoding: arg.text.or("unknown"),
  text: arg.texts.optional,
};

type ScanArguments = ArgumentsOf<typeof signature>;

/** The fields of each line, none for a blank one. The reader is left after the last line given. */
function* linesOfFields(reader: Reader, dialect: Dialect): Generator<string[]> {
  for (let fewest = 1; reader.position < reader.source.size; ) {
    const origin = reader.position;
    const sample = new Sample(loadLines(reader.source, { position: origin, line: 1 }, fewest), dialect, Infinity);
    for (const row of sample.rows) {
      checkInterruptAfter(64 * row.width);
      reader.position = Math.min(origin + row.end, reader.source.size);
      yield row.width === 0 ? [] : sample.texts(row);
    }
    if (sample.block.isLast) reader.position = reader.source.size;
    if (sample.rows.length === 0 && fewest > sample.block.limit)
      throw new RError("scan() met a quote that never closes");
    fewest = sample.rows.length === 0 ? fewest * 16 : 1;
  }
}

/** All the fields, record after record. */
function scanFields(reader: Reader, args: ScanArguments, recordSize: number): string[] {
  const limits = [args.n, args.nmax * recordSize].filter((limit) => limit > 0);
  const wanted = Math.min(...limits);
  const quote = args.quote?.toStrings().join("") ?? (args.sep === "\n" ? "" : "'\"");
  const fields: string[] = [];
  let lineCount = 0;
  readLines(reader, args.skip);
  for (const line of linesOfFields(reader, baseDialect(args, quote))) {
    lineCount++;
    if (line.length === 0 && !args["blank.lines.skip"]) line.push("");
    for (const field of args.flush ? line.slice(0, recordSize) : line) if (fields.length < wanted) fields.push(field);
    while (args.fill && fields.length % recordSize !== 0) fields.push("");
    if (!args["multi.line"] && fields.length % recordSize !== 0) {
      throw new RError(`line ${args.skip + lineCount} does not have ${recordSize} fields`);
    }
    if (fields.length >= wanted || lineCount === args.nlines) break;
  }
  return fields;
}

function valuesLike(model: RValue, fields: readonly string[], args: ScanArguments): RValue {
  const { type } = model;
  if (model === NULL) return NULL;
  const texts = withMissing(CharacterVector.from(fields), args["na.strings"].toStrings());
  if (type === "character") return texts;
  if (type === "logical" || type === "integer" || type === "double")
    return requireFields(texts, type, args.dec, "the input");
  throw unsupported(`scan() of type ${type}`);
}

export const builtins: Definitions = [
  define("scan", signature, (args) => {
    const { what, text, file } = args;
    if (!text && !file) throw new RError("scan() needs a `file` or a `text`");
    const encoding = declaredEncoding(args.fileEncoding || args.encoding);
    const connection = file ? connectionTo(file, encoding) : textInput(text as CharacterVector);
    const models = what instanceof ListVector ? what.items : [what];
    if (models.length === 0) throw new RError("`what` in scan() is an empty list");
    const fields = connection.reading((reader) => scanFields(reader, args, models.length));
    if (fields.length % models.length !== 0) warn("the last record is incomplete, and was filled with missing values");
    const count = Math.ceil(fields.length / models.length);
    const columns = models.map((model, k) =>
      valuesLike(
        model,
        Array.from({ length: count }, (_, i) => fields[i * models.length + k] ?? ""),
        args,
      ),
    );
    const unit = what instanceof ListVector ? "record" : "item";
    if (!args.quiet) session().writeMessage(`Read ${count} ${unit}${count === 1 ? "" : "s"}\n`);
    return what instanceof ListVector ? ListVector.named(columns, what.nameList()) : columns[0];
  }),
];
