import { invisible } from "../../language/visibility.ts";
import { NULL } from "../../vector/value.ts";
import { parquetCompression, readParquet, writeParquetFile } from "../arrow/files.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

export const builtins: Definitions = [
  readParquet,
  define(
    "write_parquet",
    { x: arg.frame, file: arg.text, schema: arg.notSupported, compression: parquetCompression },
    ({ x, file, compression }) => {
      writeParquetFile(x, file, compression);
      return invisible(NULL);
    },
  ),
];
