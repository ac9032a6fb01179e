import { allocate } from "../../vector/memory.ts";
import type { ByteSource } from "../files.ts";
import { BLOCK_PADDING, type Block, loadBlock } from "./lines.ts";

/** Loads blocks into two buffers in turn, so that one can be read while the other is parsed. */
export class BlockLoader {
  private readonly buffers: Uint8Array[] = [new Uint8Array(0), new Uint8Array(0)];
  private turn = 0;
  private ahead: { readonly start: number; readonly length: number; readonly block: Block } | null = null;

  constructor(
    private readonly source: ByteSource,
    private readonly end: number,
    private readonly usualLength: number,
  ) {}

  /** The block that this gave before is spent. */
  load(start: number, length: number): Block {
    const { ahead } = this;
    this.ahead = null;
    if (ahead?.start !== start || ahead.length !== length) return this.loadInto(this.turn, start, length);
    this.turn = 1 - this.turn;
    return ahead.block;
  }

  /** For a guess at the next `load`. */
  loadAhead(start: number, length: number): void {
    this.ahead ??= { start, length, block: this.loadInto(1 - this.turn, start, length) };
  }

  private loadInto(turn: number, start: number, length: number): Block {
    const left = this.end - start;
    if (this.buffers[turn].length < Math.min(length, left) + BLOCK_PADDING)
      this.buffers[turn] = allocate(Uint8Array, Math.min(Math.max(length, this.usualLength), left) + BLOCK_PADDING);
    return loadBlock(this.source, start, this.end, length, this.buffers[turn]);
  }
}
