import { readSync, writeSync } from "node:fs";
import { type ByteSource, bytesSource, JoinedSource } from "../../io/files.ts";

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const RETRY_MILLISECONDS = 2;
const PIECE_BYTES = 1 << 20;
/** What a shell reports for a program that a closed pipe has ended. */
const BROKEN_PIPE_STATUS = 141;

/** Waits out a stream that is not ready: another process may have set it not to block. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Writes before it returns: the engine never yields to the event loop, where a stream would be flushed. */
export function writeFully(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  try {
    for (let written = 0; written < bytes.length; ) written += whenReady(() => writeSync(descriptor, bytes, written));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "EPIPE" && code !== "ECONNRESET") throw error;
    // The reader of the output has seen enough, as `head` does. If only the messages' has, the output is cut short.
    process.exit(descriptor === STDOUT ? 0 : BROKEN_PIPE_STATUS);
  }
}

/** All that is left of a stream, which has no size and cannot be read twice. */
export function readToEnd(descriptor: number): ByteSource {
  const content = new JoinedSource();
  for (let hasEnded = false; !hasEnded; ) {
    const piece = new Uint8Array(PIECE_BYTES);
    let filled = 0;
    while (filled < PIECE_BYTES && !hasEnded) {
      const count = whenReady(() => readSync(descriptor, piece, filled, PIECE_BYTES - filled, null));
      filled += count;
      hasEnded = count === 0;
    }
    content.add(bytesSource(piece.subarray(0, filled)));
  }
  return content;
}

export function fail(message: string): void {
  writeFully(STDERR, `Error: ${message}\n`);
  process.exitCode = 1;
}
