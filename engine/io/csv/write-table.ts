import { CharacterVector } from "../../vector/character.ts";
import { asCharacter, asDouble } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { factorLabels, isFactor } from "../../vector/factor.ts";
import { Int32Vector } from "../../vector/int32.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { allocate } from "../../vector/memory.ts";
import { MAX_INTEGER } from "../../vector/missing.ts";
import { decodeUtf8 } from "../../vector/utf8.ts";
import type { Vector } from "../../vector/vector.ts";
import type { ByteSink } from "../files.ts";
import { COMMA, LF, POINT } from "./dialect.ts";
import { runForColumns } from "./limits.ts";
import type { Progress } from "./read-columns.ts";
import {
  AS_CLOCK,
  AS_DATE,
  AS_DOUBLE,
  AS_INTEGER,
  AS_INTEGER64,
  AS_LOGICAL,
  AS_TEXT,
  AS_TIME,
  AS_VERBATIM,
  bytesToQuote,
  fieldRoom,
  QUOTE_IF_NEEDED,
  RowWriter,
  type WriteColumn,
  type WriteStyle,
  writeParts,
} from "./write.kernel.ts";

const PART_BYTES = 1 << 19;
const PARTS_PER_BATCH = 16;

export const CSV_STYLE: WriteStyle = {
  separator: [COMMA],
  lineEnd: [LF],
  missingText: [],
  decimalMark: POINT,
  quoting: QUOTE_IF_NEEDED,
  alsoQuoted: [],
  backslashEscapes: false,
  scientificPenalty: 0,
  forcesDecimal: false,
  squashesTimes: false,
};

const UNUSED: WriteColumn = {
  kind: AS_INTEGER,
  integers: new Int32Array(0),
  doubles: new Float64Array(0),
  longs: new BigInt64Array(0),
  bytes: new Uint8Array(0),
  offsets: new Int32Array(0),
  isClean: false,
};

/** An atomic vector as the writer takes it. Factors, dates and times are told by their class. */
export function writableColumn(column: Vector): WriteColumn {
  if (isFactor(column)) return textColumn(factorLabels(column), AS_TEXT);
  if (column instanceof Integer64Vector) return { ...UNUSED, kind: AS_INTEGER64, longs: column.values };
  if (!(column instanceof Int32Vector || column instanceof DoubleVector))
    return textColumn(asCharacter(column), AS_TEXT);
  if (column.inherits("Date")) return { ...UNUSED, kind: AS_DATE, integers: wholeUnits(column) };
  if (column.inherits("ITime")) return { ...UNUSED, kind: AS_CLOCK, integers: wholeUnits(column) };
  if (column.inherits("POSIXct")) return { ...UNUSED, kind: AS_TIME, doubles: asDouble(column).values };
  if (column instanceof DoubleVector) return { ...UNUSED, kind: AS_DOUBLE, doubles: column.values };
  return { ...UNUSED, kind: column instanceof LogicalVector ? AS_LOGICAL : AS_INTEGER, integers: column.values };
}

/** Text that is written just as it is. */
export function verbatimColumn(texts: CharacterVector): WriteColumn {
  return textColumn(texts, AS_VERBATIM);
}

function textColumn(texts: CharacterVector, kind: number): WriteColumn {
  const { codes, dictionary } = texts.coded();
  const offsets = dictionary.offsets.subarray(0, dictionary.size + 1);
  return { ...UNUSED, kind, integers: codes, bytes: dictionary.bytes, offsets };
}

function wholeUnits(column: Int32Vector | DoubleVector): Int32Array {
  if (column instanceof Int32Vector) return column.values;
  const { values } = column;
  return IntegerVector.build(values.length, (i) => (Math.abs(values[i]) < MAX_INTEGER ? Math.floor(values[i]) : null))
    .values;
}

