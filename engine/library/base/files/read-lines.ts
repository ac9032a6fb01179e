import { CR, LF } from "../../../io/csv/dialect.ts";
import { afterLineEnd, findLineEnd } from "../../../io/csv/lines.ts";
import { loadLines } from "../../../io/csv/sample.ts";
import { repairedUtf8 } from "../../../io/encoding.ts";
import { readBytes } from "../../../io/files.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { Dictionary } from "../../../vector/dictionary.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { resized } from "../../../vector/memory.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { connectionTo, declaredEncoding, type Reader } from "./connection.ts";

const LINES_AT_A_TIME = 100;
const LIKELY_LINE_BYTES = 256;

export function readLines(reader: Reader, atMost: number): CharacterVector {
  const { source } = reader;
  const dictionary = new Dictionary();
  let codes: Int32Array = new Int32Array(16);
  let count = 0;
  while (reader.position < source.size && count < atMost) {
    const length = Math.min(atMost - count, LINES_AT_A_TIME) * LIKELY_LINE_BYTES;
    const { bytes, limit } = loadLines(source, { position: reader.position, line: count + 1 }, 1, length);
    let at = 0;
    while (at < limit && count < atMost) {
      checkInterruptAfter(64);
      const end = findLineEnd(bytes, at);
      const line = repairedUtf8(bytes.subarray(at, end));
      if (count === codes.length) codes = resized(codes, 2 * count);
      codes[count++] = dictionary.addBytes(line, 0, line.length);
      at = afterLineEnd(bytes, end);
    }
    reader.position = Math.min(reader.position + at, source.size);
  }
  return CharacterVector.fromCodes(codes.subarray(0, count), dictionary);
}

function endedMidLine({ source, position }: Reader): boolean {
  return position === source.size && ![LF, CR].includes(readBytes(source, position - 1, 1)[0]);
}

export const builtins: Definitions = [
  define(
    "readLines",
    {
      con: arg.value,
      n: arg.integer.or(-1),
      ok: arg.flag.or(true),
      warn: arg.flag.or(true),
      encoding: arg.text.or("unknown"),
      skipNul: arg.flag.only(true),
    },
    ({ con, n, ok, warn: warns, encoding }) => {
      const connection = connectionTo(con, declaredEncoding(encoding));
      return connection.reading((reader) => {
        const lines = readLines(reader, n < 0 ? Infinity : n);
        if (!ok && lines.length < n) throw new RError(`there are only ${lines.length} of the ${n} lines asked for`);
        if (warns && lines.length > 0 && endedMidLine(reader)) {
          warn(`the last line of ${JSON.stringify(connection.endpoint.description)} has no line end`);
        }
        return lines;
      });
    },
  ),
];
