import { escapeText } from "../language/deparse/escape.ts";
import { levelsOf } from "../vector/factor.ts";
import type { RValue } from "../vector/value.ts";
import { displayWidth } from "./width.ts";

/** For the count, the word "Levels" and the dots. */
const RESERVED_WIDTH = 15;

/** The line under a factor. It names at most `maxLevels` levels, by default as many as fit in `width`. */
export function levelsLine(factor: RValue, quote: boolean, maxLevels: number | null, width: number): string {
  const levels = levelsOf(factor);
  const separator = factor.inherits("ordered") ? " < " : " ";
  const spell = (i: number): string => {
    const level = levels.get(i);
    return level === null ? "<NA>" : escapeText(level, quote ? '"' : "");
  };
  const count = levels.length;
  const fitting = (): number => {
    let [fit, room] = [0, width - RESERVED_WIDTH];
    for (; fit < count; fit++) {
      room -= displayWidth(spell(fit)) + separator.length;
      if (room < 0) break;
    }
    return Math.max(fit, 1);
  };
  const shown = maxLevels ?? fitting();
  const first = (length: number): string[] => Array.from({ length }, (_, i) => spell(i));
  if (count <= shown) return `Levels: ${first(count).join(separator)}`;
  const parts = [...first(Math.max(1, shown - 1)), "...", ...(shown > 1 ? [spell(count - 1)] : [])];
  return `${count} Levels: ${parts.join(separator)}`;
}
