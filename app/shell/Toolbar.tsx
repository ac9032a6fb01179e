import { Command, FastForward, Folder, Share2, Square } from "lucide-react";
import type { ReactNode } from "react";
import { menuOf } from "../commands/command.ts";
import { FILE_COMMANDS } from "../commands/file-commands.ts";
import { openPalette } from "../commands/palette-state.ts";
import { type EngineStatus, useEngineStatus } from "../engine/engine.ts";
import { useVariables } from "../engine/variables.ts";
import { RerunStaleButton } from "../notebook/history/Stale.tsx";
import { runAll, stopCells, useStopping } from "../notebook/runner.ts";
import { useNotebook } from "../notebook/store.ts";
import { SHARE } from "../share/commands.tsx";
import { SaveStatus } from "../storage/SaveStatus.tsx";
import { formatSize } from "../ui/format-size.ts";
import { spellKeys } from "../ui/Keys.tsx";
import { MenuButton } from "../ui/MenuButton.tsx";
import { NotebookTitle } from "./NotebookTitle.tsx";
import "./toolbar.css";

function describe(status: EngineStatus, activity: string): string {
  if (status.kind !== "ready") return status.kind === "dead" ? "Engine failed" : "Starting…";
  return `${activity} · ${status.threadCount} ${status.threadCount === 1 ? "thread" : "threads"}`;
}

/** Less is not worth a glance. */
const MIN_SHOWN_BYTES = 100_000;

function MemoryInUse(): ReactNode {
  const bytes = useVariables(({ memory }) => Object.values(memory).reduce((total, part) => total + part));
  if (bytes < MIN_SHOWN_BYTES) return null;
  return (
    <span className="memory-in-use" title="Memory in use. The Workspace panel shows what holds it">
      {formatSize(bytes)}
    </span>
  );
}

export function Toolbar(): ReactNode {
  const status = useEngineStatus();
  const isStopping = useStopping() !== "no";
  const isBusy = useNotebook(({ cells }) => cells.some((cell) => cell.activity !== "idle"));
  return (
    <header className="toolbar">
      <h1>
        <img src="icon.svg" alt="" width={22} height={22} /> <span>Bracket</span>
      </h1>
      <NotebookTitle />
      <SaveStatus />
      <span
        className="engine-status"
        role="status"
        data-state={status.kind === "ready" && isBusy ? "busy" : status.kind}
        title={crossOriginIsolated ? undefined : "Only a cross-origin isolated page can use more than one thread"}
      >
        {describe(status, isStopping ? "Stopping" : isBusy ? "Running" : "Ready")}
      </span>
      <MemoryInUse />
      <RerunStaleButton />
      <button
        type="button"
        className="button quiet"
        title={`Run all (${spellKeys("Mod+Shift+Enter")})`}
        onClick={runAll}
      >
        <FastForward /> <span>Run all</span>
      </button>
      <button
        type="button"
        className="button quiet stop"
        title="Ends the running cell, and takes back what it did"
        disabled={!isBusy}
        onClick={stopCells}
      >
        <Square /> <span>Stop</span>
      </button>
      <span className="toolbar-divider" />
      <MenuButton label="File" className="button quiet" align="end" items={() => menuOf(FILE_COMMANDS)}>
        <Folder /> <span>File</span>
      </MenuButton>
      <button type="button" className="button quiet" title="Share a link or a bundle" onClick={SHARE.run}>
        <Share2 /> <span>Share</span>
      </button>
      <button
        type="button"
        className="button quiet"
        title={`Every command and its keys (${spellKeys("Mod+K")})`}
        onClick={openPalette}
      >
        <Command /> <span>Commands</span>
      </button>
    </header>
  );
}
