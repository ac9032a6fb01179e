import { Eye, Search, SunMoon } from "lucide-react";
import { togglePreview, useIsPreviewOn } from "../editor/preview/setting.ts";
import { focusPanel, PANELS } from "../shell/panels.ts";
import { switchTheme } from "../shell/theme.ts";
import type { Command } from "./command.ts";
import { openPalette } from "./palette-state.ts";

export const VIEW_COMMANDS: readonly Command[] = [
  ...PANELS.map(({ name, icon }) => ({ title: `Show ${name}`, icon, synonyms: "panel", run: () => focusPanel(name) })),
  { title: "Switch between light and dark", icon: SunMoon, synonyms: "theme mode toggle", run: switchTheme },
  {
    title: "Preview while typing",
    icon: Eye,
    synonyms: "live turn on off toggle",
    isChecked: useIsPreviewOn.getState,
    run: togglePreview,
  },
  {
    title: "Show all commands",
    icon: Search,
    keys: ["Mod+K", "Mod+Shift+P", "H"],
    synonyms: "palette keyboard shortcuts",
    run: openPalette,
  },
];
