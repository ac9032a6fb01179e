import { keepKind } from "../vector/attributes.ts";
import { CharacterVector } from "../vector/character.ts";
import { DoubleVector } from "../vector/double.ts";
import { IntegerVector } from "../vector/integer.ts";
import { LogicalVector } from "../vector/logical.ts";
import { NA_HIGH_WORD, NA_INTEGER, NA_LOW_WORD, wordsOf } from "../vector/missing.ts";
import { MultiPartVector } from "../vector/multi-part.ts";
import type { Vector } from "../vector/vector.ts";
import { BLOCK, copyIn } from "./blocks.ts";
import { gather } from "./gather.ts";
import { partStart, partsFor } from "./parts.ts";
import { defineKernel } from "./pool.ts";
import { borrow, giveBack } from "./scratch.ts";

// Shuffling a long column misses the cache at every row. Several columns laid side by side share that miss.

const MIN_SOURCE_ROWS = 1 << 19;
const MIN_COLUMNS = 3;
const MAX_RECORD_WORDS = 16;
const MAX_RECORDS_BYTES = 256 << 20;

/** `gather` for each of some columns that have one length. */
export function gatherColumns(columns: readonly Vector[], rows: Int32Array): Vector[] {
  const sourceLength = columns[0]?.length ?? 0;
  const gathered = new Map<Vector, Vector>();
  if (sourceLength >= MIN_SOURCE_ROWS && rows.length >= sourceLength / 2 && isScattered(rows)) {
    const packable = [...new Set(columns)].filter((column) => widthOf(column) > 0 && column.length === sourceLength);
    for (const batch of batchesOf(packable, sourceLength)) {
      for (const [k, result] of gatherTogether(batch, rows).entries()) gathered.set(batch[k], result);
    }
  }
  return columns.map((column) => {
    const result = gathered.get(column);
    gathered.delete(column);
    return result ?? gather(column, rows);
  });
}

const SAMPLES = 64;
const NEAR_ROWS = 32;

function isScattered(rows: Int32Array): boolean {
  let jumps = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const at = partStart(rows.length - 1, sample, SAMPLES);
    if (Math.abs(rows[at + 1] - rows[at]) > NEAR_ROWS) jumps++;
  }
  return jumps > SAMPLES / 2;
}

/** The words in an element, or 0 for a column that is gathered on its own. */
function widthOf(column: Vector): number {
  if (column instanceof DoubleVector) return column instanceof MultiPartVector ? 0 : 2;
  return column instanceof IntegerVector || column instanceof LogicalVector || column instanceof CharacterVector
    ? 1
    : 0;
}

function totalWidth(columns: readonly Vector[]): number {
  return columns.reduce((total, column) => total + widthOf(column), 0);
}

/** Batches of about one size, each of which fits the working memory. */
function batchesOf(columns: readonly Vector[], length: number): Vector[][] {
  const most = Math.min(MAX_RECORD_WORDS, Math.floor(MAX_RECORDS_BYTES / (4 * length)));
  if (most < MIN_COLUMNS) return [];
  const wanted = Math.ceil(totalWidth(columns) / Math.ceil(totalWidth(columns) / most));
  const batches: Vector[][] = [[]];
  for (const column of columns) {
    const width = totalWidth(batches[batches.length - 1]);
    if (width >= wanted || width + widthOf(column) > most) batches.push([]);
    batches[batches.length - 1].push(column);
  }
  return batches.filter((batch) => batch.length >= MIN_COLUMNS);
}

function gatherTogether(columns: readonly Vector[], rows: Int32Array): Vector[] {
  const widths = columns.map(widthOf);
  const width = totalWidth(columns);
  const records = borrow(Int32Array, width * columns[0].length);
  interleaveKernel({ columns: columns.map(storageOf), widths, width, records }, partsFor(columns[0].length));
  const results = columns.map((column) => keepKind(unfilled(column, rows.length), column));
  fetchKernel({ columns: results.map(storageOf), widths, width, records, rows }, partsFor(rows.length));
  giveBack(records);
  return results;
}

function storageOf(column: Vector): Int32Array {
  if (column instanceof CharacterVector) return column.coded().codes;
  return column instanceof DoubleVector ? wordsOf(column.values) : (column as IntegerVector).values;
}

function unfilled(model: Vector, length: number): Vector {
  if (model instanceof DoubleVector) return new DoubleVector(borrow(Float64Array, length));
  const values = borrow(Int32Array, length);
  if (model instanceof CharacterVector) return CharacterVector.fromCodes(values, model.coded().dictionary);
  return model instanceof LogicalVector ? new LogicalVector(values) : new IntegerVector(values);
}

interface RecordJob {
  readonly columns: readonly Int32Array[];
  readonly widths: readonly number[];
  /** Of a record: the sum of `widths`. */
  readonly width: number;
  readonly records: Int32Array;
}

/** Few enough for the address cache to hold the pages of all their records. */
const ROWS_AT_ONCE = BLOCK / 2;
const wordBlock = new Int32Array(2 * ROWS_AT_ONCE);
const recordBlock = new Int32Array(MAX_RECORD_WORDS * ROWS_AT_ONCE);
const rowBlock = new Int32Array(ROWS_AT_ONCE);

const interleaveKernel = defineKernel<RecordJob>(
  "interleave",
  ({ columns, widths, width, records }, part, partCount) => {
    const end = partStart(records.length / width, part + 1, partCount);
    for (let start = partStart(records.length / width, part, partCount); start < end; start += ROWS_AT_ONCE) {
      const count = Math.min(ROWS_AT_ONCE, end - start);
      for (let k = 0, offset = 0; k < columns.length; offset += widths[k++]) {
        copyIn(wordBlock, columns[k], widths[k] * start, widths[k] * count);
        for (let word = 0; word < widths[k]; word++) spread(word, widths[k], offset + word, width, count);
      }
      records.set(recordBlock.subarray(0, width * count), width * start);
    }
  },
);

function spread(from: number, fromStep: number, to: number, toStep: number, count: number): void {
  for (let i = 0; i < count; i++)
    recordBlock[(to + Math.imul(i, toStep)) | 0] = wordBlock[(from + Math.imul(i, fromStep)) | 0];
}

const fetchKernel = defineKernel<RecordJob & { readonly rows: Int32Array }>(
  "fetch records",
  ({ columns, widths, width, records, rows }, part, partCount) => {
    const end = partStart(rows.length, part + 1, partCount);
    for (let start = partStart(rows.length, part, partCount); start < end; start += ROWS_AT_ONCE) {
      const count = Math.min(ROWS_AT_ONCE, end - start);
      copyIn(rowBlock, rows, start, count);
      for (let i = 0; i < count; i++) rowBlock[i] = rowBlock[i] < 0 ? -1 : Math.imul(rowBlock[i], width);
      for (let k = 0, offset = 0; k < columns.length; offset += widths[k++]) {
        pick(records, offset, 0, widths[k], widths[k] === 1 ? NA_INTEGER : NA_LOW_WORD, count);
        if (widths[k] === 2) pick(records, offset + 1, 1, 2, NA_HIGH_WORD, count);
        columns[k].set(wordBlock.subarray(0, widths[k] * count), widths[k] * start);
      }
    }
  },
);

function pick(records: Int32Array, offset: number, to: number, step: number, absent: number, count: number): void {
  for (let i = 0; i < count; i++) {
    wordBlock[(to + Math.imul(i, step)) | 0] = rowBlock[i] < 0 ? absent | 0 : records[(rowBlock[i] + offset) | 0];
  }
}
