import { Plus, Type } from "lucide-react";
import type { ReactNode } from "react";
import { addCell } from "./arrange.ts";
import { CellView } from "./CellView.tsx";
import { DROP_TARGET, useDropGap } from "./drag.ts";
import { ProgressBar } from "./ProgressBar.tsx";
import { elementOf } from "./selection.ts";
import { allCells, useNotebook } from "./store.ts";
import "./notebook.css";
import "./cell-frame.css";

/** From here on, the browser is told to skip the cells that are out of view. */
const MANY_CELLS = 60;

export function Notebook(): ReactNode {
  const cells = useNotebook((notebook) => notebook.cells);
  const opening = useNotebook((notebook) => notebook.opening);
  return (
    <div className="notebook" data-long={cells.length > MANY_CELLS || undefined} {...DROP_TARGET}>
      {cells.map((cell, position) => (
        <CellView key={cell.id} cell={cell} number={position + 1} />
      ))}
      {opening !== null && (
        <div className="opening">
          <ProgressBar label={`Opening ${opening}`} />
        </div>
      )}
      <div className="notebook-end">
        <button type="button" className="button quiet" onClick={() => addCell(cells.length)}>
          <Plus /> Add cell
        </button>
        <button type="button" className="button quiet" onClick={() => addCell(cells.length, "markdown")}>
          <Type /> Add Markdown
        </button>
      </div>
      <DropLine />
    </div>
  );
}

function DropLine(): ReactNode {
  const gap = useDropGap();
  const beside = gap !== null && elementOf(allCells()[Math.max(0, gap - 1)].id);
  if (!beside) return null;
  return <div className="drop-line" style={{ top: beside.offsetTop + (gap === 0 ? -10 : beside.offsetHeight + 8) }} />;
}
