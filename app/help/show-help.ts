import { create } from "zustand";
import { openPanel } from "../shell/panels.ts";

/** What the Help panel is searching for. It stays while the panel is closed. */
export const useHelpSearch = create<string>(() => "");

/** Opens the panel on a name, whose entry then comes first, unfolded. */
export function showHelp(name: string): void {
  useHelpSearch.setState(name, true);
  openPanel("Help");
}
