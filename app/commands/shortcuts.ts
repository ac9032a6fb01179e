import { IS_APPLE } from "../ui/Keys.tsx";
import { CELL_COMMANDS, CELL_RUN_COMMANDS, SELECTION_COMMANDS } from "./cell-commands.ts";
import { type Command, runCommand } from "./command.ts";
import { COMMAND_GROUPS } from "./commands.ts";
import { nameOfKey } from "./key-name.ts";

const OF_CELLS: ReadonlySet<Command> = new Set([...CELL_COMMANDS, ...CELL_RUN_COMMANDS, ...SELECTION_COMMANDS]);
const WHILE_EDITING = new Set(["Shift+Enter", "Mod+Enter", "Alt+Enter", "Mod+Shift+-"]);
/** The time within which the second key of "D D" must follow. */
const SEQUENCE_MILLISECONDS = 1500;

let previous = { name: "", time: 0 };

function appliesAt(target: Element, command: Command, keys: string): boolean {
  if (target.matches(".cell")) return true;
  if (!OF_CELLS.has(command)) return keys.startsWith("Mod+");
  if (keys === "Escape") return target === document.body || target.closest(".cell, .toolbar, .rail") !== null;
  return WHILE_EDITING.has(keys) && target.closest(".cell-input") !== null;
}

function commandFor(target: Element, keys: string): Command | undefined {
  return COMMAND_GROUPS.flatMap((group) => group.commands).find(
    (command) => command.keys?.includes(keys) && appliesAt(target, command, keys),
  );
}

/** Takes the keys that the focused control has left alone. */
export function runShortcut(event: KeyboardEvent): void {
  const { target, timeStamp } = event;
  if (event.defaultPrevented || event.isComposing || !(target instanceof Element)) return;
  if (target.closest(".dialog, .popup, dialog")) return;
  const name = nameOfKey(event, IS_APPLE);
  const continues = !event.repeat && timeStamp - previous.time < SEQUENCE_MILLISECONDS;
  const command = (continues && commandFor(target, `${previous.name} ${name}`)) || commandFor(target, name);
  previous = { name: command || !target.matches(".cell") ? "" : name, time: timeStamp };
  if (!command) return;
  event.preventDefault();
  void runCommand(command);
}
