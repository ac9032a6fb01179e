import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { CellView } from "./CellView.tsx";
import { ProgressBar } from "./ProgressBar.tsx";
import { addCellAt, useNotebook } from "./store.ts";
import "./notebook.css";

export function Notebook(): ReactNode {
  const cells = useNotebook((notebook) => notebook.cells);
  const opening = useNotebook((notebook) => notebook.opening);
  return (
    <div className="notebook">
      {cells.map((cell, position) => (
        <CellView key={cell.id} cell={cell} number={position + 1} />
      ))}
      {opening !== null && (
        <div className="opening">
          <ProgressBar label={`Opening ${opening}`} />
        </div>
      )}
      <button type="button" className="button quiet" onClick={() => addCellAt(cells.length)}>
        <Plus /> Add cell
      </button>
    </div>
  );
}
