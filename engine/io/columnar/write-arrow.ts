import * as arrow from "@uwdata/flechette";
import { MILLISECONDS_PER_DAY } from "../../vector/calendar.ts";
import { warn } from "../../vector/errors.ts";
import { rowsIn } from "../../vector/frame.ts";
import { checkInterruptAt } from "../../vector/interrupt.ts";
import { type ByteSource, bytesSource, JoinedSource } from "../files.ts";
import { MAX_UNPACKED_BYTES } from "../limits.ts";
import type { NamedColumn } from "../named-columns.ts";
import { typeOfColumn, valueReader } from "./column-source.ts";
import type { ColumnType } from "./column-type.ts";
import { HINTS_KEY, writeHints } from "./hints.ts";

export function writeArrow(columns: readonly NamedColumn[], format: "file" | "stream", batchRows: number): ByteSource {
  const table = arrow.tableFromColumns(columns.map((each) => [each.name, arrowColumn(each, batchRows)]) as never);
  table.schema.metadata = new Map([[HINTS_KEY, writeHints(columns)]]);
  // The library's own sink would copy the batches into one array.
  const content = new JoinedSource();
  const write = (bytes: Uint8Array): void => content.add(bytesSource(bytes));
  arrow.tableToIPC(table, {
    format,
    sink: { write, pad: (count) => write(new Uint8Array(count)), finish: () => null },
  });
  if (content.size > MAX_UNPACKED_BYTES) warn("this Arrow file has more than the 2 GB that Bracket can read back");
  return content;
}

function arrowColumn({ name, values }: NamedColumn, maxBatchRows: number): arrow.Column<unknown> {
  const type = typeOfColumn(name, values);
  const length = rowsIn(values);
  const valueAt = valueReader(values, type, MILLISECONDS_PER_DAY);
  const build = (elementAt: (row: number) => unknown, as: arrow.DataType): arrow.Column<unknown> => {
    const visit = (take: (value: unknown) => void): void => {
      for (let row = 0; row < length; row++) {
        checkInterruptAt(row);
        take(elementAt(row));
      }
    };
    return arrow.columnFromValues(visit, as, { maxBatchRows, useBigInt: true });
  };
  if (type.kind !== "factor" || length === 0) return build(valueAt, arrowType(type));
  // The library would order a dictionary by first appearance, and leave out the levels that are not used.
  const levels = arrow.columnFromArray([...type.levels], arrow.utf8());
  const coded = arrow.dictionary(levels.type, arrow.int32(), type.ordered);
  const keyOfLevel = new Map<unknown, number>(type.levels.map((level, key) => [level, key]));
  const keys = build((row) => keyOfLevel.get(valueAt(row)) ?? null, arrow.int32());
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
