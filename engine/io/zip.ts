import { Inflate } from "fflate";
import { viewOf } from "../vector/bytes.ts";
import { checkInterrupt } from "../vector/interrupt.ts";
import { crc32 } from "./checksum.ts";
import { damagedArchive } from "./damage.ts";
import { repairedText } from "./encoding.ts";
import { type ByteSource, fileError, readBytes } from "./files.ts";
import { MAX_UNPACKED_BYTES, tooLargeToUnpack } from "./limits.ts";

// The library's own zip reader wants the whole archive in memory, and keeps the checksums to itself.

const END_RECORD = 0x06054b50;
const END_RECORD_BYTES = 22;
const ZIP64_LOCATOR = 0x07064b50;
const ZIP64_LOCATOR_BYTES = 20;
const DIRECTORY_ENTRY = 0x02014b50;
const MAX_COMMENT_BYTES = 0xffff;
/** Stands for a number that is given in the entry's Zip64 field. */
const OVERFLOWED = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
/** Deflate packs at most about 1,000 to 1, so this bounds what one step unpacks. */
export const STEP_BYTES = 1 << 16;

export interface ZipMember {
  readonly name: string;
  /** Hands over the content in pieces, and throws at the end if it does not match its checksum. */
  unpack(take: (bytes: Uint8Array) => void): void;
}

export function isZip(source: ByteSource): boolean {
  const [first, second, third, fourth] = readBytes(source, 0, 4);
  return first === 0x50 && second === 0x4b && (third === 3 || third === 5) && fourth === third + 1;
}

/** The files in an archive, without the folders and what macOS adds. */
export function zipMembers(source: ByteSource, name: string): ZipMember[] {
  try {
    const directory = findDirectory(source, name);
    const members: ZipMember[] = [];
    for (let at = 0; at < directory.byteLength && directory.getUint32(at, true) === DIRECTORY_ENTRY; ) {
      members.push(memberAt(directory, at, source, name));
      at += [28, 30, 32].reduce((length, field) => length + directory.getUint16(at + field, true), 46);
    }
    return members.filter((member) => !/\/$|^__MACOSX\/|(^|\/)\.DS_Store$/.test(member.name));
  } catch (error) {
    throw error instanceof RangeError ? damagedArchive(name) : error;
  }
}

function viewAt(source: ByteSource, position: number, length: number): DataView {
  if (position + length > source.size) throw new RangeError("past the end of the archive");
  return viewOf(readBytes(source, position, length));
}

function findDirectory(source: ByteSource, name: string): DataView {
  const tailLength = Math.min(source.size, ZIP64_LOCATOR_BYTES + END_RECORD_BYTES + MAX_COMMENT_BYTES);
  const tail = viewAt(source, source.size - tailLength, tailLength);
  let end = tailLength - END_RECORD_BYTES;
  while (end >= 0 && tail.getUint32(end, true) !== END_RECORD) end--;
  if (end < 0) throw damagedArchive(name);
  if (end < ZIP64_LOCATOR_BYTES || tail.getUint32(end - ZIP64_LOCATOR_BYTES, true) !== ZIP64_LOCATOR) {
    return viewAt(source, tail.getUint32(end + 16, true), tail.getUint32(end + 12, true));
  }
  const record = viewAt(source, Number(tail.getBigUint64(end - 12, true)), 56);
  return viewAt(source, Number(record.getBigUint64(48, true)), Number(record.getBigUint64(40, true)));
}

function memberAt(directory: DataView, at: number, source: ByteSource, archiveName: string): ZipMember {
  const nameLength = directory.getUint16(at + 28, true);
  const [size, packedSize, headerStart] = placeOfMember(directory, at, at + 46 + nameLength);
  const method = directory.getUint16(at + 10, true);
  const header = viewAt(source, headerStart, 30);
  const start = headerStart + 30 + header.getUint16(26, true) + header.getUint16(28, true);

  const unpack: ZipMember["unpack"] = (take) => {
    if (directory.getUint16(at + 8, true) & 1) throw fileError("unpack", archiveName, "it is locked with a password");
    if (size > MAX_UNPACKED_BYTES) throw tooLargeToUnpack(archiveName);
    if (method !== STORED && method !== DEFLATED) {
      throw fileError("unpack", archiveName, "it is packed by a method other than Deflate. Unpack it first");
    }
    const pieces: Uint8Array[] = [];
    const stream = method === DEFLATED ? new Inflate((bytes) => pieces.push(bytes)) : null;
    let [checksum, unpackedSize] = [0, 0];
    for (let done = 0; done < packedSize; done += STEP_BYTES) {
      checkInterrupt();
      const packed = readBytes(source, start + done, Math.min(STEP_BYTES, packedSize - done));
      if (packed.length === 0) throw damagedArchive(archiveName);
      try {
        if (stream) stream.push(packed, done + STEP_BYTES >= packedSize);
        else pieces.push(packed);
      } catch {
        throw damagedArchive(archiveName);
      }
      for (const piece of pieces.splice(0)) {
        unpackedSize += piece.length;
        if (unpackedSize > size) throw damagedArchive(archiveName);
        checksum = crc32(piece, checksum);
        if (piece.length > 0) take(piece);
      }
    }
    if (unpackedSize !== size || checksum !== directory.getInt32(at + 16, true)) throw damagedArchive(archiveName);
  };
  return { name: repairedText(new Uint8Array(directory.buffer, at + 46, nameLength)), unpack };
}

/** The size, the packed size and where the member's own header starts. */
function placeOfMember(directory: DataView, at: number, extraFields: number): number[] {
  const numbers = [24, 20, 42].map((field) => directory.getUint32(at + field, true));
  if (!numbers.includes(OVERFLOWED)) return numbers;
  let zip64 = extraFields;
  while (directory.getUint16(zip64, true) !== 1) zip64 += 4 + directory.getUint16(zip64 + 2, true);
  let taken = 0;
  return numbers.map((each) =>
    each === OVERFLOWED ? Number(directory.getBigUint64(zip64 + 4 + 8 * taken++, true)) : each,
  );
}
