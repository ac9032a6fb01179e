import { type Json, parseJson } from "../../io/json/parse.ts";
import { jsonTextOf } from "../../io/json/read-table.ts";
import { flattened, fromJson, type Simplification } from "../../io/json/simplify.ts";
import { callFunction } from "../../language/call.ts";
import { session } from "../../language/session.ts";
import { invisible } from "../../language/visibility.ts";
import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { makeDataFrame } from "../../vector/frame.ts";
import { FALSE, TRUE } from "../../vector/logical.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { connectionTo } from "../base/files/connection.ts";
import { withInputFile } from "../base/files/open-input.ts";
import { readLines } from "../base/files/read-lines.ts";
import { type ArgumentsOf, type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

function simplifying(byDefault: boolean) {
  return {
    simplifyVector: arg.flag.or(byDefault),
    simplifyDataFrame: arg.flag.optional,
    simplifyMatrix: arg.flag.optional,
    flatten: arg.flag.or(false),
    bigint_as_char: arg.flag.or(false),
  };
}

function rulesFrom(given: ArgumentsOf<ReturnType<typeof simplifying>>): Simplification {
  const { simplifyVector: vectors, simplifyDataFrame: frames = vectors, simplifyMatrix: matrices = vectors } = given;
  return { vectors, frames, matrices, flatten: given.flatten, bigIntegersAsText: given.bigint_as_char };
}

function linesIn(file: RValue): readonly string[] {
  return connectionTo(file)
    .reading((reader) => readLines(reader, Infinity))
    .toStrings();
}

function parseLines(lines: readonly string[]): Json {
  return parseJson(lines.join("\n"));
}

/** A file is often one line, which may be longer than `readLines` takes. */
function documentInFile(file: RValue): Json {
  const path = file instanceof CharacterVector && file.length === 1 ? file.get(0) : null;
  return path ? parseJson(withInputFile(path, (source) => jsonTextOf(source, path))) : parseLines(linesIn(file));
}

/** JSON itself starts in one of these ways, so other text must name a file. */
const JSON_START = /^\uFEFF?\s*([[{"]|\/[/*]|(true|false|null|-?\d[\d.eE+-]*)\s*$|$)/;

function documentIn(source: RValue, mayBePath: boolean): Json {
  if (!(source instanceof CharacterVector)) return documentInFile(source);
  const lines = source.toStrings();
  return mayBePath && lines.length === 1 && !JSON_START.test(lines[0]) ? documentInFile(source) : parseLines(lines);
}

export const builtins: Definitions = [
  define("fromJSON", { txt: arg.value, ...simplifying(true) }, (given) =>
    fromJson(documentIn(given.txt, true), rulesFrom(given)),
  ),
  define("parse_json", { json: arg.value, ...simplifying(false) }, (given) =>
    fromJson(documentIn(given.json, false), rulesFrom(given)),
  ),
  define("read_json", { path: arg.value, ...simplifying(false) }, (given) =>
    fromJson(documentInFile(given.path), rulesFrom(given)),
  ),

  define(
    "stream_in",
    {
      con: arg.value,
      handler: arg.func.nullable,
      pagesize: arg.count.or(500),
      verbose: arg.flag.or(true),
      ...simplifying(true),
    },
    (given, { environment }) => {
      const records = linesIn(given.con)
        .filter((line) => line.trim() !== "")
        .map(parseJson);
      const page = (part: readonly Json[]): RValue =>
        part.length > 0 ? fromJson(part, rulesFrom(given)) : makeDataFrame([], []);
      if (given.verbose) session().host.message(`Read ${records.length} records.\n`);
      if (!given.handler) return page(records);
      const size = Math.max(1, given.pagesize);
      for (let start = 0; start < records.length; start += size) {
        callFunction(given.handler, [page(records.slice(start, start + size))], null, environment);
      }
      return invisible(NULL);
    },
  ),

  define("flatten", { x: arg.frame, recursive: arg.flag.or(true) }, ({ x, recursive }) => flattened(x, recursive)),

  define("validate", { txt: arg.texts }, ({ txt }) => {
    try {
      parseLines(txt.toStrings());
      return TRUE;
    } catch (error) {
      if (!(error instanceof RError)) throw error;
      return FALSE.withAttribute("err", CharacterVector.of(error.message));
    }
  }),
];
