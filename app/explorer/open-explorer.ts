import type { ReactElement } from "react";
import { create } from "zustand";
import type { TableView } from "../../engine/workspace/protocol.ts";
import { messageOf, toast } from "../ui/toast.ts";

/** A table on show, or the name of a variable that holds one. */
export type ExplorerSource = TableView | string;

export interface FirstSort {
  /** As the grid's layout knows it. */
  readonly columnId: string;
  readonly isDescending: boolean;
}

interface ExplorerPane {
  readonly content: ReactElement | null;
  /** Otherwise it shares the window with the notebook. */
  readonly fillsWindow: boolean;
}

export const useExplorerPane = create<ExplorerPane>(() => ({ content: null, fillsWindow: true }));

export function openExplorer(source: ExplorerSource, sort?: FirstSort): void {
  import("./Explorer.tsx").then(
    ({ explore }) => explore(source, sort),
    (error) => toast(`The explorer could not be loaded: ${messageOf(error)}`, { isError: true }),
  );
}

export function closeExplorer(): void {
  useExplorerPane.setState({ content: null });
}
