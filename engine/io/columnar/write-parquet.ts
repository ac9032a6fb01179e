import { gzipSync } from "fflate";
import { ByteWriter, ParquetWriter } from "hyparquet-writer";
import { RError } from "../../vector/errors.ts";
import { rowsIn } from "../../vector/frame.ts";
import { checkInterrupt } from "../../vector/interrupt.ts";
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

/** Only one group of rows at a time is held as JS values. */
export function writeParquet(columns: readonly NamedColumn[], codec: ParquetCodec, groupRows: number): Uint8Array {
  if (new Set(columns.map(({ name }) => name)).size < columns.length) {
    throw new RError("the columns of a Parquet file must have different names");
  }
  const types = columns.map(({ name, values }) => typeOfColumn(name, values));
  const readers = columns.map(({ values }, k) => valueReader(values, types[k], 1));
  const writer = new ByteWriter();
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
  for (let start = 0; start < rowCount; start += groupRows) {
    checkInterrupt();
    const length = Math.min(groupRows, rowCount - start);
    const columnData = columns.map(({ name }, k) => ({
      name,
      data: Array.from({ length }, (_, i) => readers[k](start + i)),
    }));
    file.write({ columnData, rowGroupSize: length });
  }
  file.finish();
  return new Uint8Array(writer.getBuffer());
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
