import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { runInView } from "../notebook/run-in-view.ts";
import { useExplorerPane } from "./open-explorer.ts";

/** Keeps code in the notebook, and makes room to show it there. */
export function AddCellButton({ label, code }: { label: string; code: string }): ReactNode {
  const add = (): void => {
    useExplorerPane.setState({ fillsWindow: false });
    void runInView(code, "start");
  };
  return (
    <button type="button" className="button" title={label} onClick={add}>
      <Plus />
      <span className="label">{label}</span>
    </button>
  );
}
