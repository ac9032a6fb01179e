import { CircleAlert, RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { useEngineStatus } from "../engine/engine.ts";
import { rerunLost, restart, wasLost } from "../notebook/runner.ts";
import { useNotebook } from "../notebook/store.ts";

/** Says when the engine has died or lost its variables, and offers the way back. */
export function EngineBanner(): ReactNode {
  const status = useEngineStatus();
  const hasLostCells = useNotebook(({ cells }) => cells.some((cell) => cell.activity === "idle" && wasLost(cell)));
  if (status.kind === "dead") {
    return (
      <div className="banner callout error" role="alert">
        <CircleAlert />
        <p>
          <strong>The engine has failed:</strong> {status.cause}. Your code and dropped files are kept.
        </p>
        <button type="button" className="button" onClick={restart}>
          Restart engine
        </button>
      </div>
    );
  }
  if (!hasLostCells) return null;
  return (
    <div className="banner callout warning">
      <RotateCcw />
      <p>The engine was restarted, so its variables are gone. Your code and dropped files are kept.</p>
      <button type="button" className="button" onClick={rerunLost}>
        Rerun finished cells
      </button>
    </div>
  );
}
