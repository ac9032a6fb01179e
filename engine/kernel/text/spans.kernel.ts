import { copyBytes, viewOf } from "../../vector/bytes.ts";
import { type DictionaryIndex, findCode } from "../../vector/dictionary.ts";
import { hashBytes } from "../../vector/utf8.ts";
import { partStart } from "../parts.ts";
import { defineKernel } from "../pool.ts";

/** Where texts start and end. One whose start is negative is passed over. */
export interface SpanRoom {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** Texts as stretches of UTF-8 bytes. */
export interface Spans extends SpanRoom {
  readonly bytes: Uint8Array;
}

const LOOK_AHEAD = 256;
const hashBlock = new Int32Array(LOOK_AHEAD);
const touched = new Int32Array(LOOK_AHEAD);

interface LookUpJob extends Spans {
  /** Without it, no text is found. */
  readonly index: DictionaryIndex | null;
  /** Gets each text's code, or -1. */
  readonly codes: Int32Array;
  readonly hashes: Int32Array | null;
}

export const lookUpKernel = defineKernel<LookUpJob>(
  "look up texts",
  ({ bytes, starts, ends, index, codes, hashes }, part, partCount) => {
    const end = partStart(starts.length, part + 1, partCount);
    for (let first = partStart(starts.length, part, partCount); first < end; first += LOOK_AHEAD) {
      const count = Math.min(LOOK_AHEAD, end - first);
      for (let k = 0, i = first; k < count; k++, i++)
        hashBlock[k] = starts[i] < 0 ? 0 : hashBytes(bytes, starts[i], ends[i]);
      hashes?.set(hashBlock.subarray(0, count), first);
      if (index) touchEntries(index, count);
      for (let k = 0, i = first; k < count; k++, i++)
        if (starts[i] >= 0) codes[i] = index ? findCode(index, bytes, starts[i], ends[i], hashBlock[k]) : -1;
    }
  },
);

/** Short loops, in which the cache misses of the slot, the offset and the bytes overlap. */
function touchEntries({ slots, offsets, bytes }: DictionaryIndex, count: number): void {
  for (let k = 0; k < count; k++) touched[k] = slots[((hashBlock[k] << 1) & (slots.length - 1)) + 1];
  for (let k = 0; k < count; k++) touched[k] = offsets[Math.max(touched[k] - 1, 0)];
  for (let k = 0; k < count; k++) touched[k] = bytes[touched[k]];
}

export interface Wave extends Spans {
  readonly hashes: Int32Array;
  readonly codes: Int32Array;
}

/** Texts that a dictionary may lack, to be put into its slots. */
interface Claims extends Wave {
  readonly index: DictionaryIndex;
  /** The texts by the region of the slots in which their search starts, and in their own order there. */
  readonly byRegion: Int32Array;
  readonly regionStarts: Int32Array;
  /** For each of `byRegion`, the slot that it has claimed, or -1. */
  readonly claimed: Int32Array;
}

/** The mark of a text whose search would leave its region. */
export const UNSETTLED = -(2 ** 31);

/**
 * A part has one region of the slots to itself. A new text claims its slot there with the complement of its own number,
 * and that mark stands in `codes` for it and its repeats.
 */
export const claimKernel = defineKernel<Claims>("claim slots", (job, region, regionCount) => {
  const { hashes, byRegion, regionStarts } = job;
  const { slots } = job.index;
  const limit = (region + 1) * (slots.length / regionCount);
  for (let first = regionStarts[region]; first < regionStarts[region + 1]; first += LOOK_AHEAD) {
    const count = Math.min(LOOK_AHEAD, regionStarts[region + 1] - first);
    for (let k = 0; k < count; k++) hashBlock[k] = hashes[byRegion[first + k]];
    touchEntries(job.index, count);
    for (let k = 0; k < count; k++) job.claimed[first + k] = claim(job, byRegion[first + k], hashBlock[k], limit);
  }
});

function claim(job: Claims, text: number, hash: number, limit: number): number {
  const { slots } = job.index;
  let slot = (hash << 1) & (slots.length - 1);
  for (; slot < limit && slots[slot + 1] !== 0; slot += 2) {
    const held = slots[slot + 1];
    if (slots[slot] !== hash || !isHeldText(job, held, text)) continue;
    job.codes[text] = held < 0 ? held : held - 1;
    return -1;
  }
  job.codes[text] = slot < limit ? ~text : UNSETTLED;
  if (slot >= limit) return -1;
  slots[slot] = hash;
  slots[slot + 1] = ~text;
  return slot;
}

function isHeldText({ bytes, starts, ends, index }: Claims, held: number, text: number): boolean {
  const other = held < 0 ? bytes : index.bytes;
  let at = held < 0 ? starts[~held] : index.offsets[held - 1];
  const end = ends[text];
  let i = starts[text];
  if ((held < 0 ? ends[~held] : index.offsets[held]) - at !== end - i) return false;
  while (i < end && bytes[i] === other[at++]) i++;
  return i === end;
}

/**
 * Once the new texts have codes and offsets, this puts the codes in their slots, and the bytes in their entries. A
 * part takes a region of the one and a run of the other. `newTexts` has the text of each entry from `firstCode` on.
 */
export const settleKernel = defineKernel<Claims & { readonly newTexts: Int32Array; readonly firstCode: number }>(
  "settle texts",
  ({ bytes, starts, ends, index, byRegion, regionStarts, claimed, codes, newTexts, firstCode }, part, partCount) => {
    for (let k = regionStarts[part]; k < regionStarts[part + 1]; k++)
      if (claimed[k] >= 0) index.slots[claimed[k] + 1] = codes[byRegion[k]] + 1;
    const first = partStart(newTexts.length, part, partCount);
    const last = partStart(newTexts.length, part + 1, partCount);
    const [source, target] = [viewOf(bytes), viewOf(index.bytes)];
    for (let k = first, at = index.offsets[firstCode + first]; k < last; k++)
      at = copyBytes(source, starts[newTexts[k]], ends[newTexts[k]], target, at);
  },
);
