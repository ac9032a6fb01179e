import { flushSync } from "react-dom";
import { elementOf, selectAt } from "../selection.ts";
import { type Cell, type CellId, positionOf } from "../store.ts";
import { type Heading, headingsOf } from "./parser.ts";

export interface Entry extends Heading {
  readonly cell: CellId;
  /** Among the headings of its cell. */
  readonly place: number;
}

/** A cell that has not changed is the same object, and is not parsed again. */
const entriesOfCell = new WeakMap<Cell, readonly Entry[]>();

export function outlineOf(cells: readonly Cell[]): Entry[] {
  return cells.flatMap((cell) => {
    if (cell.kind !== "markdown") return [];
    const entries =
      entriesOfCell.get(cell) ??
      headingsOf(cell.code)
        .map((heading, place) => ({ ...heading, cell: cell.id, place }))
        .filter(({ text }) => text !== "");
    entriesOfCell.set(cell, entries);
    return entries;
  });
}

/** The heading as rendered, or its cell while that is being edited. */
export function elementOfEntry({ cell, place }: Entry): Element | null {
  const element = elementOf(cell);
  return element?.querySelectorAll(".prose :is(h1, h2, h3, h4, h5, h6)")[place] ?? element;
}

/** Leaves the address alone, whose fragment says which notebook is open. */
export function goToEntry(entry: Entry): void {
  flushSync(() => selectAt(positionOf(entry.cell)));
  elementOfEntry(entry)?.scrollIntoView({ block: "start" });
}
