import { Gunzip, Gzip } from "fflate";
import { viewOf } from "../vector/bytes.ts";
import { RError } from "../vector/errors.ts";
import { checkInterrupt, Interrupt } from "../vector/interrupt.ts";
import { crc32 } from "./checksum.ts";
import { damagedArchive } from "./damage.ts";
import { type ByteSink, type ByteSource, bytesSource, fileError, JoinedSource, readBytes } from "./files.ts";
import { MAX_UNPACKED_BYTES, tooLargeToUnpack } from "./limits.ts";
import { isZip, STEP_BYTES, zipMembers } from "./zip.ts";

/** Past this much, a gzip stream is only measured, so that one which is too large is refused before it fills memory. */
const MAX_UNMEASURED_BYTES = 256 << 20;
const PACKED_STEP_BYTES = 1 << 20;
const GZIP_TRAILER_BYTES = 8;

/** The content of a gzip file or of a zip file with one member. Any other file comes back as it is. */
export function unpacked(source: ByteSource, name: string): ByteSource {
  const [first, second] = readBytes(source, 0, 2);
  try {
    if (first === 0x1f && second === 0x8b) return gunzipped(source, name);
    return isZip(source) ? unzipped(source, name) : source;
  } catch (error) {
    if (error instanceof RError || error instanceof Interrupt) throw error;
    if (error instanceof RangeError) throw fileError("unpack", name, "there is not enough memory");
    throw damagedArchive(name);
  }
}

function gunzipped(source: ByteSource, name: string): ByteSource {
  const unpack = (holdAtMost: number): ByteSource | null => {
    let content: JoinedSource | null = new JoinedSource();
    let size = 0;
    inflate(source, name, (bytes) => {
      size += bytes.length;
      if (size > MAX_UNPACKED_BYTES) throw tooLargeToUnpack(name);
      if (size > holdAtMost) content = null;
      content?.add(bytesSource(bytes));
    });
    return content;
  };
  return unpack(MAX_UNMEASURED_BYTES) ?? (unpack(Infinity) as ByteSource);
}

function inflate(source: ByteSource, name: string, take: (bytes: Uint8Array) => void): void {
  let checksum = 0;
  const stream = new Gunzip((bytes) => {
    checksum = crc32(bytes, checksum);
    if (bytes.length > 0) take(bytes);
  });
  // The library does not look at the checksums, and a damaged stream often unpacks to something.
  const verifyUpTo = (end: number): void => {
    const trailer = readBytes(source, Math.max(0, end - GZIP_TRAILER_BYTES), GZIP_TRAILER_BYTES);
    if (trailer.length < GZIP_TRAILER_BYTES || viewOf(trailer).getInt32(0, true) !== checksum)
      throw damagedArchive(name);
    checksum = 0;
  };
  stream.onmember = verifyUpTo;
  for (let at = 0; at < source.size; at += STEP_BYTES) {
    checkInterrupt();
    stream.push(readBytes(source, at, STEP_BYTES), at + STEP_BYTES >= source.size);
  }
  verifyUpTo(source.size);
}

function unzipped(source: ByteSource, name: string): ByteSource {
  const members = zipMembers(source, name);
  if (members.some((member) => member.name === "xl/workbook.xml")) {
    throw fileError("read", name, "it is an Excel workbook, which read_excel() reads");
  }
  if (members.some((member) => member.name === "[Content_Types].xml" || member.name === "content.xml")) {
    throw fileError("read", name, "it is an office document other than xlsx. Save the sheet as xlsx or CSV");
  }
  if (members.length !== 1) {
    throw fileError("read", name, `a zip archive must hold one file, and this one holds ${members.length}`);
  }
  const content = new JoinedSource();
  members[0].unpack((bytes) => content.add(bytesSource(bytes)));
  return content;
}

export type CompressionLevel = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** A sink that packs what it is given as gzip. */
export function gzipping(sink: ByteSink, level: CompressionLevel): ByteSink {
  const stream = new Gzip({ level, mtime: 0 }, (bytes) => sink.write(bytes));
  return {
    write: (bytes) => {
      for (let at = 0; at < bytes.length; at += PACKED_STEP_BYTES) {
        checkInterrupt();
        stream.push(bytes.subarray(at, at + PACKED_STEP_BYTES));
      }
    },
    close: () => {
      try {
        stream.push(new Uint8Array(0), true);
      } finally {
        sink.close();
      }
    },
  };
}
