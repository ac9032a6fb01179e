import { Table } from "../../../table/table.ts";
import { isDataTable } from "../../../vector/frame.ts";
import * as arg from "../../parameters.ts";

/** The `data` of melt() and dcast(). */
export const reshapedTable = arg.parameter("a data.table (as.data.table() makes one)", (given) =>
  isDataTable(given) ? Table.of(given) : undefined,
);
