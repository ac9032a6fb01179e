import { Refusal } from "./refusal.ts";

/**
 * The browser works through each piece in one task, so pieces are small. One can inflate a thousandfold,
 * which is also the most by which a limit is overshot before it is noticed.
 */
const PIECE_BYTES = 2 ** 16;
/** Output is gathered into blobs of about this size, which the browser may move to the disk. */
const PART_BYTES = 2 ** 22;

export function deflate(content: Blob, signal?: AbortSignal): Promise<Blob> {
  return collect(piecesOf(content).pipeThrough(new CompressionStream("deflate"), { signal }), Infinity);
}

/** Stops as soon as the output passes `maxBytes`. */
export async function inflate(packed: Blob, maxBytes: number): Promise<Blob> {
  try {
    return await collect(piecesOf(packed).pipeThrough(new DecompressionStream("deflate")), maxBytes);
  } catch (error) {
    // The second kind is a file that could not be read.
    throw error instanceof Refusal || error instanceof DOMException ? error : Refusal.damaged();
  }
}

function piecesOf(blob: Blob): ReadableStream<BufferSource> {
  let start = 0;
  return new ReadableStream({
    async pull(controller) {
      if (start >= blob.size) return controller.close();
      controller.enqueue(new Uint8Array(await blob.slice(start, start + PIECE_BYTES).arrayBuffer()));
      start += PIECE_BYTES;
    },
  });
}

async function collect(stream: ReadableStream<Uint8Array<ArrayBuffer>>, maxBytes: number): Promise<Blob> {
  const parts: Blob[] = [];
  let chunks: BlobPart[] = [];
  let size = 0;
  const write = (chunk: Uint8Array<ArrayBuffer>): void => {
    size += chunk.length;
    if (size > maxBytes) throw Refusal.tooLarge(maxBytes);
    chunks.push(chunk);
    if (size < (parts.length + 1) * PART_BYTES) return;
    parts.push(new Blob(chunks));
    chunks = [];
  };
  await stream.pipeTo(new WritableStream({ write }));
  return new Blob([...parts, ...chunks]);
}
