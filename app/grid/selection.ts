import type { Span } from "../../engine/workspace/protocol.ts";
import { within } from "./geometry.ts";

export const HEADER_ROW = -1;

/** A cell as it shows: by its row, and by its column's slot. */
export interface Place {
  readonly row: number;
  readonly slot: number;
}

export interface Size {
  readonly rows: number;
  readonly slots: number;
}

/** The cells from `anchor` to `corner`. An end may lie past the table's, to stand for "all". */
export interface Selection {
  readonly cursor: Place;
  readonly anchor: Place;
  readonly corner: Place;
}

export interface Range {
  readonly rows: Span;
  readonly slots: Span;
  /** It was chosen as whole columns, so their names belong to it. */
  readonly hasHeader: boolean;
}

export function only(place: Place): Selection {
  return { cursor: place, anchor: place, corner: place };
}

export function extended({ anchor }: Selection, corner: Place): Selection {
  return { cursor: corner, anchor, corner };
}

export function wholeColumns(cursor: Place, from: number, to: number): Selection {
  return { cursor, anchor: { row: HEADER_ROW, slot: from }, corner: { row: Infinity, slot: to } };
}

export function wholeRows(from: number, to: number): Selection {
  return { cursor: { row: to, slot: 0 }, anchor: { row: from, slot: 0 }, corner: { row: to, slot: Infinity } };
}

export function inside({ row, slot }: Place, size: Size): Place {
  return { row: Math.min(row, size.rows - 1), slot: within(slot, size.slots) };
}

export function rangeOf(selection: Selection, size: Size): Range {
  const [anchor, corner] = [inside(selection.anchor, size), inside(selection.corner, size)];
  const between = (a: number, b: number): Span => ({ start: Math.max(0, Math.min(a, b)), end: Math.max(a, b) + 1 });
  return {
    rows: between(anchor.row, corner.row),
    slots: between(anchor.slot, corner.slot),
    hasHeader: anchor.row === HEADER_ROW,
  };
}

export function lengthOf({ start, end }: Span): number {
  return end - start;
}

export function holds({ start, end }: Span, position: number): boolean {
  return start <= position && position < end;
}

export function cellCount({ rows, slots }: Range): number {
  return lengthOf(rows) * lengthOf(slots);
}
