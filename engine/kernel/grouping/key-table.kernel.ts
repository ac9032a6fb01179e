import { resized } from "../../vector/memory.ts";
import { BLOCK, CACHED_BYTES, copyOut } from "../blocks.ts";
import { firstWords, hashKey, type PackedKey, readKeys, secondWords } from "../keys/pack.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow, borrowZeroed, giveBack } from "../scratch.ts";

/** A hashed slot is the two words of a key and then its number plus one. A direct slot is only the last. */
const SLOT = 3;
/** A key that a look-up did not find: its two words and its row. */
const MISS = 3;

/** What other threads need to look keys up. */
interface Slots {
  readonly slots: Int32Array;
  /** A hashed table has `2 ** bits` slots. A direct one, with a slot for every possible key, has 0 here. */
  readonly bits: number;
}

const rowBlock = new Int32Array(BLOCK);
const slotBlock = new Int32Array(BLOCK);
const numberBlock = new Int32Array(BLOCK);

/** Numbers distinct keys in the order of their arrival. One thread adds keys, and all of them look keys up. */
export class KeyTable {
  count = 0;
  private slots: Int32Array;
  private bits: number;
  private firstRows: Int32Array = new Int32Array(16);

  /** `rowCount` is the number of rows that will be added or looked up. */
  constructor(
    private readonly key: PackedKey,
    rowCount: number,
  ) {
    this.bits = key.span <= 2 * rowCount + 16 ? 0 : 1;
    this.slots = borrowZeroed(Int32Array, this.bits === 0 ? key.span : SLOT << this.bits);
  }

  get isHashed(): boolean {
    return this.bits > 0;
  }

  /** Writes the numbers of these rows to `numbers`, on this thread. */
  add(start: number, end: number, numbers: Int32Array): void {
    for (let from = start; from < end; from += BLOCK) {
      const count = Math.min(BLOCK, end - from);
      readKeys(this.key, from, count);
      for (let i = 0; i < count; i++) rowBlock[i] = from + i;
      this.addBlock(count, numbers);
    }
  }

  /** Like `add`, for rows with few new keys: all threads look up, and this one then adds what they missed. */
  addMostlyKnown(start: number, end: number, numbers: Int32Array): void {
    const partCount = partsFor(end - start);
    const misses = borrow(Int32Array, MISS * (end - start));
    const missCounts = new Int32Array(partCount);
    const { key, slots, bits } = this;
    lookUpKernel({ key, slots, bits, start, end, numbers, misses, missCounts }, partCount);
    for (let part = 0; part < partCount; part++) {
      let at = MISS * partStart(end - start, part, partCount);
      for (let left = missCounts[part]; left > 0; left -= BLOCK) {
        const count = Math.min(BLOCK, left);
        for (let i = 0; i < count; i++, at += MISS) {
          firstWords[i] = misses[at];
          secondWords[i] = misses[at + 1];
          rowBlock[i] = misses[at + 2];
        }
        this.addBlock(count, numbers);
      }
    }
    giveBack(misses);
  }

  /** The numbers of other rows, whose key is packed like the table's, or -1. */
  lookUp(key: PackedKey, rowCount: number): Int32Array {
    const numbers = borrow(Int32Array, rowCount);
    const { slots, bits } = this;
    const job = { key, slots, bits, start: 0, end: rowCount, numbers, misses: null, missCounts: null };
    lookUpKernel(job, partsFor(rowCount));
    return numbers;
  }

  /** Ends the table's life, and gives the first row of each key. */
  finish(): Int32Array {
    giveBack(this.slots);
    return this.firstRows.length <= 16 ? this.firstRows.slice(0, this.count) : this.firstRows.subarray(0, this.count);
  }

  private addBlock(count: number, numbers: Int32Array): void {
    const most = this.count + count;
    if (most > this.firstRows.length) {
      this.firstRows = resized(this.firstRows, Math.min(4 * most, numbers.length));
    }
    if (!this.isHashed) this.addDirect(count, numbers);
    else {
      if (2 * most > 2 ** this.bits) this.rehash(33 - Math.clz32(most));
      this.addHashed(count, numbers);
    }
  }

