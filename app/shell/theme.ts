import { create } from "zustand";

const STORAGE_KEY = "bracket.theme";
const systemDark = matchMedia("(prefers-color-scheme: dark)");

/** Where storage is blocked, a choice lasts until the page closes. */
function withStorage<T>(use: (storage: Storage) => T): T | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

function isDark(): boolean {
  const chosen = document.documentElement.dataset.theme;
  return chosen ? chosen === "dark" : systemDark.matches;
}

const stored = withStorage((storage) => storage.getItem(STORAGE_KEY));
if (stored) document.documentElement.dataset.theme = stored;

/** The theme follows the system's until the user chooses one. */
export const useIsDark = create(isDark);
systemDark.addEventListener("change", () => useIsDark.setState(isDark(), true));

export function switchTheme(): void {
  const other = isDark() ? "light" : "dark";
  document.documentElement.dataset.theme = other;
  withStorage((storage) => storage.setItem(STORAGE_KEY, other));
  useIsDark.setState(isDark(), true);
}
