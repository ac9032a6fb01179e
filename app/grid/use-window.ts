import { useEffect, useMemo, useRef, useState } from "react";
import type { Span, TableView, TableWindow } from "../../engine/workspace/protocol.ts";
import { EngineGone } from "../engine/connection.ts";
import { engine } from "../engine/engine.ts";
import { widened } from "./geometry.ts";

const FETCHED_MARGIN = { rows: 60, slots: 6 };
/** The next window is asked for when the view comes this near to the edge of the last. */
const NEEDED_MARGIN = { rows: 15, slots: 1 };

/** The only rows that the page holds. */
export interface HeldRows {
  readonly rows: Span;
  /** By the column's position. `null` is NA. */
  readonly cells: ReadonlyMap<number, readonly (string | null)[]>;
  readonly rowNames: readonly string[] | null;
  readonly version: number;
  readonly failure: string | null;
}

interface Visible {
  readonly rows: Span;
  /** The position in each slot. The first `fixedCount` slots are always in view, and so are `slots`. */
  readonly shown: readonly number[];
  readonly fixedCount: number;
  readonly slots: Span;
}

/** One window around what is visible, with one request at a time under way. */
export function useWindow(table: TableView, visible: Visible, isDetached: boolean): HeldRows {
  const [fetched, setFetched] = useState<{ table: TableView; held: HeldRows } | null>(null);
  const isFetching = useRef(false);
  const corner = useMemo(() => joined([table.corner]), [table]);
  const held = fetched?.table === table ? fetched.held : corner;

  // Each answer renders again, and so leads to the next request if the view has moved on.
  useEffect(() => {
    const around = (margin: typeof NEEDED_MARGIN): { rows: Span; positions: number[] } => {
      const { rows, shown, fixedCount, slots } = visible;
      const { start, end } = widened(slots, margin.slots, shown.length);
      const positions = [...shown.slice(0, fixedCount), ...shown.slice(Math.max(start, fixedCount), end)];
      return { rows: widened(rows, margin.rows, table.rowCount), positions };
    };
    const needed = around(NEEDED_MARGIN);
    const hasRows = held.rows.start <= needed.rows.start && needed.rows.end <= held.rows.end;
    const isCovered = needed.positions.every((position) => hasRows && held.cells.has(position));
    // A later version means that the table's new description is on its way.
    if (isCovered || isDetached || isFetching.current || held.version !== table.version) return;
    const { rows, positions } = around(FETCHED_MARGIN);
    const finish = (next: HeldRows): void => {
      isFetching.current = false;
      setFetched({ table, held: next });
    };
    isFetching.current = true;
    Promise.all(
      runsOf(positions).map((columns) => engine.call("readWindow", table.handle, { rows, columns }, table.path)),
    ).then(
      (windows) => finish(joined(windows)),
      (error: Error) => {
        if (error instanceof EngineGone) isFetching.current = false;
        else finish({ ...corner, rows, cells: new Map(positions.map((at) => [at, []])), failure: error.message });
      },
    );
  });

  return held;
}

/** Columns that are neighbours in the table are read together. */
function runsOf(positions: readonly number[]): Span[] {
  const runs: { start: number; end: number }[] = [];
  for (const position of positions.toSorted((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last?.end === position) last.end++;
    else runs.push({ start: position, end: position + 1 });
  }
  return runs;
}

function joined(windows: readonly TableWindow[]): HeldRows {
  const { rows, rowNames, version } = windows[0];
  const cells = windows.flatMap(({ columns: { start, end }, cells }) =>
    Array.from({ length: end - start }, (_, i) => [start + i, cells[i] ?? []] as const),
  );
  return { rows, rowNames, version, cells: new Map(cells), failure: null };
}
