import { MAX_INTEGER, NA_INTEGER } from "../../vector/missing.ts";
import { defineKernel } from "../pool.ts";
import { borrow, giveBack } from "../scratch.ts";
import { type Buckets, distribute, RECORD } from "./buckets.kernel.ts";

/** Row `i` stands for entry `codes[i]` of a dictionary, less its first `skipped` bytes. */
export interface TextSource {
  readonly bytes: Uint8Array;
  readonly offsets: Int32Array;
  readonly codes: Int32Array;
  readonly skipped: number;
}

/** Keys of `wordCount` signed words. Those past the end of `words` come from `text`. */
export interface WordSource {
  readonly words: readonly Int32Array[];
  readonly text: TextSource | null;
  readonly wordCount: number;
}

/** The rows in the order of their keys, and in their own order among equals. */
export function radixOrder(source: WordSource): Int32Array {
  const { records, starts } = distribute(source.words[0], source.words[1] ?? null);
  const order = borrow(Int32Array, source.words[0].length);
  sortBucketKernel({ source, records, starts, order }, starts.length - 1);
  giveBack(records);
  return order;
}

/** Four bytes of a row's text, padded with zeros. */
export function textWord({ bytes, offsets, codes, skipped }: TextSource, row: number, index: number): number {
  const start = offsets[codes[row]] + skipped + 4 * index;
  const end = offsets[codes[row] + 1];
  let word = 0;
  for (let at = start; at < start + 4; at++) word = (word << 8) | (at < end ? bytes[at] : 0);
  return word ^ NA_INTEGER;
}

function wordAt({ words, text }: WordSource, row: number, index: number): number {
  if (index < words.length) return words[index][row];
  return text ? textWord(text, row, index) : 0;
}

const MAX_INSERTION_ROWS = 16;
const MAX_DIGIT_BITS = 14;
const digitCounts = new Int32Array((1 << MAX_DIGIT_BITS) + 1);
const usualSpare = new Int32Array(RECORD << 17);

/** Sorts one bucket from its most significant digit down, choosing each digit from the range that is left. */
const sortBucketKernel = defineKernel<Buckets & { readonly source: WordSource; readonly order: Int32Array }>(
  "sort bucket",
  ({ source, records, starts, order }, bucket) => {
    const size = starts[bucket + 1] - starts[bucket];
    // Triples of start, end and the index of the first word that may differ.
    const pending = [starts[bucket], starts[bucket + 1], 0];
    const spare = RECORD * size <= usualSpare.length ? usualSpare : new Int32Array(RECORD * size);
    while (pending.length > 0) {
      const index = pending.pop() as number;
      const end = pending.pop() as number;
      const start = pending.pop() as number;
      if (end - start <= MAX_INSERTION_ROWS) insertionSort(source, records, start, end, index);
      else if (!split(source, records, spare, start, end, index, pending) && index + 1 < source.wordCount) {
        if (index % 2 === 1) loadWords(source, records, start, end, index + 1);
        pending.push(start, end, index + 1);
      }
    }
    for (let i = starts[bucket], end = i + size; i < end; i++) order[i] = records[RECORD * i + 2];
  },
);

function loadWords(source: WordSource, records: Int32Array, start: number, end: number, index: number): void {
  for (let at = RECORD * start; at < RECORD * end; at += RECORD) {
    records[at] = wordAt(source, records[at + 2], index);
    records[at + 1] = wordAt(source, records[at + 2], index + 1);
  }
}

/** Orders records by the top digit of one word, and finishes or queues each run. False if that word never differs. */
function split(
  source: WordSource,
  records: Int32Array,
  spare: Int32Array,
  start: number,
  end: number,
  index: number,
  pending: number[],
): boolean {
  const slot = index & 1;
  const from = RECORD * start;
  const to = RECORD * end;
  let lowest = MAX_INTEGER;
  let highest = NA_INTEGER;
  for (let at = from; at < to; at += RECORD) {
    const word = records[at + slot];
    if (word < lowest) lowest = word;
    if (word > highest) highest = word;
  }
  if (lowest === highest) return false;

  const digitBits = Math.min(MAX_DIGIT_BITS, 32 - Math.clz32(end - start));
  const shift = Math.max(0, 32 - Math.clz32(highest - lowest) - digitBits);
  const digitCount = ((highest - lowest) >>> shift) + 1;
  for (let digit = 0; digit <= digitCount; digit++) digitCounts[digit] = 0;
  for (let at = from; at < to; at += RECORD) {
    digitCounts[((records[at + slot] - lowest) >>> shift) + 1]++;
    spare[at - from] = records[at];
    spare[at - from + 1] = records[at + 1];
    spare[at - from + 2] = records[at + 2];
  }
  digitCounts[0] = start;
  for (let digit = 1; digit < digitCount; digit++) digitCounts[digit] += digitCounts[digit - 1];
  for (let at = 0; at < to - from; at += RECORD) {
    const target = RECORD * digitCounts[(spare[at + slot] - lowest) >>> shift]++;
    records[target] = spare[at];
    records[target + 1] = spare[at + 1];
    records[target + 2] = spare[at + 2];
  }

  if (shift === 0 && index + 1 === source.wordCount) return true;
  // One insertion sort finishes all the short runs between two long ones.
  let unsorted = start;
  for (let digit = 0, runStart = start; digit < digitCount; runStart = digitCounts[digit++]) {
    if (digitCounts[digit] - runStart <= MAX_INSERTION_ROWS) continue;
    insertionSort(source, records, unsorted, runStart, index);
    unsorted = digitCounts[digit];
    pending.push(runStart, unsorted, index);
  }
  insertionSort(source, records, unsorted, end, index);
  return true;
}

function insertionSort(source: WordSource, records: Int32Array, start: number, end: number, index: number): void {
  const unloaded = (index | 1) + 1;
  const hasMore = unloaded < source.wordCount;
  const from = RECORD * start;
  for (let next = from + RECORD; next < RECORD * end; next += RECORD) {
    const first = records[next];
    if (records[next - RECORD] < first) continue;
    const second = records[next + 1];
    const row = records[next + 2];
    let at = next;
    for (; at > from; at -= RECORD) {
      const otherFirst = records[at - 3];
      if (otherFirst < first) break;
      const otherSecond = records[at - 2];
      const otherRow = records[at - 1];
      if (otherFirst === first) {
        if (otherSecond < second) break;
        if (otherSecond === second && !(hasMore && precedes(source, row, otherRow, unloaded))) break;
      }
      records[at] = otherFirst;
      records[at + 1] = otherSecond;
      records[at + 2] = otherRow;
    }
    records[at] = first;
    records[at + 1] = second;
    records[at + 2] = row;
  }
}

function precedes(source: WordSource, row: number, otherRow: number, fromIndex: number): boolean {
  for (let index = fromIndex; index < source.wordCount; index++) {
    const difference = wordAt(source, row, index) - wordAt(source, otherRow, index);
    if (difference !== 0) return difference < 0;
  }
  return false;
}
