import type { TableView } from "../../engine/workspace/protocol.ts";
import { engine } from "../engine/engine.ts";
import { type CellId, findCell, type Result, updateCell, updateCells } from "./store.ts";

/** Makes the grids follow tables that have been updated. */
export function showChangedTables(changed: readonly TableView[]): void {
  if (changed.length > 0) updateCells(({ result }) => result && { result: withTables(result, changed) });
}

/** The last run's outputs stay until there is something to replace them, so that the page does not jump. */
export function showResult(id: CellId, result: Result | null): void {
  releaseTables(findCell(id)?.result, result);
  updateCell(id, { result });
}

function tablesOf(result: Result | null | undefined): TableView[] {
  if (!result || result.isDetached) return [];
  return result.outputs.flatMap((output) => (output.kind === "table" ? [output.table] : []));
}

export function releaseTables(result: Result | null | undefined, successor: Result | null = null): void {
  const kept = new Set(tablesOf(successor).map((table) => table.handle));
  engine.release(tablesOf(result).flatMap(({ handle }) => (kept.has(handle) ? [] : [handle])));
}

export function withTables(result: Result, changed: readonly TableView[]): Result {
  const successorOf = ({ handle }: TableView): TableView | undefined => changed.find((each) => each.handle === handle);
  if (!tablesOf(result).some(successorOf)) return result;
  const outputs = result.outputs.map((output) =>
    output.kind === "table" ? { ...output, table: successorOf(output.table) ?? output.table } : output,
  );
  return { ...result, outputs };
}
