import type { Chart } from "../../engine/workspace/protocol.ts";

const MIN_PANEL_WIDTH = 230;

/** The column and row of each panel. Where the columns that the code asked for do not fit, the panels flow. */
export function arrange({ panels, rowCount, columnCount: wanted, fillsByColumn }: Chart, width: number) {
  const columnCount = Math.max(1, Math.min(wanted, Math.floor(width / MIN_PANEL_WIDTH)));
  const places = panels.map((_, k) =>
    fillsByColumn && columnCount === wanted
      ? { column: Math.floor(k / rowCount), row: k % rowCount }
      : { column: k % columnCount, row: Math.floor(k / columnCount) },
  );
  return { columnCount, panelWidth: Math.floor(width / columnCount), places };
}
