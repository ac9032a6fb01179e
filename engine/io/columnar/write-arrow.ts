import * as arrow from "@uwdata/flechette";
import { rowsIn } from "../../vector/frame.ts";
import type { NamedColumn } from "../named-columns.ts";
import { typeOfColumn, valueReader } from "./column-source.ts";
import type { ColumnType } from "./column-type.ts";
import { HINTS_KEY, writeHints } from "./hints.ts";

/** The library takes a date in milliseconds. */
const UNITS_PER_DAY = 86_400_000;

export function writeArrow(columns: readonly NamedColumn[], format: "file" | "stream", batchRows: number): Uint8Array {
  const table = arrow.tableFromColumns(columns.map((each) => [each.name, arrowColumn(each, batchRows)]) as never);
  table.schema.metadata = new Map([[HINTS_KEY, writeHints(columns)]]);
  return arrow.tableToIPC(table, { format }) as Uint8Array;
}

function arrowColumn({ name, values }: NamedColumn, maxBatchRows: number): arrow.Column<unknown> {
  const type = typeOfColumn(name, values);
  const length = rowsIn(values);
  const build = (valueAt: (row: number) => unknown, as: arrow.DataType): arrow.Column<unknown> => {
    const visit = (take: (value: unknown) => void): void => {
      for (let row = 0; row < length; row++) take(valueAt(row));
    };
    return arrow.columnFromValues(visit, as, { maxBatchRows, useBigInt: true });
  };
  if (type.kind !== "factor" || length === 0) return build(valueReader(values, type, UNITS_PER_DAY), arrowType(type));
  // The library would order a dictionary by first appearance, and leave out the levels that are not used.
  const levels = arrow.columnFromArray([...type.levels], arrow.utf8());
  const coded = arrow.dictionary(levels.type, arrow.int32(), type.ordered);
  const keys = build((row) => (values.isMissing(row) ? null : (values.get(row) as number) - 1), arrow.int32());
  const DictionaryBatch = arrow.batchType(coded);
  const batches = keys.data.map((batch) => new DictionaryBatch({ ...batch, type: coded }).setDictionary(levels));
  return new arrow.Column(batches, coded);
}

function arrowType(type: ColumnType): arrow.DataType {
  switch (type.kind) {
    case "logical":
      return arrow.bool();
    case "integer":
      return arrow.int32();
    case "integer64":
      return arrow.int64();
    case "text":
    case "factor":
      return arrow.utf8();
    case "bytes":
      return arrow.binary();
    case "date":
      return arrow.dateDay();
    case "clock":
      return arrow.timeMillisecond();
    case "time":
      return arrow.timestamp(arrow.TimeUnit.MICROSECOND, type.zone || "UTC");
    case "list":
      return arrow.list(arrowType(type.item));
    case "struct":
      return arrow.struct(type.fields.map((field) => arrow.field(field.name, arrowType(field.type))));
    default:
      return arrow.float64();
  }
}
