import { Command, FastForward, Folder, Share2, Square } from "lucide-react";
import type { ReactNode } from "react";
import { menuOf } from "../commands/command.ts";
import { FILE_COMMANDS } from "../commands/file-commands.ts";
import { openPalette } from "../commands/palette-state.ts";
import { type EngineStatus, useEngineStatus } from "../engine/engine.ts";
import { restart, runAll } from "../notebook/runner.ts";
import { useNotebook } from "../notebook/store.ts";
import { SHARE } from "../share/commands.tsx";
import { SaveStatus } from "../storage/SaveStatus.tsx";
import { spellKeys } from "../ui/Keys.tsx";
import { MenuButton } from "../ui/MenuButton.tsx";
import { NotebookTitle } from "./NotebookTitle.tsx";
import "./toolbar.css";

function describe(status: EngineStatus, isBusy: boolean): string {
  if (status.kind !== "ready") return status.kind === "dead" ? "Engine failed" : "Starting…";
  return `${isBusy ? "Running" : "Ready"} · ${status.threadCount} ${status.threadCount === 1 ? "thread" : "threads"}`;
}

export function Toolbar(): ReactNode {
  const status = useEngineStatus();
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
        {describe(status, isBusy)}
      </span>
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
      <span className="toolbar-divider" />
      <MenuButton label="File" className="button quiet" align="end" items={() => menuOf(FILE_COMMANDS)}>
        <Folder /> <span>File</span>
      </MenuButton>
      <button type="button" className="button quiet" onClick={SHARE.run}>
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
