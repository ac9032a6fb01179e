import type { ColumnMetaData, Compressors, SchemaTree } from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { decompressPage } from "hyparquet/src/datapage.js";
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from "hyparquet/src/schema.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import { viewOf } from "../../vector/bytes.ts";
import { checkInterrupt } from "../../vector/interrupt.ts";

// The library writes out a run of repeated values however long it claims to be. One damaged byte would then fill the
// JS heap, which no handler can catch, so the runs of each page are first checked against its count of values.

const RUN_ENCODINGS = ["PLAIN_DICTIONARY", "RLE_DICTIONARY", "RLE"];
const LENGTH_BYTES = 4;
/** Some writers let the last run go on past the values. */
const MAX_PADDING = 1 << 16;

const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;

function verifyRuns(bytes: Uint8Array, bitWidth: number, valueCount: number): void {
  const reader = { view: viewOf(bytes), offset: 0 };
  for (let seen = 0; seen < valueCount && reader.offset < bytes.length; ) {
    const header = readVarInt(reader) >>> 0;
    const isPacked = header % 2 === 1;
    const length = (header >>> 1) * (isPacked ? 8 : 1);
    if (length > valueCount + MAX_PADDING) throw new Error("a run is longer than its page");
    reader.offset += isPacked ? Math.max(1, (length / 8) * bitWidth) : Math.ceil(bitWidth / 8);
    seen += length;
  }
}

/** Checks the pages of a chunk. Gives those that hold its values, and "compressors" that need not unpack them again. */
export function verifyPages(
  bytes: Uint8Array,
  chunk: ColumnMetaData,
  schemaPath: SchemaTree[],
  compressors: Compressors,
): { view: DataView; compressors: Compressors } {
  const levelWidths = [getMaxRepetitionLevel(schemaPath), getMaxDefinitionLevel(schemaPath)].map(
    (level) => 32 - Math.clz32(level),
  );
  const unpackedAt = new Map<number, Uint8Array>();
  const unpack = (packed: Uint8Array, size: number): Uint8Array => {
    const page = decompressPage(packed, size, chunk.codec, compressors);
    unpackedAt.set(packed.byteOffset, page);
    return page;
  };
  const reader = { view: viewOf(bytes), offset: 0 };
  for (let left = Number(chunk.num_values); left > 0 && reader.offset < bytes.length - 1; ) {
    checkInterrupt();
    const header = parquetHeader(reader);
    const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
    if (![header.compressed_page_size, size].every(isCount)) throw new Error("a page has no size");
    let rest = bytes.subarray(reader.offset, reader.offset + header.compressed_page_size);
    reader.offset += header.compressed_page_size;
    const page = first ?? second;
    if (!page) continue;
    left -= page.num_values;
    if (!isCount(page.num_values) || left < 0) throw new Error("a page has more values than its column");

    if (first) rest = unpack(rest, size);
    const levelSizes = second && [second.repetition_levels_byte_length, second.definition_levels_byte_length];
    if (levelSizes && !levelSizes.every(isCount)) throw new Error("a page's levels have no size");
    levelWidths.forEach((bitWidth, k) => {
      if (!levelSizes && bitWidth === 0) return;
      const [start, length] = levelSizes ? [0, levelSizes[k]] : [LENGTH_BYTES, viewOf(rest).getUint32(0, true)];
      if (bitWidth > 0) verifyRuns(rest.subarray(start), bitWidth, page.num_values);
      rest = rest.subarray(start + length);
    });
    if (!RUN_ENCODINGS.includes(page.encoding)) continue;
    const valuesSize = levelSizes ? size - levelSizes[0] - levelSizes[1] : 0;
    if (second?.is_compressed !== false && valuesSize > 0) rest = unpack(rest, valuesSize);
    if (chunk.type === "BOOLEAN") verifyRuns(rest.subarray(LENGTH_BYTES), 1, page.num_values);
    else if (rest[0] > 0) verifyRuns(rest.subarray(1), rest[0], page.num_values);
  }
  const unpacked = (packed: Uint8Array, size: number): Uint8Array =>
    unpackedAt.get(packed.byteOffset) ?? decompressPage(packed, size, chunk.codec, compressors);
  return { view: viewOf(bytes.subarray(0, reader.offset)), compressors: { [chunk.codec]: unpacked } };
}
