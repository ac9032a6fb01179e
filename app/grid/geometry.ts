import type { ColumnView, Span } from "../../engine/workspace/protocol.ts";

export const ROW_HEIGHT = 27;
export const TITLE_HEIGHT = 46;
export const SUMMARY_HEIGHT = 66;
export const FOOTER_HEIGHT = 33;
/** A longer table scrolls. The half row shows that there is more. */
export const MAX_BODY_HEIGHT = 12.5 * ROW_HEIGHT;

/** Browsers cap an element's height at 17 to 33 million pixels, and lose precision well before that. */
const MAX_SCROLLED_HEIGHT = 4_000_000;

/** A digit takes 7.5 pixels, which some systems round up. */
const CHARACTER_WIDTH = 8;
const CELL_PADDING = 26;
const MARKER_WIDTH = 34;
const MIN_COLUMN_WIDTH = 68;
const MAX_COLUMN_WIDTH = 320;
const SUMMARY_WIDTH = 132;
/** Room for a date at each end of the axis. */
const CALENDAR_SUMMARY_WIDTH = 166;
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

export function columnWidth(column: ColumnView, hasSummary: boolean): number {
  const { name, type, zone, isNumeric, isList, sampleWidth, keyPosition, indices } = column;
  const markerCount = Number(keyPosition !== null) + Number(indices.length > 0);
  const typeLine = textWidth(type.length + (zone?.length ?? 0)) + markerCount * MARKER_WIDTH;
  // Clipped text can still be read, but half an interval would mislead.
  const cells = textWidth(
    sampleWidth + (isList ? PREVIEW_CHARACTERS : 0),
    isNumeric ? 2 * MAX_COLUMN_WIDTH : undefined,
  );
  const summary = ["Date", "IDat"].includes(type) ? CALENDAR_SUMMARY_WIDTH : SUMMARY_WIDTH;
  return Math.max(hasSummary ? summary : MIN_COLUMN_WIDTH, typeLine, textWidth(name.length), cells);
}

/** A span with a margin on both sides, as far as `length` goes. */
export function widened({ start, end }: Span, margin: number, length: number): Span {
  return { start: Math.max(0, start - margin), end: Math.min(length, end + margin) };
}

export function within(position: number, length: number): number {
  return Math.max(0, Math.min(position, length - 1));
}

/** How many characters of a number stand to the right of its units: the point, the decimals, the exponent. */
export function tailLength(text: string): number {
  const point = text.search(/[.,e]/);
  return point < 0 ? 0 : text.length - point;
}

/** How many blanks to put after a number so that its point lines up, as far as the column has room. */
export function alignmentGap(text: string, longestTail: number, width: number): number {
  const room = Math.floor((width - CELL_PADDING) / CHARACTER_WIDTH) - text.length;
  return Math.max(0, Math.min(longestTail - tailLength(text), room));
}
