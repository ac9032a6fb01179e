import { Search, SunMoon } from "lucide-react";
import { focusPanel, PANELS } from "../shell/panels.ts";
import { switchTheme } from "../shell/theme.ts";
import type { Command } from "./command.ts";
import { openPalette } from "./palette-state.ts";

export const VIEW_COMMANDS: readonly Command[] = [
  ...PANELS.map(({ name, icon }) => ({ title: `Show ${name}`, icon, synonyms: "panel", run: () => focusPanel(name) })),
  { title: "Switch between light and dark", icon: SunMoon, synonyms: "theme mode toggle", run: switchTheme },
  {
    title: "Show all commands",
    icon: Search,
    keys: ["Mod+K", "Mod+Shift+P", "H"],
    synonyms: "palette keyboard shortcuts",
    run: openPalette,
  },
];
