import type { Area, ColumnView, Span } from "../../engine/workspace/protocol.ts";

export const ROW_HEIGHT = 27;
export const HEADER_HEIGHT = 46;
/** A longer table scrolls. The half row shows that there is more. */
export const MAX_BODY_HEIGHT = 12.5 * ROW_HEIGHT;

/** Browsers cap an element's height at 17 to 33 million pixels, and lose precision well before that. */
const MAX_SCROLLED_HEIGHT = 4_000_000;

const CHARACTER_WIDTH = 7.6;
const CELL_PADDING = 26;
const MARKER_WIDTH = 34;
const MIN_COLUMN_WIDTH = 68;
const MAX_COLUMN_WIDTH = 320;
/** Room for the frame and the arrow around a preview. */
const PREVIEW_CHARACTERS = 2;

/**
 * How the scrollbar stands for the rows. An offset counts pixels from the top of the first row, as if all
 * rows were laid out. It equals `scrollTop` until the table is too tall for that.
 */
export class RowScale {
  readonly scrolledHeight: number;
  readonly maxOffset: number;
  private readonly maxScrollTop: number;

  constructor(
    readonly rowCount: number,
    readonly bodyHeight: number,
  ) {
    this.scrolledHeight = Math.min(rowCount * ROW_HEIGHT, MAX_SCROLLED_HEIGHT);
    this.maxOffset = Math.max(0, rowCount * ROW_HEIGHT - bodyHeight);
    this.maxScrollTop = Math.max(0, this.scrolledHeight - bodyHeight);
  }

  get isScaled(): boolean {
    return this.maxOffset > this.maxScrollTop;
  }

  offsetAt(scrollTop: number): number {
    // On a zoomed page the scrollbar ends a fraction short.
    if (scrollTop > this.maxScrollTop - 1) return this.maxOffset;
    return this.clamp(Math.round((scrollTop / this.maxScrollTop) * this.maxOffset));
  }

  scrollTopAt(offset: number): number {
    return this.isScaled ? (offset / this.maxOffset) * this.maxScrollTop : offset;
  }

  clamp(offset: number): number {
    return Math.max(0, Math.min(offset, this.maxOffset));
  }

  rowsAt(offset: number): Span {
    const end = Math.min(this.rowCount, Math.ceil((offset + this.bodyHeight) / ROW_HEIGHT));
    return { start: Math.min(end, Math.floor(offset / ROW_HEIGHT)), end };
  }

  /** The nearest offset at which all of a row shows. */
  revealing(row: number, offset: number): number {
    return this.clamp(Math.min(row * ROW_HEIGHT, Math.max(offset, (row + 1) * ROW_HEIGHT - this.bodyHeight)));
  }
}

export function textWidth(characterCount: number, limit = MAX_COLUMN_WIDTH): number {
  return Math.min(limit, Math.ceil(characterCount * CHARACTER_WIDTH) + CELL_PADDING);
}

export function columnWidth(column: ColumnView): number {
  const { name, type, zone, isNumeric, isList, sampleWidth, keyPosition, indices } = column;
  const markerCount = Number(keyPosition !== null) + Number(indices.length > 0);
  const typeLine = textWidth(type.length + (zone?.length ?? 0)) + markerCount * MARKER_WIDTH;
  // Clipped text can still be read, but half an interval would mislead.
  const cells = textWidth(
    sampleWidth + (isList ? PREVIEW_CHARACTERS : 0),
    isNumeric ? 2 * MAX_COLUMN_WIDTH : undefined,
  );
  return Math.max(MIN_COLUMN_WIDTH, typeLine, textWidth(name.length), cells);
}

/** An area with margins, as far as a table of this size goes. */
export function widened({ rows, columns }: Area, margin: Extent, size: Extent): Area {
  const widen = ({ start, end }: Span, by: number, limit: number): Span => ({
    start: Math.max(0, start - by),
    end: Math.min(limit, end + by),
  });
  return { rows: widen(rows, margin.rows, size.rows), columns: widen(columns, margin.columns, size.columns) };
}

export interface Extent {
  readonly rows: number;
  readonly columns: number;
}

export function covers(outer: Area, inner: Area): boolean {
  return (["rows", "columns"] as const).every(
    (axis) => outer[axis].start <= inner[axis].start && inner[axis].end <= outer[axis].end,
  );
}
