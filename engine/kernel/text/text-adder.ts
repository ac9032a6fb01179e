import { Dictionary } from "../../vector/dictionary.ts";
import { partsFor } from "../parts.ts";
import { borrow, giveBack } from "../scratch.ts";
import { wordsByCode } from "../sorting/counting.kernel.ts";
import {
  claimKernel,
  lookUpKernel,
  type SpanRoom,
  type Spans,
  settleKernel,
  UNSETTLED,
  type Wave,
} from "./spans.kernel.ts";

const WAVE_TEXTS = 1 << 19;
/** A smaller dictionary fits the cache, and one thread fills it quickly. */
const MIN_SHARED_ENTRIES = 1 << 16;
const MIN_SHARED_TEXTS = 1 << 14;
const REGION_COUNT = 256;
const [MIN_GROWTH, MAX_GROWTH] = [1.25, 4];

/** Calls `visit` for each wave of `codes`, with room for a span for each. */
export function inWaves(codes: Int32Array, visit: (first: number, codes: Int32Array, room: SpanRoom) => void): void {
  const [starts, ends] = [0, 1].map(() => borrow(Int32Array, Math.min(codes.length, WAVE_TEXTS)));
  for (let first = 0; first < codes.length; first += WAVE_TEXTS) {
    const wave = codes.subarray(first, first + WAVE_TEXTS);
    visit(first, wave, { starts: starts.subarray(0, wave.length), ends: ends.subarray(0, wave.length) });
  }
  [starts, ends].forEach(giveBack);
}

/** Fills a dictionary on all threads. An error or Stop leaves it broken, so it must be one that nothing else holds yet. */
export class TextAdder {
  /** The share of the last texts that were new. */
  private newShare = 0;

  /** `textsToCome` may be a guess. */
  constructor(
    private textsToCome: number,
    readonly dictionary: Dictionary = new Dictionary(),
  ) {}

  /** If so, looking texts up before they are added would be a waste. */
  private get expectsNewTexts(): boolean {
    return this.newShare > 1 / 3;
  }

  /** Writes the code of each text that has a span. */
  add({ bytes, starts, ends }: Spans, codes: Int32Array): void {
    const { dictionary } = this;
    const known = dictionary.size;
    const [hashes, misses] = [0, 1].map(() => borrow(Int32Array, codes.length));
    const wave = { bytes, starts, ends, hashes, codes };
    lookUpKernel({ ...wave, index: this.expectsNewTexts ? null : dictionary.index() }, partsFor(codes.length));
    let missCount = 0;
    for (let i = 0; i < codes.length; i++) if (codes[i] < 0 && starts[i] >= 0) misses[missCount++] = i;
    let done = 0;
    for (; done < missCount && (dictionary.size < MIN_SHARED_ENTRIES || missCount - done < MIN_SHARED_TEXTS); done++)
      this.addOne(wave, misses[done]);
    this.textsToCome -= codes.length;
    if (done < missCount) this.addByRegions(wave, misses.subarray(done, missCount));
    [hashes, misses].forEach(giveBack);
    this.newShare = (dictionary.size - known) / codes.length;
  }

  private addOne({ bytes, starts, ends, hashes, codes }: Wave, text: number): void {
    codes[text] = this.dictionary.addBytes(bytes, starts[text], ends[text], hashes[text]);
  }

  private addByRegions(wave: Wave, texts: Int32Array): void {
    const { dictionary } = this;
    // Growing is dear, so it takes few steps toward the size that the last wave leads one to expect.
    const growth = Math.min(1 + (Math.max(this.textsToCome, 0) * this.newShare) / dictionary.size, MAX_GROWTH);
    dictionary.reserveSlots(texts.length, growth);
    const claimed = regionsOf(texts, wave.hashes, dictionary.slots.length);
    const { placed: byRegion, starts: regionStarts } = wordsByCode(claimed, REGION_COUNT, texts);
    const claims = { ...wave, byRegion, regionStarts, claimed };
    claimKernel({ ...claims, index: dictionary.index() }, REGION_COUNT);

    const firstCode = dictionary.size;
    const { newTexts, unsettled } = numberNewTexts(texts, wave.codes, firstCode);
    this.appendRoomFor(wave, newTexts, Math.max(growth, MIN_GROWTH));
    settleKernel({ ...claims, index: dictionary.index(), newTexts, firstCode }, REGION_COUNT);
    [claimed, byRegion].forEach(giveBack);
    for (const text of unsettled) this.addOne(wave, text);
  }

  /** Adds entries that have their offsets, and no bytes yet. */
  private appendRoomFor({ starts, ends }: Spans, texts: Int32Array, growth: number): void {
    const { dictionary } = this;
    let byteCount = 0;
    for (let k = 0; k < texts.length; k++) byteCount += ends[texts[k]] - starts[texts[k]];
    dictionary.reserveBytes(texts.length, byteCount, growth);
    const { offsets, size } = dictionary;
    for (let k = 0; k < texts.length; k++)
      offsets[size + k + 1] = offsets[size + k] + ends[texts[k]] - starts[texts[k]];
    dictionary.size += texts.length;
  }
}

function regionsOf(texts: Int32Array, hashes: Int32Array, slotsLength: number): Int32Array {
  const regions = borrow(Int32Array, texts.length);
  const shift = Math.log2(slotsLength / REGION_COUNT);
  for (let k = 0; k < texts.length; k++) regions[k] = ((hashes[texts[k]] << 1) & (slotsLength - 1)) >> shift;
  return regions;
}

/** Turns the marks of `claimKernel` into codes, in the order of arrival. It uses up `texts`. */
function numberNewTexts(
  texts: Int32Array,
  codes: Int32Array,
  firstCode: number,
): { newTexts: Int32Array; unsettled: number[] } {
  const unsettled: number[] = [];
  let newCount = 0;
  for (let k = 0; k < texts.length; k++) {
    const text = texts[k];
    const mark = codes[text];
    if (mark === ~text) {
      codes[text] = firstCode + newCount;
      texts[newCount++] = text;
    } else if (mark === UNSETTLED) unsettled.push(text);
    else if (mark < 0) codes[text] = codes[~mark];
  }
  return { newTexts: texts.subarray(0, newCount), unsettled };
}
