import type { ReactNode } from "react";

export const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

const KEY_NAMES = new Map([
  ["Mod", IS_APPLE ? "⌘" : "Ctrl"],
  ["Alt", IS_APPLE ? "⌥" : "Alt"],
  ["ArrowUp", "↑"],
  ["ArrowDown", "↓"],
  ["Escape", "Esc"],
]);

/** "Mod+K" as this platform writes it. */
export function spellKeys(keys: string): string {
  return keys.replace(/\w+/g, (key) => KEY_NAMES.get(key) ?? key);
}

/** A hint is left out of the name of the control that holds it. */
export function Keys({ keys, isHint }: { keys: string; isHint?: boolean }): ReactNode {
  return <kbd aria-hidden={isHint}>{spellKeys(keys)}</kbd>;
}
