import { type ByteSource, fileError, readBytes } from "../../io/files.ts";

/** Only workers have it, so the DOM's types leave it out. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** Each read makes a buffer of its own, which is then copied. */
const MAX_BYTES_PER_READ = 16 << 20;

/** A dropped file's bytes, which stay on the disk until they are read. */
export function blobSource(name: string, blob: Blob): ByteSource {
  const readSlice = (start: number, length: number): Uint8Array => {
    try {
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob.slice(start, start + length)));
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
      throw fileError(
        "read",
        name,
        "it is a folder, or has changed or moved since it was dropped. Drop the file again",
      );
    }
  };
  return {
    size: blob.size,
    read: (position, target) => {
      for (let filled = 0; filled < target.length; filled += MAX_BYTES_PER_READ) {
        target.set(readSlice(position + filled, Math.min(target.length - filled, MAX_BYTES_PER_READ)), filled);
      }
    },
  };
}

/** Piece by piece, so that the browser can move a large file to the disk as it grows. */
export function blobOf(source: ByteSource): Blob {
  const pieces: Blob[] = [];
  for (let start = 0; start < source.size; start += MAX_BYTES_PER_READ) {
    pieces.push(new Blob([readBytes(source, start, MAX_BYTES_PER_READ) as Uint8Array<ArrayBuffer>]));
  }
  return new Blob(pieces);
}
