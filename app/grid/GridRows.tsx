// biome-ignore-all lint/a11y/useSemanticElements: the cells of a table element cannot be placed freely
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid takes the keys
import { ChevronRight, Maximize2 } from "lucide-react";
import { type MouseEvent, type PointerEvent, type ReactNode, useMemo } from "react";
import type { ColumnView, Position } from "../../engine/workspace/protocol.ts";
import { pointAt } from "../ui/anchor.ts";
import { canEdit, openCell } from "./actions.ts";
import { alignmentGap, ROW_HEIGHT, tailLength, textWidth } from "./geometry.ts";
import { rowUnder, slotUnder } from "./pointer.ts";
import { cellCount, extended, holds, only, type Place, wholeRows } from "./selection.ts";
import type { Lane } from "./use-column-scroll.ts";
import { type Point, useDrag } from "./use-drag.ts";
import type { GridModel } from "./use-grid.ts";
import { useRecycledKeys } from "./use-recycled-keys.ts";
import type { CellText, DrawnRow } from "./use-row-model.ts";

/** The slot of a row's label. */
const LABEL = -1;

interface Props {
  readonly grid: GridModel;
  readonly rows: readonly DrawnRow[];
  /** The cells to highlight. */
  readonly matches: readonly Position[];
}

function cellClass({ isNumeric }: ColumnView, text: CellText): string {
  const state = text === undefined ? "pending" : text === null ? "missing" : text === "" ? "empty" : "";
  return isNumeric ? `grid-cell numeric ${text === "NaN" ? "nan" : state}` : `grid-cell ${state}`;
}

function placeOf({ target }: MouseEvent): Place | null {
  const { row, slot } = (target as Element).closest<HTMLElement>("[data-slot]")?.dataset ?? {};
  return slot === undefined ? null : { row: Number(row), slot: Number(slot) };
}

export function GridRows({ grid, rows, matches }: Props): ReactNode {
  const { table, across, cursor, range, held, selection, options } = grid;
  const rowKey = useRecycledKeys(grid.visibleRows);
  const slotKey = useRecycledKeys(across.scrolledSlots);
  const isRange = cellCount(range) > 1;
  const isSelected = ({ row, slot }: Place): boolean => holds(range.rows, row) && holds(range.slots, slot);
  const matched = useMemo(() => new Set(matches.map(({ row, column }) => `${row} ${column}`)), [matches]);
  const longestTails = useMemo(() => {
    const numbers = [...held.cells].filter(([position]) => table.columns[position]?.type === "num");
    return new Map(numbers.map(([at, texts]) => [at, Math.max(0, ...texts.map((text) => tailLength(text ?? "")))]));
  }, [held, table]);

  const dragTo = (from: Place, point: Point | null): void => {
    if (!point) return;
    const row = rowUnder(grid, point);
    const slot = from.slot === LABEL ? cursor.slot : slotUnder(grid, point, from.slot);
    if (row === cursor.row && slot === cursor.slot) return;
    grid.select(from.slot === LABEL ? wholeRows(selection.anchor.row, row) : extended(selection, { row, slot }));
  };
  const drag = useDrag(dragTo, dragTo);
  const onPointerDown = (event: PointerEvent): void => {
    const place = placeOf(event);
    if (!place || (event.button !== 0 && isSelected(place))) return;
    const { row, slot } = place;
    if (slot === LABEL) grid.select(wholeRows(event.shiftKey ? Math.max(0, selection.anchor.row) : row, row));
    else grid.select(event.shiftKey ? extended(selection, place) : only(place));
    // A finger scrolls.
    if (event.pointerType !== "touch") drag.start(event, place);
  };
  const onCell = (action: (place: Place, event: MouseEvent) => void) => (event: MouseEvent) => {
    const place = placeOf(event);
    if (place && place.slot !== LABEL && !options.isDetached) action(place, event);
  };
  const isList = (place: Place): boolean => table.columns[grid.cellAt(place).column].isList;

  const cell = ({ row, textIn }: DrawnRow, lane: Lane, key: number): ReactNode => {
    const { slot, position, width } = lane;
    const column = table.columns[position];
    const text = textIn(lane);
    const shown = text === null ? "NA" : text;
    const place = { row, slot };
    const isActive = row === cursor.row && slot === cursor.slot;
    const gap = text && /\d$/.test(text) ? alignmentGap(text, longestTails.get(position) ?? 0, width) : 0;
    const isLong =
      isActive && !column.isList && text && (textWidth(text.length, Infinity) > width || text.includes("↵"));
    return (
      <div
        key={key}
        id={grid.idOf(place)}
        className={cellClass(column, text)}
        role="gridcell"
        aria-colindex={slot + 2}
        aria-selected={isRange && isSelected(place)}
        aria-expanded={column.isList ? row === options.opened?.row && position === options.opened.column : undefined}
        data-row={row}
        data-slot={slot}
        data-active={isActive || undefined}
        data-match={(matched.size > 0 && matched.has(`${row} ${position}`)) || undefined}
        style={{ width, marginLeft: lane.gap, paddingRight: gap > 0 ? `calc(12px + ${gap}ch)` : undefined }}
        onMouseEnter={titleIfClipped}
      >
        {column.isList && shown !== undefined ? <Preview text={shown} /> : shown}
        {isLong && (
          <span className="cell-opener" aria-hidden title="Open in full (Enter)" onClick={() => openCell(grid, place)}>
            <Maximize2 />
          </span>
        )}
      </div>
    );
  };

  return (
    <div
      role="rowgroup"
      style={{ translate: `0 ${grid.visibleRows.start * ROW_HEIGHT - grid.down.offset}px` }}
      onPointerDown={onPointerDown}
      onClick={onCell(
        (place, { shiftKey }) => isList(place) && !shiftKey && !drag.endedDrag() && openCell(grid, place),
      )}
      onDoubleClick={onCell((place) => isList(place) || grid.open(canEdit(grid, place) ? "edit" : "value", place))}
      onContextMenu={onCell((place, event) => {
        event.preventDefault();
        grid.open("menu", place, pointAt(event));
      })}
    >
      {rows.map((each) => (
        <div key={rowKey(each.row)} className="grid-row" role="row" aria-rowindex={each.row + 2}>
          <div className="grid-fixed" data-has-pins={across.fixed.length > 0 || undefined}>
            <div className="grid-label" role="rowheader" aria-colindex={1} data-row={each.row} data-slot={LABEL}>
              {each.label}
            </div>
            {across.fixed.map((lane) => cell(each, lane, lane.slot))}
          </div>
          {across.scrolled.map((lane) => cell(each, lane, slotKey(lane.slot)))}
        </div>
      ))}
    </div>
  );
}

function Preview({ text }: { text: string }): ReactNode {
  return (
    <span className="preview">
      <span>{text}</span>
      <ChevronRight />
    </span>
  );
}

function titleIfClipped({ currentTarget: cell }: { currentTarget: HTMLElement }): void {
  cell.title = cell.scrollWidth > cell.clientWidth ? cell.textContent : "";
}
