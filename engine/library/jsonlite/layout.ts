import { type Json, JsonObject, WholeDouble } from "../../io/json/parse.ts";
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

export function layoutOf(json: Json): Layout {
  if (json instanceof JsonObject) return { keys: json.keys, items: json.values.map(layoutOf) };
  if (Array.isArray(json)) return { items: json.map(layoutOf) };
  if (json instanceof WholeDouble) return json.value.toFixed(1);
  return typeof json === "string" ? JSON.stringify(json) : String(json);
}
