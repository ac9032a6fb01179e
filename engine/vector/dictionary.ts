import { RError } from "./errors.ts";
import { checkInterruptAfter, checkInterruptAt } from "./interrupt.ts";
import { allocate, resized } from "./memory.ts";
import { TextPage } from "./text-page.ts";
import { hashBytes, withUtf8 } from "./utf8.ts";

const MAX_BYTES = 2 ** 31 - 1;
/** Entries past this many are decoded at each use, so that a huge column never becomes JS strings. */
const MAX_CACHED_TEXTS = 1 << 18;
const MAX_CACHED_BYTES = 1 << 27;

/**
 * Distinct strings as UTF-8 bytes, numbered from 0 in the order of their arrival. Entries are only
 * ever added, so any number of vectors can share a dictionary, and it may hold entries that none uses.
 */
export class Dictionary {
  size = 0;
  /** Entry `code` is `bytes` from `offsets[code]` up to `offsets[code + 1]`. Both arrays are replaced as they fill. */
  bytes: Uint8Array = new Uint8Array(64);
  offsets: Int32Array = new Int32Array(16);

  /** Open addressing: pairs of hash and `code + 1`. */
  slots: Int32Array = new Int32Array(16);
  private readonly texts: (string | undefined)[] = [];
  private page: TextPage | null = null;

  text(code: number): string {
    const cached = code < this.texts.length ? this.texts[code] : undefined;
    if (cached !== undefined) return cached;
    const { bytes, offsets } = this;
    checkInterruptAfter(64 + offsets[code + 1] - offsets[code]);
    this.page ??= new TextPage();
    const text = this.page.decode(bytes, offsets[code], offsets[code + 1], offsets[this.size]);
    if (code < MAX_CACHED_TEXTS && offsets[code] < MAX_CACHED_BYTES) {
      while (this.texts.length < code) this.texts.push(undefined);
      this.texts[code] = text;
    }
    return text;
  }

  /** The code of `text`, which is added if it is new. */
  add(text: string): number {
    return withUtf8(text, (bytes, length) => this.addBytes(bytes, 0, length));
  }

  /** The code of `text`, or -1. */
  find(text: string): number {
    return withUtf8(text, (bytes, length) => this.findBytes(bytes, 0, length));
  }

  addEntry(other: Dictionary, code: number): number {
    return this.addBytes(other.bytes, other.offsets[code], other.offsets[code + 1]);
  }

  findEntry(other: Dictionary, code: number): number {
    return this.findBytes(other.bytes, other.offsets[code], other.offsets[code + 1]);
  }

  findBytes(source: Uint8Array, start: number, end: number): number {
    return findCode(this, source, start, end);
  }

  addBytes(source: Uint8Array, start: number, end: number, hash: number = hashBytes(source, start, end)): number {
    const slot = slotOf(this, source, start, end, hash);
    if (this.slots[slot + 1] !== 0) return this.slots[slot + 1] - 1;
    checkInterruptAt(this.size);
    this.reserveBytes(1, end - start);
    const { bytes, offsets } = this;
    let at = offsets[this.size];
    for (let i = start; i < end; i++) bytes[at++] = source[i];
    offsets[++this.size] = at;
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.size;
    if (this.size * 3 > this.slots.length) this.reserveSlots(0);
    return this.size - 1;
  }

  /** What other threads need to look texts up. It is out of date once an entry is added. */
  index(): DictionaryIndex {
    return { slots: this.slots, bytes: this.bytes, offsets: this.offsets };
  }

  /** Makes room in `offsets` and `bytes` for so many more entries, of this length in all. `growth` is for one that is full. */
  reserveBytes(count: number, byteCount: number, growth = 2): void {
    const needed = checkedTextBytes(this.offsets[this.size] + byteCount);
    if (needed > this.bytes.length) this.bytes = resized(this.bytes, Math.min(Math.ceil(growth * needed), MAX_BYTES));
    if (this.size + count >= this.offsets.length)
      this.offsets = resized(this.offsets, Math.ceil(growth * (this.size + count + 1)));
  }

  /** Like `reserveBytes`, for `slots`. They at least double. */
  reserveSlots(count: number, growth = 1): void {
    const old = this.slots;
    const needed = 3 * (this.size + count);
    if (needed <= old.length) return;
    const slots = allocate(Int32Array, 2 ** Math.ceil(Math.log2(growth * needed)));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}

export function checkedTextBytes(count: number): number {
  if (count > MAX_BYTES) throw new RError("the distinct values of one text column may take at most 2 GB");
  return count;
}

export type DictionaryIndex = Pick<Dictionary, "slots" | "bytes" | "offsets">;

/** The code of these bytes, or -1. */
export function findCode(
  index: DictionaryIndex,
  source: Uint8Array,
  start: number,
  end: number,
  hash: number = hashBytes(source, start, end),
): number {
  return index.slots[slotOf(index, source, start, end, hash) + 1] - 1;
}

/** The slot that holds these bytes, or the free one where they belong. */
function slotOf(index: DictionaryIndex, source: Uint8Array, start: number, end: number, hash: number): number {
  const { slots, bytes, offsets } = index;
  const mask = slots.length - 1;
  for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
    const next = slots[slot + 1];
    if (next === 0) return slot;
    if (slots[slot] !== hash || offsets[next] - offsets[next - 1] !== end - start) continue;
    let i = start;
    for (let at = offsets[next - 1]; i < end && bytes[at] === source[i]; at++) i++;
    if (i === end) return slot;
  }
}
