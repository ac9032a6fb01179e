import { RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { rerunStale } from "../runner.ts";
import { useNotebook } from "../store.ts";
import { whyStale } from "./stale.ts";
import "./history.css";

/** It sits on the cell's border, so that nothing moves when a cell goes stale. */
export function StaleMark({ reason }: { reason: string }): ReactNode {
  return (
    <span className="stale-mark" title={`Stale: ${reason}`}>
      <strong>Stale</strong>
      <span>: {reason}</span>
    </span>
  );
}

export function RerunStaleButton(): ReactNode {
  const count = useNotebook(({ cells }) => cells.filter(whyStale).length);
  if (count === 0) return null;
  return (
    <button
      type="button"
      className="button quiet rerun-stale"
      title="Runs the stale cells and those that depend on them. A table that they update is made afresh first"
      onClick={rerunStale}
    >
      <RefreshCw /> <span>Rerun stale</span> <small>{count}</small>
    </button>
  );
}