  private addDirect(count: number, numbers: Int32Array): void {
    const { slots, firstRows } = this;
    let known = this.count;
    if (slots.byteLength > CACHED_BYTES) findDirect(slots, count);
    for (let i = 0; i < count; i++) {
      let number = slots[firstWords[i]];
      if (number === 0) {
        firstRows[known] = rowBlock[i];
        slots[firstWords[i]] = number = ++known;
      }
      numbers[rowBlock[i]] = number - 1;
    }
    this.count = known;
  }

  private addHashed(count: number, numbers: Int32Array): void {
    const { slots, bits, firstRows } = this;
    aim(slots, bits, this.key, count);
    let known = this.count;
    for (let i = 0; i < count; i++) {
      const second = secondWords[i];
      const at = probe(slots, slotBlock[i], firstWords[i], second);
      if (slots[at + 2] === 0) {
        firstRows[known] = rowBlock[i];
        slots[at] = firstWords[i];
        slots[at + 1] = second;
        slots[at + 2] = ++known;
      }
      numbers[rowBlock[i]] = slots[at + 2] - 1;
    }
    this.count = known;
  }

  /** Slots are chosen by the top bits of the hash, so this writes the new table nearly in order. */
  private rehash(bits: number): void {
    const old = this.slots;
    const slots = borrowZeroed(Int32Array, SLOT * 2 ** bits);
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 2] === 0) continue;
      const at = probe(slots, homeOf(bits, old[from], old[from + 1]), old[from], old[from + 1]);
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
      slots[at + 2] = old[from + 2];
    }
    giveBack(old);
    this.slots = slots;
    this.bits = bits;
  }
}

function homeOf(bits: number, first: number, second: number): number {
  return Math.imul(SLOT, hashKey(first, second) >>> (32 - bits));
}

/** Finds where each key's search starts. A large table is read there first, so that the cache misses overlap. */
function aim(slots: Int32Array, bits: number, key: PackedKey, count: number): void {
  if (key.span < Infinity) secondWords.fill(0, 0, count);
  for (let i = 0; i < count; i++) slotBlock[i] = homeOf(bits, firstWords[i], secondWords[i]);
  if (slots.byteLength > CACHED_BYTES) for (let i = 0; i < count; i++) numberBlock[i] = slots[slotBlock[i] + 2];
}

/** The slot that holds this key, or the free one where it belongs. */
function probe(slots: Int32Array, home: number, first: number, second: number): number {
  let at = home;
  while ((slots[at] !== first || slots[at + 1] !== second) && slots[at + 2] !== 0) {
    at += SLOT;
    if (at === slots.length) at = 0;
  }
  return at;
}

interface LookUpJob extends Slots {
  readonly key: PackedKey;
  readonly start: number;
  readonly end: number;
  readonly numbers: Int32Array;
  readonly misses: Int32Array | null;
  readonly missCounts: Int32Array | null;
}

const lookUpKernel = defineKernel<LookUpJob>("look up keys", (job, part, partCount) => {
  const { key, slots, bits, numbers, misses, missCounts } = job;
  const offset = partStart(job.end - job.start, part, partCount);
  const end = job.start + partStart(job.end - job.start, part + 1, partCount);
  let at = MISS * offset;
  for (let start = job.start + offset; start < end; start += BLOCK) {
    const count = Math.min(BLOCK, end - start);
    readKeys(key, start, count);
    if (bits > 0) aim(slots, bits, key, count);
    const foundAll = bits > 0 ? findHashed(slots, count) : findDirect(slots, count);
    copyOut(numberBlock, numbers, start, count);
    if (foundAll || misses === null) continue;
    for (let i = 0; i < count; i++) {
      if (numberBlock[i] >= 0) continue;
      misses[at++] = firstWords[i];
      misses[at++] = secondWords[i];
      misses[at++] = start + i;
    }
  }
  if (missCounts) missCounts[part] = at / MISS - offset;
});

function findDirect(slots: Int32Array, count: number): boolean {
  let signs = 0;
  for (let i = 0; i < count; i++) {
    numberBlock[i] = (slots[firstWords[i]] - 1) | 0;
    signs |= numberBlock[i];
  }
  return signs >= 0;
}

function findHashed(slots: Int32Array, count: number): boolean {
  let signs = 0;
  for (let i = 0; i < count; i++) {
    numberBlock[i] = (slots[probe(slots, slotBlock[i], firstWords[i], secondWords[i]) + 2] - 1) | 0;
    signs |= numberBlock[i];
  }
  return signs >= 0;
}
