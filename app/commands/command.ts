import type { LucideIcon } from "lucide-react";
import type { MenuEntry, MenuItem } from "../ui/Menu.tsx";
import { messageOf, toast } from "../ui/toast.ts";

export interface Command {
  readonly title: string;
  readonly icon?: LucideIcon;
  /** Such as "Mod+S", "Shift+M" or "D D". Those with Mod work anywhere, and the others on a selected cell. */
  readonly keys?: readonly string[];
  /** Other words that find it in the palette. */
  readonly synonyms?: string;
  isEnabled?(): boolean;
  /** For a setting that the command turns on and off. */
  isChecked?(): boolean;
  /** May be asynchronous. A failure is shown. */
  run(): unknown;
}

export async function runCommand(command: Command): Promise<void> {
  try {
    if (command.isEnabled?.() !== false) await command.run();
  } catch (error) {
    toast(`“${command.title}” failed: ${messageOf(error)}`, { isError: true });
  }
}

export function menuOf(sections: readonly (readonly Command[])[]): MenuEntry[] {
  return sections.flatMap((section): MenuEntry[] => ["separator", ...section.map(menuItemOf)]).slice(1);
}

function menuItemOf(command: Command): MenuItem {
  return {
    label: command.title,
    icon: command.icon,
    keys: command.keys?.[0],
    isDisabled: command.isEnabled?.() === false,
    isChecked: command.isChecked?.(),
    run: () => runCommand(command),
  };
}
