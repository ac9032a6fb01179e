import { Gunzip, Gzip, type UnzipFileInfo, unzipSync } from "fflate";
import { RError } from "../vector/errors.ts";
import { type ByteSink, type ByteSource, bytesSource, fileError, JoinedSource, readBytes } from "./files.ts";

const MAX_UNPACKED_BYTES = 2 ** 31 - 1;
/** Past this much, a gzip stream is only measured, so that one which is too large is refused before it fills memory. */
const MAX_UNMEASURED_BYTES = 256 << 20;
/** Deflate packs at most about 1,000 to 1, so this bounds what one step unpacks. */
const STEP_BYTES = 1 << 16;
const GZIP_TRAILER_BYTES = 8;

/** The content of a gzip file or of a zip file with one member. Any other file comes back as it is. */
export function unpacked(source: ByteSource, name: string): ByteSource {
  const [first, second, third] = readBytes(source, 0, 3);
  try {
    if (first === 0x1f && second === 0x8b) return gunzipped(source, name);
    return first === 0x50 && second === 0x4b && (third === 3 || third === 5) ? unzipped(source, name) : source;
  } catch (error) {
    if (error instanceof RError) throw error;
    if (error instanceof RangeError) throw fileError("unpack", name, "there is not enough memory");
    throw damaged(name);
  }
}

function gunzipped(source: ByteSource, name: string): ByteSource {
  const unpack = (holdAtMost: number): ByteSource | null => {
    let content: JoinedSource | null = new JoinedSource();
    let size = 0;
    inflate(source, name, (bytes) => {
      size += bytes.length;
      if (size > MAX_UNPACKED_BYTES) throw tooLarge(name);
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
  stream.onmember = () => {
    checksum = 0;
  };
  for (let at = 0; at < source.size; at += STEP_BYTES) {
    stream.push(readBytes(source, at, STEP_BYTES), at + STEP_BYTES >= source.size);
  }
  // The library does not look at the checksum, and a damaged stream often unpacks to something.
  const trailer = readBytes(source, Math.max(0, source.size - GZIP_TRAILER_BYTES), GZIP_TRAILER_BYTES);
  if (trailer.length < GZIP_TRAILER_BYTES || new DataView(trailer.buffer).getInt32(0, true) !== checksum) {
    throw damaged(name);
  }
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

function crc32(bytes: Uint8Array, soFar: number): number {
  let remainder = ~soFar;
  for (let i = 0; i < bytes.length; i++) remainder = CRC_TABLE[(remainder ^ bytes[i]) & 0xff] ^ (remainder >>> 8);
  return ~remainder;
}

function unzipped(source: ByteSource, name: string): ByteSource {
  const archive = readBytes(source, 0, source.size);
  const members: UnzipFileInfo[] = [];
  const listOnly = (member: UnzipFileInfo): boolean => {
    if (!/\/$|^__MACOSX\/|(^|\/)\.DS_Store$/.test(member.name)) members.push(member);
    return false;
  };
  unzipSync(archive, { filter: listOnly });
  if (members.some((member) => member.name === "[Content_Types].xml" || member.name === "content.xml")) {
    throw fileError("read", name, "it is a workbook or another office document. Save the sheet as CSV");
  }
  if (members.length !== 1) {
    throw fileError("read", name, `a zip archive must hold one file, and this one holds ${members.length}`);
  }
  const [member] = members;
  if (member.originalSize > MAX_UNPACKED_BYTES) throw tooLarge(name);
  const [content] = Object.values(unzipSync(archive, { filter: (each) => each.name === member.name }));
  if (content.length !== member.originalSize) throw damaged(name);
  return bytesSource(content);
}

function damaged(name: string): RError {
  return fileError("unpack", name, "the archive is cut short or damaged");
}

function tooLarge(name: string): RError {
  return fileError("unpack", name, "its content is larger than the limit of 2 GB. Unpack it first");
}

export type CompressionLevel = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** A sink that packs what it is given as gzip. */
export function gzipping(sink: ByteSink, level: CompressionLevel): ByteSink {
  const stream = new Gzip({ level, mtime: 0 }, (bytes) => sink.write(bytes));
  return {
    write: (bytes) => stream.push(bytes),
    close: () => {
      try {
        stream.push(new Uint8Array(0), true);
      } finally {
        sink.close();
      }
    },
  };
}
