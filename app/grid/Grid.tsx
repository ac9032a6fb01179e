// biome-ignore-all lint/a11y/useSemanticElements: the cells of a table element cannot be placed freely
import { type CSSProperties, lazy, type ReactNode, type Ref, useImperativeHandle, useState } from "react";
import type { Position } from "../../engine/workspace/protocol.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { GridFooter } from "./GridFooter.tsx";
import { GridHeader } from "./GridHeader.tsx";
import { GridRows } from "./GridRows.tsx";
import { MAX_BODY_HEIGHT, ROW_HEIGHT, TITLE_HEIGHT } from "./geometry.ts";
import { onGridKey } from "./keyboard.ts";
import { HEADER_ROW, holds } from "./selection.ts";
import { type GridOptions, useGrid } from "./use-grid.ts";
import { useRowModel } from "./use-row-model.ts";
import "./grid.css";
import "./header.css";

const GridPopup = lazy(async () => ({ default: (await import("./popups/GridPopup.tsx")).GridPopup }));
const SearchBar = lazy(async () => ({ default: (await import("./SearchBar.tsx")).SearchBar }));

export interface GridHandle {
  focus(options?: FocusOptions): void;
}

interface Props extends GridOptions {
  readonly ref?: Ref<GridHandle>;
  /** For the footer: the caption at its start, and the actions after the grid's own tools. */
  readonly caption?: ReactNode;
  readonly actions?: ReactNode;
}

/** Draws only what is in view, of a table that stays in the engine. */
export function Grid({ ref, caption, actions, ...options }: Props): ReactNode {
  const grid = useGrid(options);
  const { table, scroller, size, cursor, across, headerHeight, held, popup } = grid;
  const { scale } = grid.down;
  const { rows, resizeHandler } = useRowModel(grid);
  const [matches, setMatches] = useState<readonly Position[]>([]);
  const [isKeyboardOn, setIsKeyboardOn] = useState(false);

  useImperativeHandle(ref, () => ({ focus: (how) => scroller.current?.focus(how) }), [scroller]);

  const isCursorDrawn =
    (cursor.row === HEADER_ROW || holds(grid.visibleRows, cursor.row)) &&
    (cursor.slot < across.fixed.length || holds(across.scrolledSlots, cursor.slot));
  const sizes = {
    "--row-height": `${ROW_HEIGHT}px`,
    "--title-height": `${TITLE_HEIGHT}px`,
    "--label-width": `${grid.labelWidth}px`,
    "--fixed-width": `${across.fixedWidth}px`,
  } as CSSProperties;

  return (
    <div className="grid-frame" data-fills={options.fillsParent || undefined}>
      <div
        className="grid"
        ref={scroller}
        role="grid"
        tabIndex={0}
        aria-label={table.name ?? "Result"}
        aria-readonly={!options.onEdit}
        aria-multiselectable
        data-has-popup={popup ? true : undefined}
        data-is-long={(!options.fillsParent && size.rows * ROW_HEIGHT > MAX_BODY_HEIGHT) || undefined}
        aria-rowcount={size.rows + 1}
        aria-colcount={size.slots + 1}
        aria-activedescendant={isCursorDrawn ? grid.idOf(cursor) : undefined}
        style={{ ...sizes, maxHeight: options.fillsParent ? undefined : headerHeight + MAX_BODY_HEIGHT }}
        onKeyDown={(event) => {
          setIsKeyboardOn(event.key !== "Escape");
          onGridKey(grid, event);
        }}
        onFocus={({ currentTarget }) => setIsKeyboardOn(currentTarget.matches(":focus-visible"))}
        onBlur={() => setIsKeyboardOn(false)}
        onMouseDown={(event) => {
          // The grid keeps the focus when a button in it is pressed.
          event.preventDefault();
          getSelection()?.removeAllRanges();
          grid.focus();
          setIsKeyboardOn(false);
        }}
      >
        <div style={{ height: headerHeight + scale.scrolledHeight, minWidth: across.totalWidth }}>
          <div
            className="grid-viewport"
            style={{ height: headerHeight + Math.min(scale.bodyHeight, scale.scrolledHeight) }}
          >
            <GridHeader grid={grid} isKeyboardOn={isKeyboardOn} resizeHandler={resizeHandler} />
            <GridRows grid={grid} rows={rows} matches={matches} />
          </div>
        </div>
      </div>
      {held.failure && (
        <p className="table-failure" role="alert">
          These rows cannot be shown: {held.failure}
        </p>
      )}
      {grid.searchRequest > 0 && (
        <Boundary what="The search">
          <SearchBar grid={grid} onMatches={setMatches} />
        </Boundary>
      )}
      <GridFooter grid={grid} caption={caption} actions={actions} />
      {popup && (
        <Boundary key={`${popup.kind} ${grid.idOf(popup.place)}`} what="This part of the grid" isFloating>
          <GridPopup grid={grid} popup={popup} />
        </Boundary>
      )}
    </div>
  );
}
