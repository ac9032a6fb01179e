import { Moon, Sun } from "lucide-react";
import { type ReactNode, useLayoutEffect, useState, useSyncExternalStore } from "react";
import { IconButton } from "./IconButton.tsx";

const STORAGE_KEY = "bracket.theme";
const systemDark = matchMedia("(prefers-color-scheme: dark)");

function watchSystem(onChange: () => void): () => void {
  systemDark.addEventListener("change", onChange);
  return () => systemDark.removeEventListener("change", onChange);
}

/** Where storage is blocked, a choice lasts until the page closes. */
function withStorage<T>(use: (storage: Storage) => T): T | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

/** The theme follows the system's until the user chooses one. */
export function ThemeSwitch(): ReactNode {
  const system = useSyncExternalStore(watchSystem, () => (systemDark.matches ? "dark" : "light"));
  const [chosen, setChosen] = useState(() => withStorage((storage) => storage.getItem(STORAGE_KEY)));
  const other = (chosen ?? system) === "dark" ? "light" : "dark";

  useLayoutEffect(() => {
    if (chosen) document.documentElement.dataset.theme = chosen;
  }, [chosen]);

  const choose = (): void => {
    setChosen(other);
    withStorage((storage) => storage.setItem(STORAGE_KEY, other));
  };
  return <IconButton icon={other === "dark" ? Moon : Sun} label={`Use the ${other} theme`} onClick={choose} />;
}
