import { repairedText } from "../../../io/encoding.ts";
import { bytesSource, readBytes } from "../../../io/files.ts";
import { invisible } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { Int32Vector } from "../../../vector/int32.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { resized } from "../../../vector/memory.ts";
import { RawVector } from "../../../vector/raw.ts";
import { encodeUtf8 } from "../../../vector/utf8.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { connectionTo, type Reader } from "./connection.ts";

function readingBytes<T>(con: RValue, use: (reader: Reader) => T): T {
  if (con instanceof RawVector) return use({ source: bytesSource(con.values), position: 0 });
  return connectionTo(con).reading(use, true);
}

/** Up to `count` whole elements of `size` bytes. */
function take(reader: Reader, count: number, size = 1): Uint8Array {
  const available = Math.floor((reader.source.size - reader.position) / size);
  const bytes = readBytes(reader.source, reader.position, Math.min(count, available) * size);
  reader.position += bytes.length;
  return bytes;
}

function takeCharacters(reader: Reader, count: number): Uint8Array {
  const bytes = readBytes(reader.source, reader.position, 4 * count);
  let end = 0;
  for (let taken = 0; taken < count && end < bytes.length; taken++) {
    do end++;
    while ((bytes[end] & 0xc0) === 0x80);
  }
  return take(reader, end);
}

/** Given a raw vector for `con`, the bytes are the result. */
function deliver(bytes: Uint8Array, con: RValue): RValue {
  if (con instanceof RawVector) return new RawVector(resized(bytes));
  connectionTo(con).writing((sink) => sink.write(bytes));
  return invisible(NULL);
}

function bytesOf(object: Vector): Uint8Array {
  if (object instanceof CharacterVector)
    return encodeUtf8(
      object
        .toStrings()
        .map((text) => `${text}\0`)
        .join(""),
    );
  if (object instanceof RawVector || object instanceof Int32Vector || object instanceof DoubleVector) {
    return new Uint8Array(object.values.buffer, object.values.byteOffset, object.values.byteLength);
  }
  throw unsupported(`writeBin() of type ${object.type}`);
}

const DECODERS = new Map<string, readonly [size: number, decode: (buffer: ArrayBufferLike) => RValue]>([
  ["raw", [1, (buffer) => new RawVector(resized(new Uint8Array(buffer)))]],
  ["logical", [4, (buffer) => new LogicalVector(resized(new Int32Array(buffer)))]],
  ["integer", [4, (buffer) => new IntegerVector(resized(new Int32Array(buffer)))]],
  ["double", [8, (buffer) => new DoubleVector(resized(new Float64Array(buffer)))]],
]);

const endian = arg.text.only("little");

export const builtins: Definitions = [
  define(
    "writeBin",
    // Text is always UTF-8, so `useBytes` changes nothing.
    { object: arg.atomic, con: arg.value, size: arg.notSupported, endian, useBytes: arg.flag.or(false) },
    ({ object, con }) => deliver(bytesOf(object), con),
  ),

  define(
    "readBin",
    {
      con: arg.value,
      what: arg.atomic,
      n: arg.count.or(1),
      size: arg.notSupported,
      signed: arg.flag.only(true),
      endian,
    },
    ({ con, what, n }) => {
      const type = (what instanceof CharacterVector && what.length === 1 && what.get(0)) || what.type;
      const decoder = DECODERS.get(type.replace(/^numeric$/, "double").replace(/^int$/, "integer"));
      if (!decoder) throw unsupported(`readBin() of type ${type}`);
      const [size, decode] = decoder;
      return readingBytes(con, (reader) => decode(take(reader, n, size).buffer));
    },
  ),

  define(
    "readChar",
    { con: arg.value, nchars: arg.integers, useBytes: arg.flag.or(false) },
    ({ con, nchars, useBytes }) =>
      readingBytes(con, (reader) => {
        const texts: string[] = [];
        for (const count of nchars.values) {
          if (count < 0) throw new RError("`nchars` in readChar() must be 0 or more");
          if (count > 0 && reader.position === reader.source.size) break;
          texts.push(repairedText(useBytes ? take(reader, count) : takeCharacters(reader, count)));
        }
        return CharacterVector.from(texts);
      }),
  ),

  define(
    "writeChar",
    {
      object: arg.texts,
      con: arg.value,
      nchars: arg.notSupported,
      eos: arg.value.defaulting('""'),
      useBytes: arg.flag.or(false),
    },
    ({ object, con, eos }) => {
      const ending = eos === NULL ? "" : `${eos instanceof CharacterVector ? eos.get(0) : ""}\0`;
      return deliver(
        encodeUtf8(
          object
            .toStrings()
            .map((text) => text + ending)
            .join(""),
        ),
        con,
      );
    },
  ),
];
