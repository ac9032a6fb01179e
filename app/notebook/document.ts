import { closeExplorer } from "../explorer/open-explorer.ts";
import { forgetDeletions } from "./deletions.ts";
import { type CellKind, newCell, useNotebook } from "./store.ts";

/** What is kept of a notebook when it is saved or shared. */
export interface NotebookDocument {
  /** Empty for a notebook that has not been named. */
  readonly title: string;
  readonly cells: readonly { readonly kind: CellKind; readonly text: string }[];
}

export const UNTITLED = "Untitled notebook";

export function currentDocument(): NotebookDocument {
  const { title, cells } = useNotebook.getState();
  return { title, cells: cells.map(({ kind, code }) => ({ kind, text: code })) };
}

/** Replaces the page's cells with new ones. It runs nothing, and leaves the engine as it is. */
export function showDocument({ title, cells: written }: NotebookDocument): void {
  closeExplorer();
  forgetDeletions();
  const cells = written.length > 0 ? written.map(({ kind, text }) => newCell(text, kind)) : [newCell("")];
  useNotebook.setState({ title, cells, focusRequest: cells.length === 1 ? cells[0].id : null });
  scrollTo(0, 0);
}
