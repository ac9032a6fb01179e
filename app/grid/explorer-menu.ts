import { ArrowDown, ArrowUp } from "lucide-react";
import type { TableView } from "../../engine/workspace/protocol.ts";
import { openExplorer } from "../explorer/open-explorer.ts";
import type { GridMenuGroup } from "./hooks.ts";
import { columnIds } from "./layout.ts";

/** A cell's grid shows what its code gave, so another order is the explorer's to show. */
export function explorerMenu(table: TableView, column: number): GridMenuGroup[] {
  if (table.columns[column].isList) return [];
  const sort = (isDescending: boolean) => () =>
    openExplorer(table, { columnId: columnIds(table.columns)[column], isDescending });
  return [
    [
      { label: "Sort ascending in the explorer", icon: ArrowUp, run: sort(false) },
      { label: "Sort descending in the explorer", icon: ArrowDown, run: sort(true) },
    ],
  ];
}
