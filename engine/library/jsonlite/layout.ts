import { isArray, type Json, JsonObject, parseJson } from "../../io/json/parse.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";

/** JSON whose scalars are spelled already, and whose white space is still open. */
export type Layout = string | Block;

export interface Block {
  readonly items: readonly Layout[];
  /** An array has none. */
  readonly keys?: readonly string[];
  /** Whether it stays on one line even when the rest is indented. */
  readonly inline?: boolean;
}

/** `step` is one level of indentation, or `null` for no white space at all. */
export function render(layout: Layout, step: string | null, margin = "\n"): string {
  checkInterruptAfter(64);
  if (typeof layout === "string") return layout;
  const { items, keys, inline } = layout;
  const space = step === null ? "" : " ";
  const inner = margin + step;
  const parts = items.map((item, k) => (keys ? `${JSON.stringify(keys[k])}:${space}` : "") + render(item, step, inner));
  const body =
    step === null || inline || items.length === 0 ? parts.join(`,${space}`) : inner + parts.join(`,${inner}`) + margin;
  return keys ? `{${body}}` : `[${body}]`;
}

/** Strings and comments are matched only to pass over the digits in them. */
const NUMBERS = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|\/\*[\s\S]*?\*\/|(-?\d[\d.eE+-]*)/g;

/** Numbers keep their spelling, which a double might not give back. */
export function layoutOf(text: string): Layout {
  const document = parseJson(text);
  const spellings = Array.from(text.matchAll(NUMBERS), (match) => match[1])
    .filter(Boolean)
    .values();
  const lay = (json: Json): Layout => {
    if (json instanceof JsonObject) return { keys: json.keys, items: json.values.map(lay) };
    if (isArray(json)) return { items: json.map(lay) };
    const isNumber = json !== null && typeof json !== "string" && typeof json !== "boolean";
    return isNumber ? (spellings.next().value as string) : JSON.stringify(json);
  };
  return lay(document);
}
