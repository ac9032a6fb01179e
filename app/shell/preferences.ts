// Where storage is blocked, a choice lasts until the page closes.

import { tolerating } from "../storage/tolerating.ts";

export function readPreference(name: string): string | null {
  return tolerating(() => localStorage.getItem(`bracket.${name}`));
}

export function writePreference(name: string, value: string): void {
  tolerating(() => localStorage.setItem(`bracket.${name}`, value));
}
