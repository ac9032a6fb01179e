import { ChartNoAxesColumn, EyeOff, Hash, Search } from "lucide-react";
import type { ReactNode } from "react";
import { cellCount, lengthOf } from "./selection.ts";
import { FEW_ROWS, type GridModel } from "./use-grid.ts";
import { grouped } from "./wording.ts";

const FEW_COLUMNS = 10;

interface Props {
  readonly grid: GridModel;
  readonly caption?: ReactNode;
  readonly actions?: ReactNode;
}

/** A small table is spared the tools that it has no use for. Their keys and menu items still work. */
export function GridFooter({ grid, caption, actions }: Props): ReactNode {
  const { table, size, range, options, hasSummaries } = grid;
  const hiddenCount = table.columns.length - size.slots;
  const isLong = size.rows > FEW_ROWS || options.fillsParent;
  const isLarge = isLong || table.columns.length > FEW_COLUMNS;
  if (!caption && !actions && !isLarge && hiddenCount === 0) return null;
  const tool = (label: string) =>
    ({ type: "button", className: "icon-button", "aria-label": label, title: label }) as const;
  return (
    <div className="grid-footer">
      {caption}
      {cellCount(range) > 1 && isLarge && (
        <span className="grid-selected">
          {grouped(lengthOf(range.rows))} × {grouped(lengthOf(range.slots))} selected
        </span>
      )}
      {!options.isDetached && (
        <span className="grid-tools">
          {hiddenCount > 0 && (
            <button
              type="button"
              className="button quiet"
              aria-haspopup="dialog"
              onClick={({ currentTarget }) => grid.open("columns", grid.cursor, currentTarget)}
            >
              <EyeOff />
              {grouped(hiddenCount)} hidden
            </button>
          )}
          {isLarge && (
            <button {...tool("Search the table")} onClick={() => grid.setIsSearching(true)}>
              <Search />
            </button>
          )}
          {isLong && (
            <button
              {...tool("Go to row")}
              onClick={({ currentTarget }) => grid.open("row", grid.cursor, currentTarget)}
            >
              <Hash />
            </button>
          )}
          {size.rows > 1 && (
            <button
              {...tool("Column summaries")}
              aria-pressed={hasSummaries}
              onClick={() => grid.setHasSummaries(!hasSummaries)}
            >
              <ChartNoAxesColumn />
            </button>
          )}
          {actions}
        </span>
      )}
    </div>
  );
}
