import type { DoubleVector } from "../../vector/double.ts";
import { rowsIn } from "../../vector/frame.ts";
import type { Integer64Vector } from "../../vector/integer64.ts";
import { MultiPartVector } from "../../vector/multi-part.ts";
import type { Vector } from "../../vector/vector.ts";
import { valueKindOf } from "../grid/exact-values.ts";
import { isListColumn } from "../grid/sheet.ts";
import type { ColumnProfile } from "../protocol.ts";
import { profileInteger64, profileNumbers } from "./histogram.ts";
import { extentOf } from "./scan.kernel.ts";
import { profileCodes, profileList } from "./top-values.ts";

/** What a column's header shows, from all of its rows. */
export function profileOf(column: Vector): ColumnProfile {
  switch (valueKindOf(column)) {
    case "text":
    case "logical":
      return profileCodes(column);
    case "integer64":
      return profileInteger64(column as Integer64Vector);
    case "other": {
      if (isListColumn(column)) return profileList(column);
      const missingCount = column instanceof MultiPartVector ? extentOf(column.values).missingCount : 0;
      return { rowCount: rowsIn(column), missingCount, shape: null };
    }
    default:
      return profileNumbers(column as DoubleVector);
  }
}
