// biome-ignore-all lint/a11y/useSemanticElements: the cells of a table element cannot be placed freely
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active cell
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid takes the keys
// biome-ignore-all lint/a11y/noStaticElementInteractions: the grid takes the keys
import { ChevronDown } from "lucide-react";
import { lazy, type MouseEvent, type ReactNode, useState } from "react";
import { pointAt } from "../ui/anchor.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { moveColumn } from "./actions.ts";
import { ColumnTitle, titleText } from "./ColumnTitle.tsx";
import { slotUnder } from "./pointer.ts";
import { HEADER_ROW, holds, only, wholeColumns } from "./selection.ts";
import type { Lane } from "./use-column-scroll.ts";
import { type Point, useDrag } from "./use-drag.ts";
import type { GridModel } from "./use-grid.ts";
import { useRecycledKeys } from "./use-recycled-keys.ts";

const Summary = lazy(async () => ({ default: (await import("./summary/Summary.tsx")).Summary }));

interface Props {
  readonly grid: GridModel;
  /** The grid has the focus, and got it or last moved it by a key. */
  readonly isKeyboardOn: boolean;
  readonly resizeHandler: (lane: Lane) => (event: unknown) => void;
}

export function GridHeader({ grid, isKeyboardOn, resizeHandler }: Props): ReactNode {
  const { table, options, columns, across, cursor, range } = grid;
  const { onSort, sortMarks = [] } = options;
  const [moving, setMoving] = useState<{ from: number; to: number } | null>(null);
  const slotKey = useRecycledKeys(across.scrolledSlots);
  const targetOf = (from: number, point: Point): number => columns.reachable(from, slotUnder(grid, point, from));
  const drag = useDrag<number>(
    (from, point) => {
      const to = targetOf(from, point);
      if (moving?.to !== to) setMoving({ from, to });
    },
    (from, point) => {
      setMoving(null);
      if (point) moveColumn(grid, from, targetOf(from, point));
    },
  );

  const header = (lane: Lane, key: number): ReactNode => {
    const { slot, position, width } = lane;
    const column = table.columns[position];
    const place = { row: HEADER_ROW, slot };
    const isActive = cursor.row === HEADER_ROW && cursor.slot === slot;
    const rank = sortMarks.findIndex((mark) => mark.column === position) + 1;
    const sort = rank > 0 ? { ...sortMarks[rank - 1], rank: sortMarks.length > 1 ? rank : null } : null;
    const onClick = ({ shiftKey, currentTarget }: MouseEvent): void => {
      if (drag.endedDrag()) return;
      grid.select(onSort ? only(place) : wholeColumns(place, shiftKey ? grid.selection.anchor.slot : slot, slot));
      if (onSort) onSort(position, shiftKey);
      else if (!shiftKey) grid.open("menu", place, currentTarget);
    };
    const openMenu = (event: MouseEvent): void => {
      event.preventDefault();
      grid.focus();
      if (!range.hasHeader || !holds(range.slots, slot)) grid.select(only(place));
      grid.open("menu", place, event.type === "click" ? event.currentTarget : pointAt(event));
    };
    return (
      <div
        key={key}
        id={grid.idOf(place)}
        className={`grid-cell ${column.isNumeric ? "numeric" : ""}`}
        role="columnheader"
        aria-label={titleText(column)}
        aria-colindex={slot + 2}
        aria-sort={sort ? (sort.isDescending ? "descending" : "ascending") : undefined}
        data-active={isActive || undefined}
        data-moving={moving?.from === slot || undefined}
        data-drop={moving?.to === slot && moving.from !== slot ? (moving.from < slot ? "after" : "before") : undefined}
        style={{ width, marginLeft: lane.gap }}
        onContextMenu={openMenu}
      >
        <div className="column-title" onPointerDown={(event) => drag.start(event, slot)} onClick={onClick}>
          <ColumnTitle
            column={column}
            sort={sort}
            isPinned={slot < columns.pinnedCount}
            isFocused={isActive && isKeyboardOn}
          />
        </div>
        {!options.isDetached && (
          <button
            type="button"
            className="icon-button column-menu"
            tabIndex={-1}
            aria-label={`Menu of ${column.name}`}
            aria-haspopup="menu"
            onClick={openMenu}
          >
            <ChevronDown />
          </button>
        )}
        {grid.hasSummaries && (
          <Boundary key={columns.ids[position]} what="The summaries" isFloating>
            <Summary grid={grid} slot={slot} />
          </Boundary>
        )}
        <span
          className="resizer"
          aria-hidden
          onMouseDown={resizeHandler(lane)}
          onTouchStart={resizeHandler(lane)}
          onDoubleClick={() => columns.resize(slot, null)}
        />
      </div>
    );
  };

  return (
    <div
      className="grid-header"
      role="row"
      aria-rowindex={1}
      data-reordering={moving ? true : undefined}
      style={{ height: grid.headerHeight }}
    >
      <div className="grid-fixed" data-has-pins={across.fixed.length > 0 || undefined}>
        <div
          className="grid-label"
          role="columnheader"
          aria-colindex={1}
          aria-label="Row"
          title="Select all"
          onClick={() => grid.select(wholeColumns(cursor, 0, Infinity))}
        />
        {across.fixed.map((lane) => header(lane, lane.slot))}
      </div>
      {across.scrolled.map((lane) => header(lane, slotKey(lane.slot)))}
    </div>
  );
}
