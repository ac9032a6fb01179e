import type { Command } from "./command.ts";
import { FILE_COMMANDS } from "./file-commands.ts";
import { RUN_COMMANDS } from "./run-commands.ts";
import { VIEW_COMMANDS } from "./view-commands.ts";

/** Every command, under the palette's headings. Shortcuts and menus come from here too. */
export const COMMAND_GROUPS: readonly { readonly name: string; readonly commands: readonly Command[] }[] = [
  { name: "Run", commands: RUN_COMMANDS },
  { name: "File", commands: FILE_COMMANDS.flat() },
  { name: "View", commands: VIEW_COMMANDS },
];
