import { CELL_COMMANDS, CELL_RUN_COMMANDS, SELECTION_COMMANDS } from "./cell-commands.ts";
import type { Command } from "./command.ts";
import { FILE_COMMANDS } from "./file-commands.ts";
import { RUN_COMMANDS } from "./run-commands.ts";
import { VIEW_COMMANDS } from "./view-commands.ts";

/** Every command, under the palette's headings. Shortcuts and menus come from here too. */
export const COMMAND_GROUPS: readonly { readonly name: string; readonly commands: readonly Command[] }[] = [
  { name: "Run", commands: [...CELL_RUN_COMMANDS, ...RUN_COMMANDS] },
  { name: "Cells", commands: CELL_COMMANDS },
  { name: "File", commands: FILE_COMMANDS.flat() },
  { name: "View", commands: VIEW_COMMANDS },
  { name: "Selection", commands: SELECTION_COMMANDS },
];
