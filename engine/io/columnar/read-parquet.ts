import { type DataType, tableFromIPC } from "@uwdata/flechette";
import { gunzipSync } from "fflate";
import { decompress as decompressZstd } from "fzstd";
import { type ColumnMetaData, type FileMetaData, parquetMetadata, parquetSchema, type SchemaTree } from "hyparquet";
import { assembleNested } from "hyparquet/src/assemble.js";
import { readColumn } from "hyparquet/src/column.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { getTreePath } from "hyparquet/src/schema.js";
import { flatten } from "hyparquet/src/utils.js";
import { decompressBrotli } from "hyparquet-compressors/src/brotli.js";
import { decompressLz4 } from "hyparquet-compressors/src/lz4.js";
import { markOf, viewOf } from "../../vector/bytes.ts";
import { checkInterrupt } from "../../vector/interrupt.ts";
import { decoding } from "../damage.ts";
import { type ByteSource, fileError, readBytes } from "../files.ts";
import { checkTableSize, MAX_UNPACKED_BYTES, tooLargeToUnpack } from "../limits.ts";
import type { NamedColumn } from "../named-columns.ts";
import { type ColumnFiller, fillRows } from "./column-filler.ts";
import { type ColumnChooser, toSeconds } from "./column-type.ts";
import { HINTS_KEY, hintedFiller, readHints } from "./hints.ts";
import { decodeLz4Block } from "./lz4.ts";
import { typeOfNode, unitsPerSecond, withOlderAnnotations, withPlainLists } from "./parquet-types.ts";
import { verifyArrowStream } from "./verify-arrow.ts";
import { verifyPages } from "./verify-pages.ts";

// The library's own entry points are asynchronous. These are the synchronous steps that they are made of.

const FOOTER_BYTES = 8;

/** Snappy is built into the library. */
const COMPRESSORS = {
  GZIP: (input: Uint8Array) => gunzipSync(input),
  BROTLI: decompressBrotli,
  ZSTD: (input: Uint8Array) => decompressZstd(input),
  LZ4: decompressLz4,
  LZ4_RAW: decodeLz4Block,
};

const PARSERS = {
  ...DEFAULT_PARSERS,
  timestampFromMilliseconds: (count: bigint) => toSeconds(count, 1e3),
  timestampFromMicroseconds: (count: bigint) => toSeconds(count, 1e6),
  timestampFromNanoseconds: (count: bigint) => toSeconds(count, 1e9),
  dateFromDays: (days: number) => days,
  geometryFromBytes: (bytes: Uint8Array) => bytes,
  geographyFromBytes: (bytes: Uint8Array) => bytes,
};

/** Only the chosen columns are read from the file, one group of rows at a time. */
export function readParquet(source: ByteSource, name: string, choose: ColumnChooser): NamedColumn[] {
  return decoding(name, "a Parquet file", () => {
    const metadata = readMetadata(source, name);
    const noted = (key: string): string | undefined =>
      metadata.key_value_metadata?.find((each) => each.key === key)?.value;
    const schema = parquetSchema({ schema: metadata.schema.map(withOlderAnnotations) });
    const chosen = choose(schema.children.map(({ element }) => element.name)).map((at) =>
      withPlainLists(schema.children[at]),
    );
    const rowCount = metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
    checkTableSize(name, rowCount, chosen.length);
    const [hints, originals] = [readHints(noted(HINTS_KEY)), originalTypes(noted("ARROW:schema"))];
    return chosen.flatMap((node) => {
      const column = node.element.name;
      const original = originals.get(column);
      const filler = hintedFiller({ name: column, type: typeOfNode(node, original) }, rowCount, hints);
      let start = 0;
      for (const group of metadata.row_groups) {
        checkInterrupt();
        const chunks = group.columns.flatMap(({ meta_data }) =>
          meta_data?.path_in_schema[0] === column ? [meta_data] : [],
        );
        if (chunks.some((chunk) => chunk.total_uncompressed_size > MAX_UNPACKED_BYTES)) throw tooLargeToUnpack(name);
        const groupRows = Number(group.num_rows);
        const end = start + groupRows;
        if (groupRows === 0) continue;
        for (const page of readPages({ source, schema, groupRows, original }, node, chunks, filler)) {
          fillRows(filler, start, page);
          start += page.length;
        }
        if (start !== end) throw new Error(`column ${column} has the wrong number of rows`);
      }
      return filler.finish(column);
    });
  });
}

function readMetadata(source: ByteSource, name: string): FileMetaData {
  if (markOf(readBytes(source, 0, 4)) !== "PAR1") throw fileError("read", name, "it is no Parquet file");
  const footer = readBytes(source, Math.max(0, source.size - FOOTER_BYTES), FOOTER_BYTES);
  if (markOf(footer.subarray(4)) !== "PAR1") throw new Error("its footer is missing");
  const length = Math.min(source.size, FOOTER_BYTES + viewOf(footer).getUint32(0, true));
  return parquetMetadata(readBytes(source, source.size - length, length).buffer as ArrayBuffer, { geoparquet: false });
}

/** Parquet has no factors, durations or time zones, so Arrow's writers note their own schema in the file. */
function originalTypes(base64: string | undefined): Map<string, DataType> {
  if (!base64) return new Map();
  const bytes = Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
  verifyArrowStream(bytes);
  const { schema } = tableFromIPC(bytes);
  return new Map(schema.fields.map((field) => [field.name, field.type]));
}

interface Group {
  readonly source: ByteSource;
  readonly schema: SchemaTree;
  readonly groupRows: number;
  readonly original: DataType | undefined;
}

function readPages(
  group: Group,
  node: SchemaTree,
  chunks: ColumnMetaData[],
  filler: ColumnFiller,
): ArrayLike<unknown>[] {
  if (node.children.length === 0) {
    const { dictionary } = filler;
    // Text goes from the file's bytes to codes, and never becomes JS strings.
    const toCode = (bytes: Uint8Array): number | undefined => dictionary?.addBytes(bytes, 0, bytes.length);
    return readChunk(group, chunks[0], dictionary ? { ...PARSERS, stringFromBytes: toCode } : PARSERS);
  }
  const leaves = new Map(
    chunks.map((chunk) => [chunk.path_in_schema.join("."), flatten(readChunk(group, chunk, PARSERS))]),
  );
  assembleNested(leaves, node, PARSERS);
  return [leaves.get(node.element.name) ?? []];
}

function readChunk({ source, schema, groupRows, original }: Group, chunk: ColumnMetaData, parsers: typeof PARSERS) {
  const pathInSchema = chunk.path_in_schema;
  const schemaPath = getTreePath(schema, pathInSchema);
  const { element } = schemaPath[schemaPath.length - 1];
  const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
  const bytes = readBytes(source, start, Number(chunk.total_compressed_size));
  const { view, compressors } = verifyPages(bytes, chunk, schemaPath, COMPRESSORS);
  const { data } = readColumn(
    { view, offset: 0 },
    { groupStart: 0, groupRows, selectStart: 0, selectEnd: groupRows },
    { ...chunk, pathInSchema, schemaPath, element, parsers, compressors, utf8: false },
  );
  const perSecond = unitsPerSecond(element, original);
  if (perSecond === null) return data;
  const inSeconds = (value: unknown): unknown => {
    if (value === null || value === undefined) return null;
    return Array.isArray(value) ? value.map(inSeconds) : toSeconds(value as bigint, perSecond);
  };
  return data.map((page) => Array.from(page as ArrayLike<unknown>, inSeconds));
}
