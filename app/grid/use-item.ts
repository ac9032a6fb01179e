import { useEffect, useState } from "react";
import type { ItemPath, ItemView, TableView } from "../../engine/workspace/protocol.ts";
import { EngineGone } from "../engine/connection.ts";
import { engine } from "../engine/engine.ts";

export interface OpenedItem {
  /** Where the user has asked to be. It is empty while nothing is open. */
  readonly path: ItemPath;
  /** The last item to arrive, which stays until the next one does. */
  readonly item: ItemView | null;
  readonly failure: string | null;
  goTo(path: ItemPath): void;
}

const CLOSED: ItemPath = [];

/** The item of a list column that is open. It is fetched when asked for, and again whenever the table changes. */
export function useItem(table: TableView, isDetached: boolean): OpenedItem {
  const [asked, goTo] = useState(CLOSED);
  const [content, setContent] = useState<ItemView | Error | null>(null);
  const path = isDetached ? CLOSED : asked;

  useEffect(() => {
    if (path.length === 0) {
      setContent(null);
      return;
    }
    let isWanted = true;
    engine.call("openItem", table.handle, path).then(
      (item) => isWanted && (item ? setContent(item) : goTo(path.slice(0, -1))),
      (error: Error) => isWanted && !(error instanceof EngineGone) && setContent(error),
    );
    return () => {
      isWanted = false;
    };
  }, [table, path]);

  return content instanceof Error
    ? { path, goTo, item: null, failure: content.message }
    : { path, goTo, item: content, failure: null };
}
