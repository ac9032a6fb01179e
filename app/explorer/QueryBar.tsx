import type { ReactNode } from "react";
import { CodeText } from "../editor/CodeText.tsx";
import { CopyButton } from "../shell/CopyButton.tsx";
import { AddCellButton } from "./AddCellButton.tsx";

export function QueryBar({ code }: { code: string }): ReactNode {
  return (
    <div className="query-bar">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long query scrolls */}
      <section aria-label="Query" aria-live="polite" aria-atomic tabIndex={0}>
        <CodeText code={code} />
      </section>
      <CopyButton label="Copy the query" text={code} />
      <AddCellButton label="Add as a cell" code={code} />
    </div>
  );
}
