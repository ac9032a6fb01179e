import type { RValue } from "../vector/value.ts";
import { Vector } from "../vector/vector.ts";
import { DEFAULT_STYLE, type DeparseStyle } from "./deparse/style.ts";
import { ValueWriter } from "./deparse/values.ts";
import { RSymbol } from "./syntax.ts";

/** The lines of code that R's `deparse` gives. As there, a lone name gets no backticks unless asked. */
export function deparse(value: RValue, style: Partial<DeparseStyle> = {}): string[] {
  const backtick = value instanceof Vector ? value.type === "expression" : !(value instanceof RSymbol);
  const writer = new ValueWriter({ ...DEFAULT_STYLE, backtick, ...style });
  writer.write(value);
  return writer.out.finish();
}

/** A value as code on one line, for names and messages. */
export function deparseLine(value: RValue): string {
  if (value instanceof RSymbol) return value.name;
  return deparse(value, { widthCutoff: Infinity })
    .map((line) => line.trim())
    .join(" ");
}

/** A list's item, or a call's part, as `as.character` and `paste` spell it: no `L`, no attributes. */
export function deparseSimply(value: RValue): string {
  return deparse(value, { widthCutoff: 500, keepInteger: false, keepNa: false, showAttributes: false }).join("\n");
}
