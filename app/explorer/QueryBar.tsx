import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { CodeText } from "../editor/CodeText.tsx";
import { addAndRun } from "../notebook/runner.ts";
import { elementOf } from "../notebook/selection.ts";
import { allCells } from "../notebook/store.ts";
import { CopyButton } from "../shell/CopyButton.tsx";
import { useExplorerPane } from "./open-explorer.ts";

export function QueryBar({ code }: { code: string }): ReactNode {
  const addCell = (): void => {
    useExplorerPane.setState({ fillsWindow: false });
    void addAndRun(code).then(() => revealLast(code));
  };
  return (
    <div className="query-bar">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long query scrolls */}
      <section aria-label="Query" aria-live="polite" aria-atomic tabIndex={0}>
        <CodeText code={code} />
      </section>
      <CopyButton label="Copy the query" text={code} />
      <button type="button" className="button" title="Add as a cell" onClick={addCell}>
        <Plus />
        <span className="label">Add as a cell</span>
      </button>
    </div>
  );
}

function revealLast(code: string): void {
  const cell = allCells().findLast((each) => each.code === code);
  if (cell) elementOf(cell.id)?.scrollIntoView({ block: "start" });
}
