import { create } from "zustand";
import { readPreference, writePreference } from "./preferences.ts";

const systemDark = matchMedia("(prefers-color-scheme: dark)");

function isDark(): boolean {
  const chosen = document.documentElement.dataset.theme;
  return chosen ? chosen === "dark" : systemDark.matches;
}

const stored = readPreference("theme");
if (stored) document.documentElement.dataset.theme = stored;

/** The theme follows the system's until the user chooses one. */
export const useIsDark = create(isDark);
systemDark.addEventListener("change", () => useIsDark.setState(isDark(), true));

export function switchTheme(): void {
  const other = isDark() ? "light" : "dark";
  document.documentElement.dataset.theme = other;
  writePreference("theme", other);
  useIsDark.setState(isDark(), true);
}
