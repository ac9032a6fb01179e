import { CircleAlert, Hourglass, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { useEngineStatus } from "../engine/engine.ts";
import { rerunLost, restartAndRerun, useStopping, wasLost } from "../notebook/runner.ts";
import { useNotebook } from "../notebook/store.ts";

const RESTART = (
  <button type="button" className="button" onClick={restartAndRerun}>
    Restart and rerun
  </button>
);

/** Says when the engine has died, cannot be stopped or has lost its variables, and offers the way back. */
export function EngineBanner(): ReactNode {
  const status = useEngineStatus();
  const isStuck = useStopping() === "stuck";
  const hasLostCells = useNotebook(({ cells }) => cells.some((cell) => cell.activity === "idle" && wasLost(cell)));
  if (status.kind === "dead") {
    return (
      <div className="banner callout error" role="alert">
        <CircleAlert />
        <p>
          <strong>The engine has failed:</strong> {status.cause}. Your code and files are kept.
        </p>
        {RESTART}
      </div>
    );
  }
  if (isStuck) {
    return (
      <div className="banner callout warning" aria-live="assertive">
        <Hourglass />
        <p>
          {crossOriginIsolated
            ? "The cell has not stopped yet."
            : "This page is not cross-origin isolated, so a running cell cannot be interrupted."}{" "}
          A restart ends it, keeps your code and files, and runs the finished cells again.
        </p>
        {RESTART}
      </div>
    );
  }
  if (!hasLostCells) return null;
  return (
    <div className="banner callout warning">
      <RotateCcw />
      <p>The engine was restarted, so its variables are gone. Your code and files are kept.</p>
      <button type="button" className="button" onClick={rerunLost}>
        Rerun finished cells
      </button>
    </div>
  );
}
