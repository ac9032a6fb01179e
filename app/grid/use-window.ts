import { useEffect, useRef, useState } from "react";
import type { Area, TableView, TableWindow } from "../../engine/workspace/protocol.ts";
import { EngineGone } from "../engine/connection.ts";
import { engine } from "../engine/engine.ts";
import { covers, type Extent, widened } from "./geometry.ts";

const FETCHED_MARGIN: Extent = { rows: 60, columns: 6 };
/** The next window is asked for when the view comes this near to the edge of the last. */
const NEEDED_MARGIN: Extent = { rows: 15, columns: 1 };

interface Fetched {
  /** The description of the table that it was fetched for. */
  readonly table: TableView;
  readonly window: TableWindow;
  readonly failure: string | null;
}

/** The only rows that the page holds: one window around what is visible, with one request at a time under way. */
export function useWindow(table: TableView, visible: Area, isDetached: boolean): Omit<Fetched, "table"> {
  const [fetched, setFetched] = useState<Fetched | null>(null);
  const isFetching = useRef(false);
  const current = fetched?.table === table ? fetched : { window: table.corner, failure: null };

  // Each answer renders again, and so leads to the next request if the view has moved on.
  useEffect(() => {
    const size = { rows: table.rowCount, columns: table.columns.length };
    const isCovered = covers(current.window, widened(visible, NEEDED_MARGIN, size));
    // A later version means that the table's new description is on its way.
    if (isCovered || isDetached || isFetching.current || current.window.version !== table.version) return;
    const area = widened(visible, FETCHED_MARGIN, size);
    const finish = (window: TableWindow, failure: string | null): void => {
      isFetching.current = false;
      setFetched({ table, window, failure });
    };
    isFetching.current = true;
    engine.call("readWindow", table.handle, area, table.path).then(
      (window) => finish(window, null),
      (error: Error) => {
        if (error instanceof EngineGone) isFetching.current = false;
        else finish({ ...table.corner, ...area, cells: [], rowNames: null }, error.message);
      },
    );
  });

  return current;
}
