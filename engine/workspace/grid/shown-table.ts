import { Table } from "../../table/table.ts";
import { type Frame, isFrame } from "../../vector/frame.ts";
import type { RValue } from "../../vector/value.ts";
import type { Area, ItemPath, ItemView, TableHandle, TableView, TableWindow } from "../protocol.ts";
import { printedText, summaryOf } from "./item-text.ts";
import { frameSheet, isListColumn, type Sheet, sheetOf } from "./sheet.ts";
import { describeColumns, readSheet } from "./sheet-view.ts";

const CORNER: Area = { rows: { start: 0, end: 40 }, columns: { start: 0, end: 32 } };

/** Where a table on show came from. */
export interface Origin {
  /** The variable that the cell named it by, if any. */
  readonly name: string | null;
  /** Code that gives the table, and that a subscript can follow. */
  readonly code: string;
  /** Whether the variable has since been given another value. */
  isReassigned(): boolean;
}

export interface Item {
  readonly value: RValue;
  readonly code: string;
  readonly labels: readonly string[];
}

/** A table that a grid shows, with all that is nested in it. What formats values must be called inside a session. */
export class ShownTable {
  private readonly table: Table;
  private describedState = "";
  /** The nested tables that the page has seen since, with their versions then. An update to one is no write to ours. */
  private readonly seenTables = new Map<Table, number>();
  /** Laying out a matrix or a list costs a pass over it, which is too much for each window. */
  private sheets = new WeakMap<RValue, Sheet | null>();

  constructor(
    readonly handle: TableHandle,
    readonly frame: Frame,
    readonly origin: Origin,
  ) {
    this.table = Table.of(frame);
    // The hold makes an assignment such as `x$a <- 1` copy the table. Updates by reference still reach it.
    frame.holders++;
  }

  release(): void {
    this.frame.holders--;
  }

  get hasChanged(): boolean {
    return this.state() !== this.describedState || [...this.seenTables].some(([table, seen]) => table.version !== seen);
  }

  describe(): TableView {
    this.describedState = this.state();
    this.seenTables.clear();
    this.sheets = new WeakMap();
    return this.viewOf(frameSheet(this.frame), this.origin.name, []);
  }

  open(path: ItemPath): ItemView | null {
    const item = this.follow(path);
    if (!item) return null;
    const { value, code, labels } = item;
    const sheet = this.sheetOf(value);
    return {
      path,
      labels,
      code,
      isReassigned: this.origin.isReassigned(),
      summary: summaryOf(value),
      text: printedText(value),
      table: sheet && this.viewOf(sheet, code, path),
    };
  }

  read(area: Area, path: ItemPath): TableWindow {
    const item = this.follow(path);
    const sheet = item && this.sheetOf(item.value);
    // An update has taken the item away. The version tells the page that news of it is on its way.
    if (!sheet) return { ...area, version: this.table.version, cells: [], rowNames: null };
    return this.windowOf(sheet, area);
  }

  /** `null` unless the table is still at this version. */
  sheetAt(path: ItemPath, version: number): Sheet | null {
    const item = version === this.table.version ? this.follow(path) : null;
    return item && this.sheetOf(item.value);
  }

  follow(path: ItemPath): Item | null {
    let item: Item = { value: this.frame, code: this.origin.code, labels: [] };
    for (const cell of path) {
      const sheet = this.sheetOf(item.value);
      const column = sheet?.columns[cell.column];
      if (!sheet || !isListColumn(column) || cell.row >= column.length) return null;
      const { label, code } = sheet.stepTo(cell, item.code);
      item = { value: column.items[cell.row], code, labels: [...item.labels, label] };
      this.watch(item.value);
    }
    return item;
  }

  private sheetOf(value: RValue): Sheet | null {
    if (isFrame(value)) return sheetOf(value);
    if (!this.sheets.has(value)) this.sheets.set(value, sheetOf(value));
    return this.sheets.get(value) ?? null;
  }

  private viewOf(sheet: Sheet, name: string | null, path: ItemPath): TableView {
    const corner = this.windowOf(sheet, CORNER);
    const { rowCount } = sheet;
    return {
      handle: this.handle,
      path,
      name,
      version: corner.version,
      rowCount,
      columns: describeColumns(sheet),
      corner,
    };
  }

  private windowOf(sheet: Sheet, area: Area): TableWindow {
    const window = readSheet(sheet, area);
    for (const column of sheet.columns.slice(area.columns.start, area.columns.end).filter(isListColumn)) {
      for (const item of column.items.slice(area.rows.start, area.rows.end)) this.watch(item);
    }
    return { ...window, version: this.table.version };
  }

  private watch(item: RValue): void {
    if (isFrame(item)) this.seenTables.set(Table.of(item), Table.of(item).version);
  }

  /** A query may add an index, which raises no version. The variable matters only to the code of a nested item. */
  private state(): string {
    const { version, indices, columns } = this.table;
    const isReassigned = columns.some(isListColumn) && this.origin.isReassigned();
    return JSON.stringify([version, indices.map((index) => index.names), isReassigned]);
  }
}
