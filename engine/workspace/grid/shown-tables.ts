import type { Statement } from "../../language/parser/parse.ts";
import { session } from "../../language/session.ts";
import { symbol } from "../../language/syntax.ts";
import type { Frame } from "../../vector/frame.ts";
import type { TableHandle, TableView } from "../protocol.ts";
import { tableCode, tableName } from "../table-statements.ts";
import { ShownTable } from "./shown-table.ts";

/** The tables that the page shows, by handle. What describes one must be called inside a session. */
export class ShownTables {
  private readonly byHandle = new Map<TableHandle, ShownTable>();
  private nextHandle = 1;

  /** Keeps the table that a statement gave, until it is released. */
  add(frame: Frame, statement: Statement): TableView {
    const { global } = session();
    const name = tableName(statement.expression);
    const isReassigned = (): boolean => name !== null && global.lookUp(symbol(name)) !== frame;
    const table = new ShownTable(this.nextHandle++, frame, { name, code: tableCode(statement), isReassigned });
    const view = table.describe();
    this.byHandle.set(table.handle, table);
    return view;
  }

  get(handle: TableHandle): ShownTable {
    const table = this.byHandle.get(handle);
    if (!table) throw new Error(`table ${handle} has been released`);
    return table;
  }

  release(handle: TableHandle): void {
    this.byHandle.get(handle)?.release();
    this.byHandle.delete(handle);
  }

  get frames(): Frame[] {
    return [...this.byHandle.values()].map((table) => table.frame);
  }

  /** Those that are no longer as they were last described. */
  describeChanged(): TableView[] {
    return [...this.byHandle.values()].filter((table) => table.hasChanged).map((table) => table.describe());
  }
}
