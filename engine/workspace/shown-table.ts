import { formatCells, typeAbbreviation } from "../print/cells.ts";
import { Table } from "../table/table.ts";
import type { Text } from "../vector/character.ts";
import { asCharacter } from "../vector/coerce.ts";
import { isFactor } from "../vector/factor.ts";
import { type Frame, hasAutomaticRowNames, isDataTable, rowNamesOf } from "../vector/frame.ts";
import { IntegerVector } from "../vector/integer.ts";
import type { Vector } from "../vector/vector.ts";
import type { Area, ColumnView, Span, TableHandle, TableView, TableWindow } from "./protocol.ts";

const CORNER: Area = { rows: { start: 0, end: 40 }, columns: { start: 0, end: 32 } };
const WIDTH_SAMPLE_SIZE = 40;
/** Formatting a sample of thousands of columns would take seconds. */
const MAX_SAMPLED_COLUMNS = 200;
const UNSAMPLED_WIDTH = 12;
const MAX_CELL_LENGTH = 1000;
const NUMBER_TYPES = ["integer", "integer64", "double"];

/** A table that a grid shows. Its methods format values, and so must be called inside a session. */
export class ShownTable {
  private readonly table: Table;
  private describedState = "";

  constructor(
    readonly handle: TableHandle,
    private readonly frame: Frame,
    private readonly name: string | null,
  ) {
    this.table = Table.of(frame);
    // The hold makes an assignment such as `x$a <- 1` copy the table. Updates by reference still reach it.
    frame.holders++;
  }

  release(): void {
    this.frame.holders--;
  }

  get hasChanged(): boolean {
    return this.state() !== this.describedState;
  }

  describe(): TableView {
    const { version, rowCount, columns } = this.table;
    this.describedState = this.state();
    const key = isDataTable(this.frame) ? this.table.key : [];
    const indices = this.table.indices.map((index) => index.names);
    const sample = sampleRows(rowCount);
    const describeColumn = (column: Vector, position: number): ColumnView => {
      const name = this.table.names[position] ?? "";
      return {
        name,
        type: typeAbbreviation(column).replace(/^<|>$/g, ""),
        isNumeric: NUMBER_TYPES.includes(column.type) && !isFactor(column),
        sampleWidth: position < MAX_SAMPLED_COLUMNS ? widthOf(column, sample) : UNSAMPLED_WIDTH,
        keyPosition: key.indexOf(name) + 1 || null,
        indices: indices.filter((names) => names.includes(name)),
      };
    };
    const corner = this.read(CORNER);
    return { handle: this.handle, name: this.name, version, rowCount, columns: columns.map(describeColumn), corner };
  }

  read(area: Area): TableWindow {
    const rows = clipped(area.rows, this.table.rowCount);
    const columns = clipped(area.columns, this.table.columns.length);
    const positions = IntegerVector.sequence(rows.start, rows.end - rows.start).values;
    const cells = this.table.columns
      .slice(columns.start, columns.end)
      .map((column) => formatCells(column, positions).map(shortened));
    return { version: this.table.version, rows, columns, cells, rowNames: this.rowNames(positions) };
  }

  private rowNames(rows: Int32Array): readonly string[] | null {
    if (isDataTable(this.frame) || hasAutomaticRowNames(this.frame)) return null;
    return asCharacter((rowNamesOf(this.frame) as Vector).take(rows)).toStrings();
  }

  /** A query may add an index, which raises no version. */
  private state(): string {
    return JSON.stringify([this.table.version, this.table.indices.map((index) => index.names)]);
  }
}

function clipped({ start, end }: Span, length: number): Span {
  return { start: Math.min(start, length), end: Math.min(end, length) };
}

/** The first rows, which show first, and as many spread over the rest up to the last. */
function sampleRows(rowCount: number): number[] {
  const half = WIDTH_SAMPLE_SIZE / 2;
  return Array.from({ length: Math.min(rowCount, WIDTH_SAMPLE_SIZE) }, (_, i) =>
    i < half || rowCount <= WIDTH_SAMPLE_SIZE ? i : Math.floor(((i - half + 1) / half) * (rowCount - 1)),
  );
}

function widthOf(column: Vector, rows: readonly number[]): number {
  return Math.max(0, ...formatCells(column, rows).map((text) => (text ?? "NA").length));
}

/** A cell is one line, of a length that costs nothing to send. */
function shortened(text: Text): Text {
  if (text === null) return null;
  return (text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH)}…` : text).replace(/\r\n?|\n/g, "↵");
}
