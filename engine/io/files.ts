import { RError } from "../vector/errors.ts";
import { checkInterrupt } from "../vector/interrupt.ts";
import { encodeUtf8 } from "../vector/utf8.ts";

/** Bytes that can be read from any position without holding them all. */
export interface ByteSource {
  readonly size: number;
  /** Fills `target`, which may be shared memory, from `position` on. The range lies within `size`. */
  read(position: number, target: Uint8Array): void;
  /** Frees what opening took, if anything. */
  close?(): void;
}

export interface ByteSink {
  /** `bytes` may be shared memory, and the caller may reuse it afterwards. */
  write(bytes: Uint8Array): void;
  close(): void;
}

export interface FileInfo {
  readonly isFolder: boolean;
  readonly size: number;
  /** Seconds since 1970. */
  readonly modified: number;
}

/** The files that R code sees. Paths use `/`. A failure is an `RError` that names the path and the cause. */
export interface FileSystem {
  /** What is at `path`, or `null` if nothing is. */
  info(path: string): FileInfo | null;
  open(path: string): ByteSource;
  /** Makes the file if it is missing, and empties it unless `append`. */
  create(path: string, append: boolean): ByteSink;
  /** The names in a folder, in any order. */
  list(folder: string): string[];
  /** Removes a file, or a folder with all that it holds. */
  remove(path: string): void;
  rename(from: string, to: string): void;
  /** Makes a folder and any missing folders above it. */
  makeFolder(path: string): void;
  absolutePath(path: string): string;
  /** A folder that exists and lasts as long as the session. */
  temporaryFolder(): string;
}

export function fileError(verb: string, path: string, cause: string): RError {
  return new RError(`cannot ${verb} ${JSON.stringify(path)}: ${cause}`);
}

export function bytesSource(bytes: Uint8Array): ByteSource {
  return {
    size: bytes.length,
    read: (position, target) => target.set(bytes.subarray(position, position + target.length)),
  };
}

export function textSource(text: string): ByteSource {
  return bytesSource(encodeUtf8(text));
}

export function sliceSource(source: ByteSource, start: number, end: number): ByteSource {
  return { size: end - start, read: (position, target) => source.read(start + position, target) };
}

/** Up to `length` bytes from `position` on. */
export function readBytes(source: ByteSource, position: number, length: number): Uint8Array {
  const bytes = new Uint8Array(Math.max(0, Math.min(length, source.size - position)));
  source.read(position, bytes);
  return bytes;
}

const COPY_BYTES = 16 << 20;

/** Writes all of `source` to `sink`, and closes that. */
export function copyBytes(source: ByteSource, sink: ByteSink): void {
  try {
    for (let at = 0; at < source.size; at += COPY_BYTES) {
      checkInterrupt();
      sink.write(readBytes(source, at, COPY_BYTES));
    }
  } finally {
    sink.close();
  }
}

/** Sources end to end. More can be added, and a reader of `snapshot()` does not notice. */
export class JoinedSource implements ByteSource {
  size = 0;
  private readonly parts: ByteSource[] = [];
  private readonly starts: number[] = [];

  add(part: ByteSource): void {
    this.parts.push(part);
    this.starts.push(this.size);
    this.size += part.size;
  }

  /** `size` is one that it has had. */
  cutBackTo(size: number): void {
    while (this.size > size) {
      this.parts.pop();
      this.size = this.starts.pop() ?? 0;
    }
  }

  snapshot(): ByteSource {
    return { size: this.size, read: (position, target) => this.read(position, target) };
  }

  read(position: number, target: Uint8Array): void {
    for (let part = this.partAt(position), filled = 0; filled < target.length; part++) {
      const within = position + filled - this.starts[part];
      const count = Math.min(this.parts[part].size - within, target.length - filled);
      this.parts[part].read(within, target.subarray(filled, filled + count));
      filled += count;
    }
  }

  private partAt(position: number): number {
    let low = 0;
    for (let high = this.starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >>> 1;
      if (this.starts[middle] <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** Runs `use` on an open file, and closes it whatever happens. */
export function withFile<T>(files: FileSystem, path: string, use: (source: ByteSource) => T): T {
  const source = files.open(path);
  try {
    return use(source);
  } finally {
    source.close?.();
  }
}
