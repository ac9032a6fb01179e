import type { Token } from "./tokens.ts";

/** The one palette of code, in editors and out of them. */
export const STYLES = {
  comment: { color: "var(--code-comment)" },
  keyword: { color: "var(--code-keyword)" },
  special: { color: "var(--code-keyword)", fontWeight: "600" },
  function: { color: "var(--code-function)" },
  operator: { color: "var(--code-operator)" },
  string: { color: "var(--code-string)" },
  constant: { color: "var(--code-number)" },
} as const;

export type StyleName = keyof typeof STYLES;

const QUERY_SYMBOLS = new Set([".N", ".SD", ".I", ".BY", ".GRP", ".NGRP", ".EACHI", ":="]);
const ARGUMENT_SIGN = / *=(?!=)/y;

export function styleOf({ kind, text, to }: Token, code: string): StyleName | null {
  if (QUERY_SYMBOLS.has(text)) return "special";
  if (kind !== "name") return kind in STYLES ? (kind as StyleName) : null;
  if (code[to] === "(") return "function";
  ARGUMENT_SIGN.lastIndex = to;
  return ARGUMENT_SIGN.test(code) ? "operator" : null;
}
