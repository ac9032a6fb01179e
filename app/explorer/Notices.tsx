import { CircleAlert, Info, TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { CodeText } from "../editor/CodeText.tsx";
import { IconButton } from "../shell/IconButton.tsx";
import type { Exploration } from "./exploration.ts";
import { describeStep } from "./query/describe.ts";

export function Notices({ exploration }: { exploration: Exploration }): ReactNode {
  const { steps, view, failure, notice } = useStore(exploration.store);
  const failed = failure?.step ?? null;
  const isError = notice?.tone === "error";
  return (
    <>
      {failure && (
        <div className="callout error" role="alert">
          <CircleAlert />
          <p>
            <strong>
              {failed === null ? "The table cannot be read:" : `“${describeStep(steps[failed])}” failed:`}
            </strong>{" "}
            {failure.cause.replace(/\.?$/, ".")}{" "}
            {view && (failed === null ? "These are its last rows." : "The view stops before it.")}
          </p>
          {failed !== null && (
            <button type="button" className="button" onClick={() => exploration.replaceStep(failed, [])}>
              Remove the step
            </button>
          )}
        </div>
      )}
      {view && view.warnings.length > 0 && (
        <div className="callout warning" role="status">
          <TriangleAlert />
          <p>{[...new Set(view.warnings)].slice(0, 3).join("\n")}</p>
        </div>
      )}
      {notice && (
        <div className={`callout explorer-notice ${isError ? "error" : "offer"}`} role={isError ? "alert" : "status"}>
          {isError ? <CircleAlert /> : <Info />}
          <p>
            {notice.text} {notice.code && <CodeText code={notice.code} />}
          </p>
          {notice.tone === "undoable" && (
            <button type="button" className="button" onClick={() => exploration.undo()}>
              Undo
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => exploration.tell(null)} />
        </div>
      )}
    </>
  );
}
