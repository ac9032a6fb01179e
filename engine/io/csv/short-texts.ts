import { allocate } from "../../vector/memory.ts";

// Most text fields are short. Read as three words, one is hashed and compared with no loop over its
// bytes, and found with one cache miss where a dictionary takes three.

export const MAX_SHORT_BYTES = 12;
/** A slot is a text's three words, padded with zeros, and its code + 1. */
const SLOT_WORDS = 4;
/** With more, the column is mostly distinct values, and the slots would outweigh it. */
export const MAX_SHORT_TEXTS = 1 << 18;

/** The low `count` bytes of a word, for counts from 0 up. */
function maskFor(count: number): number {
  return count >= 4 ? -1 : (1 << (8 * count)) - 1;
}

const MASKS = Int32Array.from({ length: 8 + MAX_SHORT_BYTES + 1 }, (_, i) => maskFor(Math.max(0, i - 8)));

function slotOf(slots: Int32Array, first: number, second: number, third: number): number {
  const mixed =
    Math.imul(first, 0x9e3779b1) + Math.imul(second ^ (second >>> 16), 0x85ebca6b) + Math.imul(third, 0xc2b2ae35);
  const hash = Math.imul(mixed ^ (mixed >>> 16), 0x27d4eb2f);
  const mask = slots.length - SLOT_WORDS;
  for (let slot = (hash >>> 8) & mask; ; slot = (slot + SLOT_WORDS) & mask) {
    if (slots[slot] === first && slots[slot + 1] === second && slots[slot + 2] === third) return slot;
    if (slots[slot + 3] === 0) return slot;
  }
}

/** The code of the `length` bytes at `start`, or -1. `view` must reach `MAX_SHORT_BYTES` past `start`. */
export function findShortText(slots: Int32Array, view: DataView, start: number, length: number): number {
  const first = view.getInt32(start, true) & MASKS[length + 8];
  const second = view.getInt32(start + 4, true) & MASKS[length + 4];
  const third = view.getInt32(start + 8, true) & MASKS[length];
  return slots[slotOf(slots, first, second, third) + 3] - 1;
}

/** Remembers the codes of some of a dictionary's texts. */
export class ShortTexts {
  slots: Int32Array = new Int32Array(4 * SLOT_WORDS);
  private count = 0;

  /** For a text that is not among them yet. */
  add(view: DataView, start: number, length: number, code: number): void {
    if (length > MAX_SHORT_BYTES || this.count === MAX_SHORT_TEXTS) return;
    if (2 * ++this.count * SLOT_WORDS > this.slots.length) this.grow();
    const word = (k: number): number => view.getInt32(start + 4 * k, true) & MASKS[length + 8 - 4 * k];
    this.put(word(0), word(1), word(2), code + 1);
  }

  private put(first: number, second: number, third: number, entry: number): void {
    const { slots } = this;
    const slot = slotOf(slots, first, second, third);
    slots[slot] = first;
    slots[slot + 1] = second;
    slots[slot + 2] = third;
    slots[slot + 3] = entry;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = allocate(Int32Array, 2 * old.length);
    for (let at = 0; at < old.length; at += SLOT_WORDS) {
      if (old[at + 3] !== 0) this.put(old[at], old[at + 1], old[at + 2], old[at + 3]);
    }
  }
}
