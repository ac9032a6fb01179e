import { type RefObject, useEffect, useEffectEvent, useId, useRef, useState } from "react";
import type { GridSource, Position, Span, TableView } from "../../engine/workspace/protocol.ts";
import type { Anchor } from "../ui/anchor.ts";
import { SUMMARY_HEIGHT, TITLE_HEIGHT, textWidth } from "./geometry.ts";
import type { GridHooks } from "./hooks.ts";
import { HEADER_ROW, inside, only, type Place, type Range, rangeOf, type Selection, type Size } from "./selection.ts";
import { type ColumnScroll, useColumnScroll } from "./use-column-scroll.ts";
import { type Columns, useColumns } from "./use-columns.ts";
import { type RowScroll, useRowScroll } from "./use-row-scroll.ts";
import { type HeldRows, useWindow } from "./use-window.ts";
import { grouped } from "./wording.ts";

/** A shorter table can be taken in at a glance. */
export const FEW_ROWS = 20;

export interface GridOptions extends GridHooks {
  readonly table: TableView;
  readonly isDetached: boolean;
  /** The list cell whose content is on show. */
  readonly opened?: Position;
  readonly onOpen: (cell: Position) => void;
}

export interface Popup {
  readonly kind: "menu" | "summary" | "value" | "edit" | "row" | "columns";
  readonly place: Place;
  readonly anchor: Anchor;
}

/** A grid's state, and what its parts can do with it. */
export interface GridModel {
  readonly options: GridOptions;
  readonly table: TableView;
  readonly scroller: RefObject<HTMLDivElement | null>;
  readonly columns: Columns;
  readonly size: Size;
  readonly down: RowScroll;
  readonly across: ColumnScroll;
  readonly visibleRows: Span;
  readonly held: HeldRows;
  readonly labelWidth: number;
  readonly headerHeight: number;
  readonly hasSummaries: boolean;
  readonly selection: Selection;
  readonly cursor: Place;
  readonly range: Range;
  readonly popup: Popup | null;
  /** Rises each time that the search is asked for, and is 0 while it is closed. */
  readonly searchRequest: number;
  setHasSummaries(hasSummaries: boolean): void;
  select(selection: Selection): void;
  /** Selects one cell, and scrolls to it if it is out of view. */
  goTo(place: Place): void;
  cellAt(place: Place): Position;
  idOf(place: Place): string;
  /** Beside the cell, unless another anchor is given. */
  open(kind: Popup["kind"], place?: Place, anchor?: Anchor): void;
  closePopup(): void;
  setIsSearching(isSearching: boolean): void;
  focus(): void;
}

export function sourceOf({ handle, path, version }: TableView): GridSource {
  return { handle, path, version };
}

function rowLabelWidth({ rowCount, corner }: TableView): number {
  const labels = [grouped(rowCount), ...(corner.rowNames ?? [])];
  return textWidth(Math.max(2, ...labels.map((label) => label.length)));
}

export function useGrid(options: GridOptions): GridModel {
  const { table, isDetached, fillsParent, sortMarks } = options;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [wantsSummaries, setHasSummaries] = useState<boolean | null>(null);
  const [selection, select] = useState(only({ row: 0, slot: 0 }));
  const [popup, setPopup] = useState<Popup | null>(null);
  const [searchRequest, setSearchRequest] = useState(0);

  const hasSummaries = !isDetached && (wantsSummaries ?? (fillsParent || table.rowCount > FEW_ROWS));
  const headerHeight = TITLE_HEIGHT + (hasSummaries ? SUMMARY_HEIGHT : 0);
  const labelWidth = rowLabelWidth(table);
  const columns = useColumns(table, options, hasSummaries);
  const down = useRowScroll(scroller, table.rowCount, headerHeight);
  const across = useColumnScroll(scroller, columns, labelWidth, down.width);
  const visibleRows = down.scale.rowsAt(down.offset);
  const { shown } = columns;
  const visible = { rows: visibleRows, shown, fixedCount: across.fixed.length, slots: across.scrolledSlots };
  const held = useWindow(table, visible, isDetached);
  const size = { rows: table.rowCount, slots: shown.length };
  const cursor = inside(selection.cursor, size);

  // Other rows, or the same in another order, are read from the top. An update keeps the place.
  const sorting = JSON.stringify(sortMarks);
  const seen = useRef({ table, sorting });
  const onTable = useEffectEvent(() => {
    const before = seen.current;
    seen.current = { table, sorting };
    const hasOtherRows = table.handle !== before.table.handle && table.rowCount !== before.table.rowCount;
    if (!hasOtherRows && sorting === before.sorting) return;
    down.reveal(0);
    select(only({ ...cursor, row: Math.min(cursor.row, 0) }));
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: the event compares them with those it saw last
  useEffect(() => onTable(), [table, sorting]);

  const isGone = (shown: Popup | null): boolean =>
    shown?.kind !== "columns" && shown !== null && (shown.place.slot >= size.slots || shown.place.row >= size.rows);
  const idOf = ({ row, slot }: Place): string => `${id}-${row}-${slot}`;
  const besideCell = (place: Place): Anchor => ({
    getBoundingClientRect: () =>
      (document.getElementById(idOf(place)) ?? scroller.current)?.getBoundingClientRect() ?? new DOMRect(),
  });
  return {
    options,
    table,
    scroller,
    columns,
    size,
    down,
    across,
    visibleRows,
    held,
    labelWidth,
    headerHeight,
    hasSummaries,
    selection,
    cursor,
    range: rangeOf(selection, size),
    popup: isDetached || isGone(popup) ? null : popup,
    searchRequest: isDetached ? 0 : searchRequest,
    setHasSummaries,
    select,
    goTo(place) {
      select(only(place));
      if (place.row !== HEADER_ROW) down.jumpTo(place.row);
      across.reveal(place.slot);
    },
    cellAt: ({ row, slot }) => ({ row, column: shown[slot] }),
    idOf,
    open: (kind, place = cursor, anchor = besideCell(place)) => setPopup({ kind, place, anchor }),
    closePopup: () => setPopup(null),
    setIsSearching: (isSearching) => setSearchRequest(isSearching ? searchRequest + 1 : 0),
    focus: () => scroller.current?.focus({ preventScroll: true }),
  };
}