export function writeHeader(sink: ByteSink, names: readonly string[], style: WriteStyle): void {
  const cells = CharacterVector.from(names);
  const quoted = names.map((_, column) => writableColumn(cells.at(column)));
  writeRows(sink, quoted, 1, style);
}

export interface WriteOptions {
  readonly partBytes?: number;
  readonly progress?: Progress;
}

/** Formats batches of rows in parallel parts. Each batch is written, in order, while the next is formatted. */
export function writeRows(
  sink: ByteSink,
  given: readonly WriteColumn[],
  rowCount: number,
  style: WriteStyle,
  { partBytes: wantedBytes = PART_BYTES, progress }: WriteOptions = {},
): void {
  const columns = given.map((column) => ({ ...column, isClean: isClean(column, rowCount, style) }));
  const rowBytes = columns.reduce((sum, column) => sum + likelyBytes(column) + style.separator.length, 1);
  const rowsPerPart = Math.ceil(wantedBytes / rowBytes);
  const partBytes = Math.min(rowsPerPart, rowCount) * rowBytes + 2 * columns.length * fieldRoom(style);
  const batchBytes = partBytes * Math.min(PARTS_PER_BATCH, Math.ceil(rowCount / rowsPerPart));
  const buffers: Uint8Array[] = [];
  let flush = (): void => {};
  for (let row = 0, turn = 0; row < rowCount; row += PARTS_PER_BATCH * rowsPerPart, turn = 1 - turn) {
    buffers[turn] ??= allocate(Uint8Array, batchBytes);
    const out = buffers[turn];
    const partCount = Math.min(PARTS_PER_BATCH, Math.ceil((rowCount - row) / rowsPerPart));
    const cuts = Int32Array.from({ length: partCount + 1 }, (_, part) => Math.min(row + part * rowsPerPart, rowCount));
    const [stoppedAt, filled] = [new Int32Array(partCount), new Int32Array(partCount)];
    const job = { columns, style, out, partBytes, cuts, stoppedAt, filled };
    runForColumns(columns.length, () => writeParts(job, partCount, flush));
    flush = () => {
      for (let part = 0; part < partCount; part++) {
        sink.write(out.subarray(part * partBytes, part * partBytes + filled[part]));
        writeOverflow(sink, columns, style, stoppedAt[part], cuts[part + 1], partBytes);
      }
      progress?.(cuts[partCount] / rowCount);
    };
  }
  flush();
}

/** One look at the distinct texts spares a look at every field, where they are far fewer. */
function isClean({ kind, bytes, offsets }: WriteColumn, rowCount: number, style: WriteStyle): boolean {
  if (kind !== AS_TEXT || 4 * offsets.length > rowCount) return false;
  const needsQuotes = bytesToQuote(style);
  return !bytes.subarray(0, offsets[offsets.length - 1]).some((byte) => needsQuotes[byte]);
}

/** A generous guess, so that a part seldom runs out of room. */
function likelyBytes({ kind, offsets }: WriteColumn): number {
  if (kind !== AS_TEXT && kind !== AS_VERBATIM) return kind < AS_DOUBLE ? 12 : 28;
  return 4 + Math.ceil((2 * offsets[offsets.length - 1]) / offsets.length);
}

/** Writes the rows for which their part had no room. */
function writeOverflow(
  sink: ByteSink,
  columns: readonly WriteColumn[],
  style: WriteStyle,
  start: number,
  end: number,
  firstRoom: number,
): void {
  for (let row = start, room = firstRoom; row < end; ) {
    const out = new Uint8Array(room);
    const writer = new RowWriter(columns, style, out);
    const stoppedAt = writer.write(row, end);
    if (stoppedAt === row) room *= 2;
    else sink.write(out.subarray(0, writer.filled));
    row = stoppedAt;
  }
}

/** A sink for the writer's whole rows, which hands them on as text. */
export function textSink(take: (text: string) => void): ByteSink {
  return { write: (bytes) => take(decodeUtf8(bytes, 0, bytes.length)), close: () => {} };
}
