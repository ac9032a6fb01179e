import { Download, FileCode, FilePlus, FolderOpen, Pencil } from "lucide-react";
import { OPEN_DEMO } from "../help/demos/commands.ts";
import { FORGET_CONSENT, SHARE } from "../share/commands.tsx";
import { chooseFiles } from "../shell/FileInput.tsx";
import { startRenaming } from "../shell/NotebookTitle.tsx";
import { downloadScript } from "../storage/downloads.ts";
import { newNotebook } from "../storage/notebooks.ts";
import type { Command } from "./command.ts";

/** The File menu, in sections. */
export const FILE_COMMANDS: readonly (readonly Command[])[] = [
  [
    { title: "New notebook", icon: FilePlus, synonyms: "blank create", run: newNotebook },
    { title: "Open files…", icon: FolderOpen, keys: ["Mod+O"], synonyms: "import load upload csv", run: chooseFiles },
    OPEN_DEMO,
    { title: "Rename notebook", icon: Pencil, synonyms: "title", run: startRenaming },
  ],
  [
    {
      title: "Save as .R file",
      icon: Download,
      keys: ["Mod+S"],
      synonyms: "download export script",
      run: downloadScript,
    },
    {
      title: "Export HTML report",
      icon: FileCode,
      synonyms: "download print publish",
      run: async () => (await import("../storage/report/report.ts")).downloadReport(),
    },
  ],
  [SHARE, FORGET_CONSENT],
];
