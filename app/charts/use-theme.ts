import { useSyncExternalStore } from "react";
import { DARK, LIGHT, type Theme } from "./draw/theme.ts";

const systemDark = matchMedia("(prefers-color-scheme: dark)");

function watch(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  systemDark.addEventListener("change", onChange);
  return () => {
    observer.disconnect();
    systemDark.removeEventListener("change", onChange);
  };
}

function current(): Theme {
  const chosen = document.documentElement.dataset.theme;
  return (chosen ? chosen === "dark" : systemDark.matches) ? DARK : LIGHT;
}

export function useTheme(): Theme {
  return useSyncExternalStore(watch, current);
}
