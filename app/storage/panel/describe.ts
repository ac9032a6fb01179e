import { UNTITLED } from "../../notebook/document.ts";
import type { StoredNotebook } from "../record.ts";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const MAX_OPENING_LENGTH = 80;

export function titleOf({ title }: StoredNotebook): string {
  return title || UNTITLED;
}

/** Tells untitled notebooks apart. */
export function openingOf({ cells }: StoredNotebook): string {
  const text = cells.find((cell) => cell.text.trim() !== "")?.text ?? "";
  return text.trim().slice(0, MAX_OPENING_LENGTH).split("\n")[0];
}

export function sizeOf({ cells, files }: StoredNotebook): number {
  const textBytes = new Blob(cells.map((cell) => cell.text)).size;
  return files.reduce((sum, file) => sum + file.size, textBytes);
}

export function ageOf({ changed }: StoredNotebook, now: number): string {
  const age = now - changed;
  if (age < MINUTE) return "just now";
  if (age < HOUR) return `${Math.floor(age / MINUTE)} min ago`;
  if (age < DAY) return `${Math.floor(age / HOUR)} h ago`;
  return new Date(changed).toLocaleDateString("en-GB", { dateStyle: "medium" });
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
