import { create } from "zustand";
import type { TableView } from "../../engine/workspace/protocol.ts";
import { messageOf, toast } from "../ui/toast.ts";
import type { Exploration } from "./exploration.ts";

/** A table on show, or the name of a variable that holds one. */
export type ExplorerSource = TableView | string;

interface ExplorerPane {
  readonly exploration: Exploration | null;
  /** Otherwise it shares the window with the notebook. */
  readonly fillsWindow: boolean;
}

export const useExplorerPane = create<ExplorerPane>(() => ({ exploration: null, fillsWindow: true }));

export function openExplorer(source: ExplorerSource): void {
  void import("./exploration.ts").then(
    ({ Exploration }) => showExploration(new Exploration(source)),
    (error) => toast(`The explorer could not be loaded: ${messageOf(error)}`, { isError: true }),
  );
}

export function showExploration(exploration: Exploration | null): void {
  useExplorerPane.setState({ exploration });
}
