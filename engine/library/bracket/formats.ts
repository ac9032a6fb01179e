import { readJsonTable } from "../../io/json/read-table.ts";
import { tableOfColumns } from "../../io/named-columns.ts";
import { builtins as arrowFunctions } from "../arrow/files.ts";
import { withInputFile } from "../base/files/open-input.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { builtins as readxlFunctions } from "../readxl/read.ts";

// The readers of other formats work without library(), as fread does.
export const builtins: Definitions = [
  ...arrowFunctions,
  ...readxlFunctions,
  define("read_json_table", { file: arg.text, records: arg.texts.nullable }, ({ file, records }) =>
    tableOfColumns(withInputFile(file, (source) => readJsonTable(source, file, records?.toStrings() ?? []))),
  ),
];
