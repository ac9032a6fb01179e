import { FastForward, RefreshCw, RotateCcw, Square, Undo2 } from "lucide-react";
import { type Change, lastUndoable, undo } from "../notebook/history/changes.ts";
import { whyStale } from "../notebook/history/stale.ts";
import { rerunStale, restart, runAll, stopCells } from "../notebook/runner.ts";
import { allCells } from "../notebook/store.ts";
import type { Command } from "./command.ts";

export const RUN_COMMANDS: readonly Command[] = [
  { title: "Run all", icon: FastForward, keys: ["Mod+Shift+Enter"], run: runAll },
  { title: "Rerun stale cells", icon: RefreshCw, isEnabled: () => allCells().some(whyStale), run: rerunStale },
  {
    title: "Stop",
    icon: Square,
    keys: ["I I"],
    synonyms: "interrupt cancel",
    isEnabled: () => allCells().some((cell) => cell.activity !== "idle"),
    run: stopCells,
  },
  {
    title: "Undo the last change to a table",
    icon: Undo2,
    isEnabled: () => lastUndoable() !== undefined,
    run: () => undo(lastUndoable() as Change),
  },
  { title: "Restart the engine", icon: RotateCcw, keys: ["0 0"], synonyms: "kernel", run: restart },
];
