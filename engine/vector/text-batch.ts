import type { Dictionary } from "./dictionary.ts";
import { hashBytes, withUtf8 } from "./utf8.ts";

const CAPACITY = 256;
const STAGE_BYTES = 1 << 15;

/**
 * Adds texts to a dictionary and writes their codes. In a large dictionary every new text misses the cache, so
 * a batch reads all its slots first, in a loop so short that the misses overlap.
 */
export class TextBatch {
  private readonly stage = new Uint8Array(STAGE_BYTES);
  private readonly ends = new Int32Array(CAPACITY + 1);
  private readonly hashes = new Int32Array(CAPACITY);
  private readonly rows = new Int32Array(CAPACITY);
  private readonly touched = new Int32Array(CAPACITY);
  private count = 0;

  constructor(
    private readonly dictionary: Dictionary,
    private readonly codes: Int32Array,
  ) {}

  add(row: number, text: string): void {
    withUtf8(text, (bytes, length) => this.addBytes(row, bytes, 0, length));
  }

  private addBytes(row: number, source: Uint8Array, start: number, end: number): void {
    if (this.count === CAPACITY || this.ends[this.count] + end - start > STAGE_BYTES) this.flush();
    if (end - start > STAGE_BYTES) {
      this.codes[row] = this.dictionary.addBytes(source, start, end);
      return;
    }
    const { stage } = this;
    let at = this.ends[this.count];
    for (let i = start; i < end; i++) stage[at++] = source[i];
    this.hashes[this.count] = hashBytes(source, start, end);
    this.rows[this.count] = row;
    this.ends[++this.count] = at;
  }

  /** Only after this are all the codes there. */
  flush(): void {
    const { dictionary, codes, stage, ends, hashes, rows, touched, count } = this;
    const { slots } = dictionary;
    const mask = slots.length - 1;
    for (let k = 0; k < count; k++) touched[k] = slots[(hashes[k] << 1) & mask];
    for (let k = 0; k < count; k++) codes[rows[k]] = dictionary.addBytes(stage, ends[k], ends[k + 1], hashes[k]);
    this.count = 0;
  }
}
