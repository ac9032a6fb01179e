import { gzipSync } from "fflate";
import { ByteWriter, ParquetWriter } from "hyparquet-writer";
import { RError } from "../../vector/errors.ts";
import { rowsIn } from "../../vector/frame.ts";
import { checkInterrupt, checkInterruptAfter } from "../../vector/interrupt.ts";
import { type ByteSource, bytesSource, JoinedSource } from "../files.ts";
import type { NamedColumn } from "../named-columns.ts";
import { typeOfColumn, valueReader } from "./column-source.ts";
import type { ColumnType } from "./column-type.ts";
import { HINTS_KEY, writeHints } from "./hints.ts";

type SchemaElement = ParquetWriter["schema"][number];

export type ParquetCodec = "SNAPPY" | "GZIP" | "UNCOMPRESSED";

const TEXT = { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } } as const;

const LEAVES: Record<Exclude<ColumnType["kind"], "list" | "struct">, Partial<SchemaElement>> = {
  logical: { type: "BOOLEAN" },
  integer: { type: "INT32" },
  integer64: { type: "INT64" },
  double: { type: "DOUBLE" },
  duration: { type: "DOUBLE" },
  text: TEXT,
  factor: TEXT,
  bytes: { type: "BYTE_ARRAY" },
  date: { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } },
  clock: { type: "INT32", converted_type: "TIME_MILLIS" },
  time: { type: "INT64", logical_type: { type: "TIMESTAMP", isAdjustedToUTC: true, unit: "MICROS" } },
};

/** The library encodes a column of a group in one piece, which Stop has to wait for. */
const MAX_GROUP_ROWS = 1 << 19;

export function writeParquet(columns: readonly NamedColumn[], codec: ParquetCodec, maxGroupRows: number): ByteSource {
  if (new Set(columns.map(({ name }) => name)).size < columns.length) {
    throw new RError("the columns of a Parquet file must have different names");
  }
  const types = columns.map(({ name, values }) => typeOfColumn(name, values));
  const readers = columns.map(({ values }, k) => valueReader(values, types[k], 1));
  const writer = new PiecewiseWriter();
  const file = new ParquetWriter({
    writer,
    schema: [
      { name: "schema", num_children: columns.length },
      ...columns.flatMap(({ name }, k) => schemaOf(name, types[k])),
    ],
    codec,
    compressors: { GZIP: (bytes: Uint8Array) => gzipSync(bytes, { mtime: 0 }) },
    kvMetadata: [{ key: HINTS_KEY, value: writeHints(columns) }],
  });
  const rowCount = rowsIn(columns[0]?.values);
  const groupRows = Math.min(maxGroupRows, MAX_GROUP_ROWS);
  for (let start = 0; start < rowCount; start += groupRows) {
    const length = Math.min(groupRows, rowCount - start);
    // Only the column that the library is at is held as JS values.
    let held = { position: -1, values: [] as unknown[] };
    const columnData = columns.map(({ name }, position) => ({
      name,
      get data(): unknown[] {
        checkInterrupt();
        if (held.position !== position) {
          held = { position, values: Array.from({ length }, (_, i) => readers[position](start + i)) };
        }
        return held.values;
      },
    }));
    file.write({ columnData, rowGroupSize: length });
  }
  file.finish();
  return writer.content;
}

/** The library's own writer doubles one buffer until the file fits. */
class PiecewiseWriter extends ByteWriter {
  readonly content = new JoinedSource();

  /** The library calls it after each group. */
  flush(): void {
    this.content.add(bytesSource(this.getBytes().slice()));
    this.index = 0;
  }

  override finish(): void {
    this.flush();
  }

  /** Each page passes through here. */
  override appendBytes(bytes: Uint8Array): void {
    checkInterruptAfter(bytes.length);
    super.appendBytes(bytes);
  }
}

function schemaOf(name: string, type: ColumnType): SchemaElement[] {
  const element = { name, repetition_type: "OPTIONAL" } as const;
  if (type.kind === "struct") {
    const fields = type.fields.flatMap((field) => schemaOf(field.name, field.type));
    return [{ ...element, num_children: type.fields.length }, ...fields];
  }
  if (type.kind !== "list") return [{ ...element, ...LEAVES[type.kind] }];
  return [
    { ...element, converted_type: "LIST", num_children: 1 },
    { name: "list", repetition_type: "REPEATED", num_children: 1 },
    ...schemaOf("element", type.item),
  ];
}
