import { FastForward, RotateCcw } from "lucide-react";
import { restart, runAll } from "../notebook/runner.ts";
import type { Command } from "./command.ts";

export const RUN_COMMANDS: readonly Command[] = [
  { title: "Run all", icon: FastForward, keys: ["Mod+Shift+Enter"], run: runAll },
  { title: "Restart the engine", icon: RotateCcw, keys: ["0 0"], synonyms: "kernel", run: restart },
];
