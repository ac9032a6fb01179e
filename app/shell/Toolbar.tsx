import { FastForward, Files, FolderOpen, Square } from "lucide-react";
import type { ReactNode } from "react";
import { type EngineStatus, useEngineStatus, useFiles } from "../engine/engine.ts";
import { restart, runAll } from "../notebook/runner.ts";
import { useNotebook } from "../notebook/store.ts";
import { ThemeSwitch } from "./ThemeSwitch.tsx";

function describe(status: EngineStatus, isBusy: boolean): string {
  if (status.kind !== "ready") return status.kind === "dead" ? "Engine failed" : "Starting…";
  return `${isBusy ? "Running" : "Ready"} · ${status.threadCount} ${status.threadCount === 1 ? "thread" : "threads"}`;
}

interface Props {
  readonly showsFiles: boolean;
  readonly onChooseFiles: () => void;
  readonly onToggleFiles: () => void;
}

export function Toolbar({ showsFiles, onChooseFiles, onToggleFiles }: Props): ReactNode {
  const fileCount = useFiles(({ files }) => files.length);
  const status = useEngineStatus();
  const isBusy = useNotebook(({ cells }) => cells.some((cell) => cell.activity !== "idle"));
  return (
    <header className="toolbar">
      <h1>
        <img src="icon.svg" alt="" width={22} height={22} /> Bracket
      </h1>
      <span
        className="engine-status"
        role="status"
        data-state={status.kind === "ready" && isBusy ? "busy" : status.kind}
        title={crossOriginIsolated ? undefined : "Only a cross-origin isolated page can use more than one thread"}
      >
        {describe(status, isBusy)}
      </span>
      <button type="button" className="button quiet" onClick={onChooseFiles}>
        <FolderOpen /> <span>Open</span>
      </button>
      <button type="button" className="button quiet" onClick={runAll}>
        <FastForward /> <span>Run all</span>
      </button>
      <button
        type="button"
        className="button quiet stop"
        title="Restarts the engine: variables are lost, and dropped files are kept"
        disabled={!isBusy}
        onClick={restart}
      >
        <Square /> <span>Stop</span>
      </button>
      <button type="button" className="button quiet" aria-expanded={showsFiles} onClick={onToggleFiles}>
        <Files /> <span>Files</span> {fileCount > 0 && <small className="count">{fileCount}</small>}
      </button>
      <ThemeSwitch />
    </header>
  );
}
