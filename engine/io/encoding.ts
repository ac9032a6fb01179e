import { RError } from "../vector/errors.ts";
import { checkInterrupt } from "../vector/interrupt.ts";
import { decodeUtf8, encodeUtf8 } from "../vector/utf8.ts";
import { type ByteSource, bytesSource, JoinedSource, readBytes, sliceSource } from "./files.ts";

const SAMPLE_BYTES = 1 << 16;
const SEGMENT_BYTES = 1 << 20;

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["gb18030", [0x84, 0x31, 0x95, 0x33]],
];

/** Encodings in which a character's bytes can be found without reading from the start. */
const READABLE = /^(utf-8|utf-16[lb]e|windows-\d+|iso-8859-\d+|koi8-[ru]|macintosh|ibm866)$/;

/** East Asian encodings, in which a byte below this is always a character of its own. */
const MULTI_BYTE = /^(gbk|gb18030|shift_jis|euc-jp|euc-kr|big5)$/;
const FIRST_TRAIL_BYTE = 0x30;

export interface DecodedSource {
  /** The text as UTF-8, without a byte order mark. Bytes far into it may still need `repairedUtf8`. */
  readonly text: ByteSource;
  /** As the Encoding Standard names it. */
  readonly encoding: string;
  /** Whether nothing named the encoding and the first bytes are not UTF-8, so that Windows-1252 was assumed. */
  readonly isGuessed: boolean;
}

/** A byte order mark decides the encoding, then `declared`, then the look of the first bytes. */
export function decodeSource(source: ByteSource, declared: string | null = null): DecodedSource {
  const head = readBytes(source, 0, SAMPLE_BYTES);
  const [marked, mark] = BYTE_ORDER_MARKS.find(([, bytes]) => bytes.every((byte, i) => head[i] === byte)) ?? [null, []];
  if (marked === "utf-32") throw new RError("the file is in UTF-32, which cannot be read: save it as UTF-8");
  const encoding = marked ?? (declared === null ? guessEncoding(head) : standardName(declared));
  const content = sliceSource(source, mark.length, source.size);
  const isGuessed = !marked && declared === null && !encoding.startsWith("utf-16") && countSequences(head).invalid > 0;
  return {
    text: encoding === "utf-8" ? content : transcoded(content, encoding, (bytes) => toUtf8(bytes, encoding)),
    encoding,
    isGuessed,
  };
}

