import type { KeyboardEvent } from "react";
import type { Position } from "../../engine/workspace/protocol.ts";
import type { Extent } from "./geometry.ts";

/** Where a key moves the active cell, or `null` for a key that is not the grid's. */
export function moved(from: Position, event: KeyboardEvent, size: Extent, pageRows: number): Position | null {
  const step = event.altKey ? null : stepOf(event.key, event.ctrlKey || event.metaKey, pageRows);
  if (!step || size.rows === 0) return null;
  const within = (position: number, count: number): number => Math.max(0, Math.min(position, count - 1));
  return { row: within(from.row + step[0], size.rows), column: within(from.column + step[1], size.columns) };
}

function stepOf(key: string, isFar: boolean, pageRows: number): [rows: number, columns: number] | null {
  const reach = isFar ? Infinity : 1;
  switch (key) {
    case "ArrowUp":
      return [-reach, 0];
    case "ArrowDown":
      return [reach, 0];
    case "ArrowLeft":
      return [0, -reach];
    case "ArrowRight":
      return [0, reach];
    case "PageUp":
      return [-pageRows, 0];
    case "PageDown":
      return [pageRows, 0];
    case "Home":
      return [isFar ? -Infinity : 0, -Infinity];
    case "End":
      return [isFar ? Infinity : 0, Infinity];
    default:
      return null;
  }
}
