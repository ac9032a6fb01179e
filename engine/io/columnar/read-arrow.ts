import {
  type Batch,
  type Column,
  CompressionType,
  type DataType,
  setCompressionCodec,
  Type,
  tableFromIPC,
} from "@uwdata/flechette";
import { decompress as decompressZstd } from "fzstd";
import { markOf } from "../../vector/bytes.ts";
import { MILLISECONDS_PER_DAY } from "../../vector/calendar.ts";
import { unsupported } from "../../vector/errors.ts";
import { checkInterrupt, checkInterruptAt } from "../../vector/interrupt.ts";
import { decoding } from "../damage.ts";
import { type ByteSource, fileError, readBytes } from "../files.ts";
import { checkTableSize, MAX_UNPACKED_BYTES } from "../limits.ts";
import type { NamedColumn } from "../named-columns.ts";
import { type ColumnChooser, type ColumnType, toSeconds, zoneName } from "./column-type.ts";
import { HINTS_KEY, hintedFiller, readHints } from "./hints.ts";
import { decodeLz4Frame } from "./lz4.ts";
import { verifyArrowFile, verifyArrowStream } from "./verify-arrow.ts";

function decoderOnly(decode: (bytes: Uint8Array, size: number) => Uint8Array) {
  return {
    decode: (bytes: Uint8Array, size: number): Uint8Array => {
      if (size > MAX_UNPACKED_BYTES) throw new Error("a buffer unpacks to more than the limit of 2 GB");
      checkInterrupt();
      return decode(bytes, size);
    },
    encode: (): never => {
      throw unsupported("writing a compressed Arrow file");
    },
  };
}

/** Reads Arrow's file format, which is also Feather version 2, and its stream format. */
export function readArrow(source: ByteSource, name: string, choose: ColumnChooser): NamedColumn[] {
  if (source.size > MAX_UNPACKED_BYTES) throw fileError("read", name, "an Arrow file may have at most 2 GB");
  const bytes = readBytes(source, 0, source.size);
  const head = markOf(bytes.subarray(0, 6));
  if (head.startsWith("FEA1")) throw unsupported("version 1 of the Feather format");
  if (head !== "ARROW1" && !head.startsWith("\xff\xff\xff\xff")) throw fileError("read", name, "it is no Arrow file");
  setCompressionCodec(CompressionType.LZ4_FRAME, decoderOnly(decodeLz4Frame));
  setCompressionCodec(
    CompressionType.ZSTD,
    // The copy starts its buffer, as a view of 8-byte numbers needs.
    decoderOnly((packed) => decompressZstd(packed).slice()),
  );
  return decoding(name, "an Arrow file", () => {
    (head === "ARROW1" ? verifyArrowFile : verifyArrowStream)(bytes);
    const table = tableFromIPC(bytes, { useBigInt: true, useBigIntTimestamp: true });
    const hints = readHints(table.schema.metadata?.get(HINTS_KEY));
    const chosen = choose(table.names as string[]);
    checkTableSize(name, table.numRows, chosen.length);
    return chosen.flatMap((position) => {
      const column = table.getChildAt(position) as Column<unknown>;
      const field = table.schema.fields[position];
      const { type, convert } = readingOf(field.type, column);
      if (column.length !== table.numRows) throw new Error("the columns differ in length");
      column.data.forEach(checkBatch);
      const filler = hintedFiller({ name: field.name, type }, table.numRows, hints);
      let row = 0;
      for (const batch of column.data) {
        for (let i = 0; i < batch.length; i++, row++) {
          checkInterruptAt(row);
          const value = batch.at(i);
          if (value !== null && value !== undefined) filler.set(row, convert ? convert(value as never) : value);
        }
      }
      return filler.finish(field.name);
    });
  });
}

/** The library trusts the lengths and offsets in a file, and would make up values past the end of a buffer. */
function checkBatch({ type, length, values, offsets, children }: Batch<unknown>): void {
  const isList = type.typeId === Type.List || type.typeId === Type.LargeList || type.typeId === Type.Map;
  if (offsets && (isList || values) && length > 0) {
    const room = isList ? children[0].length : values.length;
    for (let i = 0; i < length; i++) {
      if (!(offsets[i] >= 0 && offsets[i] <= offsets[i + 1] && offsets[i + 1] <= room)) throw new Error("a bad offset");
    }
  } else if (values && values.length * (type.typeId === Type.Bool ? 8 : 1) < length) throw new Error("a short buffer");
  children?.forEach(checkBatch);
}

interface Reading {
  readonly type: ColumnType;
  /** From the library's value to the one that `type` calls for, if they differ. */
  readonly convert?: (value: never) => unknown;
}

function converted({ convert }: Reading, value: unknown): unknown {
  return convert && value !== null && value !== undefined ? convert(value as never) : value;
}

function inSeconds(type: ColumnType, unit: number): Reading {
  return { type, convert: (count: number | bigint) => toSeconds(count, 1000 ** unit) };
}

function readingOf(type: DataType, column?: Column<unknown>): Reading {
  switch (type.typeId) {
    case Type.Null:
    case Type.Bool:
      return { type: { kind: "logical" } };
    case Type.Int:
      return { type: { kind: type.bitWidth === 64 ? "integer64" : "integer" } };
    case Type.Float:
    case Type.Decimal:
      return { type: { kind: "double" } };
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Utf8View:
      return { type: { kind: "text" } };
    case Type.Binary:
    case Type.LargeBinary:
    case Type.BinaryView:
    case Type.FixedSizeBinary:
      return { type: { kind: "bytes" } };
    case Type.Date:
      return { type: { kind: "date" }, convert: (milliseconds: number) => milliseconds / MILLISECONDS_PER_DAY };
    case Type.Timestamp:
      return inSeconds({ kind: "time", zone: zoneName(type.timezone) }, type.unit);
    case Type.Time:
      return inSeconds({ kind: "clock" }, type.unit);
    case Type.Duration:
      return inSeconds({ kind: "duration" }, type.unit);
    case Type.Dictionary: {
      const entries = readingOf(type.dictionary);
      if (entries.type.kind !== "text") return entries;
      const batch = column?.data[0] as { cache?: ArrayLike<string | null> } | undefined;
      const levels = Array.from(batch?.cache ?? []).filter((level) => level !== null);
      return { type: { kind: "factor", ordered: type.ordered, levels } };
    }
    case Type.RunEndEncoded:
      return readingOf(type.children[1].type);
    case Type.List:
    case Type.LargeList:
    case Type.ListView:
    case Type.LargeListView:
    case Type.FixedSizeList:
    case Type.Map: {
      const item = readingOf(type.children[0].type);
      const convert = (items: ArrayLike<unknown>): unknown => Array.from(items, (each) => converted(item, each));
      return { type: { kind: "list", item: item.type }, convert };
    }
    case Type.Struct: {
      const parts = type.children.map((child) => ({ name: child.name, ...readingOf(child.type) }));
      const convert = (struct: Record<string, unknown>): unknown =>
        parts.map((part, k) => converted(part, Array.isArray(struct) ? struct[k] : struct[part.name]));
      return { type: { kind: "struct", fields: parts }, convert };
    }
    default:
      throw unsupported("a column of Arrow's union or interval types (leave it out with `col_select`)");
  }
}