function standardName(label: string): string {
  let encoding = "";
  try {
    encoding = new TextDecoder(label.replace(/^latin-1$/i, "latin1").replace(/^(utf-8)-bom$/i, "$1")).encoding;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  if (READABLE.test(encoding) || MULTI_BYTE.test(encoding)) return encoding;
  throw new RError(
    `the encoding ${JSON.stringify(label)} cannot be read. ` +
      'Use "UTF-8", "UTF-16LE", "UTF-16BE", or a code page such as "Latin-1" or "windows-1250"',
  );
}

function guessEncoding(head: Uint8Array): string {
  const zeros = [0, 0];
  for (let at = 0; at < head.length; at++) if (head[at] === 0) zeros[at % 2]++;
  // In UTF-16 the digits, separators and line ends all have a zero on the same side.
  if (zeros[1] > head.length / 16 && zeros[0] < zeros[1] / 8) return "utf-16le";
  if (zeros[0] > head.length / 16 && zeros[1] < zeros[0] / 8) return "utf-16be";
  const { valid, invalid } = countSequences(head);
  return invalid > 10 * valid ? "windows-1252" : "utf-8";
}

/** How many of the characters beyond ASCII are UTF-8, and how many bytes are not. */
function countSequences(head: Uint8Array): { valid: number; invalid: number } {
  let [valid, invalid] = [0, 0];
  const end = head.length < SAMPLE_BYTES ? head.length : head.length - 4;
  for (let at = 0; at < end; at++) {
    if (head[at] < 0x80) continue;
    const length = sequenceLength(head, at);
    if (length === 0) invalid++;
    else valid++;
    at += Math.max(0, length - 1);
  }
  return { valid, invalid };
}

/** The length of the UTF-8 character at `at`, or 0 if there is none. NUL is none: R's text cannot hold it. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return lead === 0 ? 0 : 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  if (at + length > bytes.length || bytes[at + 1] < lowest || bytes[at + 1] > highest) return 0;
  for (let i = 2; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0;
  return length;
}

function toUtf8(bytes: Uint8Array, encoding: string): Uint8Array {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  // Without `stream`, Node 20 takes windows-1252 for Latin-1. The copy is for browsers, which refuse shared memory.
  return encodeUtf8(decoder.decode(new Uint8Array(bytes), { stream: true }) + decoder.decode());
}

let windowsCharacters: Uint8Array[] | null = null;

/** A NUL does not count as UTF-8. */
export function isUtf8(bytes: Uint8Array, start: number, end: number): boolean {
  let at = start;
  while (at < end && bytes[at] > 0 && bytes[at] < 0x80) at++;
  for (let length = 1; at < end && length > 0; at += length) length = sequenceLength(bytes, at);
  return at === end;
}

/** `bytes` itself if it is UTF-8. If not, stray bytes are read as Windows-1252, and NULs are dropped. */
export function repairedUtf8(bytes: Uint8Array): Uint8Array {
  if (isUtf8(bytes, 0, bytes.length)) return bytes;
  windowsCharacters ??= Array.from({ length: 256 }, (_, byte) => toUtf8(Uint8Array.of(byte), "windows-1252"));
  const repaired = new Uint8Array(3 * bytes.length);
  let filled = 0;
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes, at);
    if (length > 0) for (const end = at + length; at < end; ) repaired[filled++] = bytes[at++];
    else if (bytes[at++] !== 0) for (const byte of windowsCharacters[bytes[at - 1]]) repaired[filled++] = byte;
  }
  return repaired.subarray(0, filled);
}

export function repairedText(bytes: Uint8Array): string {
  const repaired = repairedUtf8(bytes);
  return decodeUtf8(repaired, 0, repaired.length);
}

/** A program that is cut off while it writes can leave a run of NULs in the middle of a file. */
export function withoutNuls(text: ByteSource): ByteSource {
  return transcoded(text, "utf-8", (bytes) => bytes.filter((byte) => byte !== 0));
}

/** A view of `source` as UTF-8 that holds one segment at a time. Making it takes a pass, to learn their sizes. */
function transcoded(source: ByteSource, encoding: string, convert: (bytes: Uint8Array) => Uint8Array): ByteSource {
  const whole = new JoinedSource();
  const raw = new Uint8Array(Math.min(SEGMENT_BYTES, source.size));
  let held = { start: -1, text: bytesSource(raw) };
  const segment = (start: number, end: number): ByteSource => {
    if (held.start !== start) {
      source.read(start, raw.subarray(0, end - start));
      held = { start, text: bytesSource(convert(raw.subarray(0, end - start))) };
    }
    return held.text;
  };
  for (let next = 0; next < source.size; ) {
    checkInterrupt();
    const start = next;
    const end = segmentEnd(source, start, encoding);
    const { size } = segment(start, end);
    whole.add({ size, read: (position, target) => segment(start, end).read(position, target) });
    next = end;
  }
  return whole;
}

/** Never parts a character. */
function segmentEnd(source: ByteSource, start: number, encoding: string): number {
  const end = start + SEGMENT_BYTES;
  if (end >= source.size) return source.size;
  if (MULTI_BYTE.test(encoding)) {
    const length = readBytes(source, start, SEGMENT_BYTES).findLastIndex((byte) => byte < FIRST_TRAIL_BYTE) + 1;
    if (length > 0) return start + length;
    throw new RError(`the file has over 1 MB of ${encoding} text without a space, comma or line end: save it as UTF-8`);
  }
  if (!encoding.startsWith("utf-16")) return end;
  const highByte = readBytes(source, end - 2, 2)[encoding === "utf-16le" ? 1 : 0];
  return (highByte & 0xfc) === 0xd8 ? end - 2 : end;
}
