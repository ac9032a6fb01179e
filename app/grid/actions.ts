import { engine } from "../engine/engine.ts";
import { messageOf, toast } from "../ui/toast.ts";
import { cellCount, type Place, type Range } from "./selection.ts";
import { type GridModel, sourceOf } from "./use-grid.ts";
import { counted } from "./wording.ts";

/** A list cell opens under the grid, and any other in a dialog. */
export function openCell(grid: GridModel, place: Place): void {
  const cell = grid.cellAt(place);
  if (grid.options.isDetached) return;
  if (grid.table.columns[cell.column].isList) grid.options.onOpen(cell);
  else grid.open("value", place);
}

export function canEdit(grid: GridModel, place: Place): boolean {
  return grid.options.onEdit !== undefined && !grid.table.columns[grid.cellAt(place).column].isList;
}

export function moveColumn(grid: GridModel, slot: number, target: number): void {
  grid.goTo({ row: grid.cursor.row, slot: grid.columns.move(slot, target) });
}

export async function copyRange(grid: GridModel, range: Range): Promise<void> {
  const { rows, slots, hasHeader } = range;
  const block = { rows, columns: grid.columns.shown.slice(slots.start, slots.end) };
  const content = (async (): Promise<Blob> => {
    if (grid.options.isDetached) throw new Error("The engine no longer holds this table. Run the cell again.");
    const copied = await engine.call("copyCells", sourceOf(grid.table), block, hasHeader);
    if (!copied || "refusal" in copied) throw new Error(copied?.refusal ?? "The table has just changed.");
    return new Blob([copied.text], { type: "text/plain" });
  })();
  // Safari lets a page copy only during the gesture, so the clipboard gets a promise of the text.
  const write = async (): Promise<void> => navigator.clipboard.write([new ClipboardItem({ "text/plain": content })]);
  const [made, written] = await Promise.allSettled([content, write()]);
  if (made.status === "rejected") toast(`Nothing was copied. ${messageOf(made.reason)}`);
  else if (written.status === "rejected") toast("The browser refused to copy.", { isError: true });
  else toast(rows.end === 0 ? "Copied the names" : `Copied ${counted(cellCount(range), "cell")}`);
}
