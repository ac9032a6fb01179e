import { writeSync } from "node:fs";

export const STDOUT = 1;
export const STDERR = 2;

const RETRY_MILLISECONDS = 2;

/** Writes before it returns: the engine never yields to the event loop, where a stream would be flushed. */
export function writeFully(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has seen enough, as `head` does.
      if (code === "EPIPE") process.exit(0);
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

export function fail(message: string): void {
  writeFully(STDERR, `Error: ${message}\n`);
  process.exitCode = 1;
}
