import { viewOf } from "../../vector/bytes.ts";

// Arrow files use LZ4's frame format, in which a block may repeat bytes of the blocks before it.
// The decoder that comes with the Parquet library takes single blocks only, and fails on an empty one.

const MAGIC = 0x184d2204;
const [HAS_DICTIONARY, HAS_CONTENT_SIZE, HAS_BLOCK_CHECKSUMS] = [0x01, 0x08, 0x10];
const MIN_MATCH = 4;

export function decodeLz4Frame(input: Uint8Array, size: number): Uint8Array {
  const view = viewOf(input);
  if (view.getUint32(0, true) !== MAGIC) throw new Error("no LZ4 frame");
  const flags = input[4];
  const output = new Uint8Array(size);
  let filled = 0;
  let at = 7 + (flags & HAS_CONTENT_SIZE ? 8 : 0) + (flags & HAS_DICTIONARY ? 4 : 0);
  for (let header = view.getInt32(at, true); header !== 0; header = view.getInt32(at, true)) {
    const block = input.subarray(at + 4, at + 4 + (header & 0x7fffffff));
    const isStored = header < 0;
    if (isStored) output.set(block, filled);
    filled = isStored ? filled + block.length : decodeBlock(block, output, filled);
    at += 4 + block.length + (flags & HAS_BLOCK_CHECKSUMS ? 4 : 0);
  }
  if (filled !== size) throw new Error("an LZ4 frame has the wrong size");
  return output;
}

export function decodeLz4Block(block: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  if (decodeBlock(block, output, 0) !== size) throw new Error("an LZ4 block has the wrong size");
  return output;
}

function decodeBlock(block: Uint8Array, output: Uint8Array, start: number): number {
  let [at, filled] = [0, start];
  const lengthFrom = (nibble: number): number => {
    let length = nibble;
    if (nibble === 15)
      do length += block[at];
      while (block[at++] === 255);
    return length;
  };
  while (at < block.length) {
    const token = block[at++];
    for (const end = filled + lengthFrom(token >> 4); filled < end; ) output[filled++] = block[at++];
    if (at >= block.length) break;
    const distance = block[at++] | (block[at++] << 8);
    const end = filled + MIN_MATCH + lengthFrom(token & 15);
    if (distance === 0 || distance > filled || !(end <= output.length)) throw new Error("a bad LZ4 block");
    for (; filled < end; filled++) output[filled] = output[filled - distance];
  }
  return filled;
}
