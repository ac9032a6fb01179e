import { unpacked } from "../../io/archive.ts";
import type { ColumnChooser } from "../../io/columnar/column-type.ts";
import { type ByteSource, copyBytes } from "../../io/files.ts";
import { type NamedColumn, tableOfColumns } from "../../io/named-columns.ts";
import { columnarFormats } from "../../io/on-demand.ts";
import { session } from "../../language/session.ts";
import { invisible } from "../../language/visibility.ts";
import { RError, unsupported } from "../../vector/errors.ts";
import { rowCountOf, rowsIn } from "../../vector/frame.ts";
import type { ListVector } from "../../vector/list.ts";
import type { RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { withInputFile } from "../base/files/open-input.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { selectColumns } from "./select.ts";

const DEFAULT_GROUP_ROWS = 1 << 17;
const CODECS = { snappy: "SNAPPY", gzip: "GZIP", uncompressed: "UNCOMPRESSED" } as const;

export const parquetCompression = arg.choice("snappy", "gzip", "uncompressed");

function reader(name: string, read: "readParquet" | "readArrow") {
  const signature = { file: arg.text, col_select: arg.lazy.optional, as_data_frame: arg.flag.only(true) };
  return define(name, signature, ({ file, col_select }) => {
    const choose: ColumnChooser = (names) => selectColumns(col_select, names);
    const decode = columnarFormats.get()[read];
    return tableOfColumns(withInputFile(file, (source) => decode(unpacked(source, file), file, choose)));
  });
}

/** The file is touched only once all of it has been encoded. */
function write(x: ListVector, path: string, encode: (columns: NamedColumn[]) => ByteSource): RValue {
  if (x.length === 0) throw new RError("a table without columns cannot be written in this format");
  const columns = (x.nameList() ?? []).map((name, k) => ({ name, values: x.get(k) as Vector }));
  const uneven = columns.find(({ values }) => values.dimensions() || rowsIn(values) !== rowCountOf(x));
  if (uneven) throw new RError(`column ${JSON.stringify(uneven.name)} does not hold one value for each row`);
  copyBytes(encode(columns), session().files.create(path, false));
  return invisible(x);
}

export function writeParquetFile(x: ListVector, path: string, codec: keyof typeof CODECS, groupRows = 0): RValue {
  return write(x, path, (columns) =>
    columnarFormats.get().writeParquet(columns, CODECS[codec], groupRows || DEFAULT_GROUP_ROWS),
  );
}

function arrowWriter(name: string, format: "file" | "stream") {
  const signature = {
    x: arg.frame,
    sink: arg.text,
    version: arg.number.only(2),
    chunk_size: arg.count.or(65_536),
    compression: arg.text.or("default"),
  };
  return define(name, signature, ({ x, sink, chunk_size, compression }) => {
    if (compression !== "default" && compression !== "uncompressed") {
      throw unsupported(`\`compression = "${compression}"\` in ${name}()`);
    }
    return write(x, sink, (columns) => columnarFormats.get().writeArrow(columns, format, Math.max(1, chunk_size)));
  });
}

export const readParquet = reader("read_parquet", "readParquet");

export const builtins: Definitions = [
  readParquet,
  reader("read_feather", "readArrow"),
  reader("read_ipc_file", "readArrow"),
  reader("read_ipc_stream", "readArrow"),
  define(
    "write_parquet",
    { x: arg.frame, sink: arg.text, chunk_size: arg.count.nullable, compression: parquetCompression },
    ({ x, sink, chunk_size, compression }) => writeParquetFile(x, sink, compression, chunk_size ?? 0),
  ),
  arrowWriter("write_feather", "file"),
  arrowWriter("write_ipc_file", "file"),
  arrowWriter("write_ipc_stream", "stream"),
];
