import { eastAsianWidth } from "get-east-asian-width";
import { RError } from "../vector/errors.ts";
import { checkInterruptAfter } from "../vector/interrupt.ts";

export type Justify = "left" | "right" | "centre" | "none";

const ONE_COLUMN_EACH = /^[\x20-\x7e\xa0-\u02ff]*$/;
const NO_COLUMN = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\u1160-\u11ff]/u;

function characterWidth(character: string): number {
  if (ONE_COLUMN_EACH.test(character)) return 1;
  return NO_COLUMN.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) as number);
}

/** The columns that text takes on a terminal: two for an East Asian character, none for a combining mark. */
export function displayWidth(text: string): number {
  checkInterruptAfter(16 + text.length);
  if (ONE_COLUMN_EACH.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

export function widestOf(texts: readonly string[], least = 0): number {
  let widest = least;
  for (const text of texts) widest = Math.max(widest, displayWidth(text));
  return widest;
}

const MAX_SPACES = 1 << 24;

export function spaces(count: number): string {
  if (count > MAX_SPACES) throw new RError(`text cannot be padded to a width of more than ${MAX_SPACES}`);
  return count > 0 ? " ".repeat(count) : "";
}

export function pad(text: string, width: number, justify: Justify = "right"): string {
  const room = justify === "none" ? 0 : width - displayWidth(text);
  if (room <= 0) return text;
  const before = justify === "left" ? 0 : justify === "right" ? room : Math.floor(room / 2);
  return spaces(before) + text + spaces(room - before);
}

/** Pads all the texts to one width. */
export function align(texts: readonly string[], justify: Justify = "right", least = 0): string[] {
  const width = widestOf(texts, least);
  return texts.map((text) => pad(text, width, justify));
}

/** The longest start of the text that fits in `width` columns. */
export function trimToWidth(text: string, width: number): string {
  let [used, end] = [0, 0];
  for (const character of text) {
    used += characterWidth(character);
    if (used > width) break;
    end += character.length;
  }
  return text.slice(0, end);
}
