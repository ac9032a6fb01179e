import { FolderOpen, Pencil } from "lucide-react";
import { chooseFiles } from "../shell/FileInput.tsx";
import { startRenaming } from "../shell/NotebookTitle.tsx";
import type { Command } from "./command.ts";

/** The File menu, in sections. */
export const FILE_COMMANDS: readonly (readonly Command[])[] = [
  [{ title: "Open files…", icon: FolderOpen, keys: ["Mod+O"], synonyms: "import load upload csv", run: chooseFiles }],
  [{ title: "Rename notebook", icon: Pencil, synonyms: "title", run: startRenaming }],
];
