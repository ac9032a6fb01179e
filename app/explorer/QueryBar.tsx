import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { CodeText } from "../editor/CodeText.tsx";
import { runInView } from "../notebook/run-in-view.ts";
import { CopyButton } from "../shell/CopyButton.tsx";
import { useExplorerPane } from "./open-explorer.ts";

export function QueryBar({ code }: { code: string }): ReactNode {
  const addCell = (): void => {
    useExplorerPane.setState({ fillsWindow: false });
    void runInView(code, "start");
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
