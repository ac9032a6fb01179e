import { create } from "zustand";
import type { TableView } from "../../engine/workspace/protocol.ts";

/** A table on show, or the name of a variable that holds one. */
export type ExplorerSource = TableView | string;

interface Opening {
  readonly source: ExplorerSource;
  /** Differs for each opening, so that each starts afresh. */
  readonly id: number;
}

export const useOpening = create<Opening | null>(() => null);

let nextId = 1;

export function openExplorer(source: ExplorerSource): void {
  useOpening.setState({ source, id: nextId++ }, true);
}

export function closeExplorer(): void {
  useOpening.setState(null, true);
}
