import { openPanel, PANELS } from "../shell/panels.ts";
import type { Command } from "./command.ts";

export const VIEW_COMMANDS: readonly Command[] = [
  ...PANELS.map(({ name, icon }) => ({ title: `Show ${name}`, icon, synonyms: "panel", run: () => openPanel(name) })),
];
