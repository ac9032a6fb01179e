import { HighlightStyle, LanguageSupport, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { r } from "@codemirror/legacy-modes/mode/r";
import { tags } from "@lezer/highlight";

const QUERY_SYMBOLS = new Set([".N", ".SD", ".I", ".BY", ".GRP", ".NGRP", ".EACHI", ":="]);

/** CodeMirror's R mode, which also tells calls, argument names and data.table's own symbols. */
const language = StreamLanguage.define({
  ...r,
  token(stream, state) {
    // The mode takes any character after a dot for part of the name, and so misreads `.(`.
    const style = stream.match(/^\.(?![\p{L}\d._])/u) ? "variable" : r.token(stream, state);
    if (style !== "string" && QUERY_SYMBOLS.has(stream.current())) return "variableName.special";
    if (style === "variableName.special") return "operator";
    // The mode knows an exponent only with a sign, and not in `1e6`.
    if (style === "number") stream.match(/^[eE][+-]?\d+L?/);
    if (style !== "variable" && style !== "builtin") return style;
    if (stream.peek() === "(") return "variableName.function";
    return stream.match(/^\s*=(?!=)/, false) ? "propertyName" : "variable";
  },
});

const colors = HighlightStyle.define([
  { tag: tags.comment, color: "var(--text-muted)" },
  { tag: tags.keyword, color: "var(--code-keyword)" },
  { tag: tags.special(tags.variableName), color: "var(--code-keyword)", fontWeight: "600" },
  { tag: tags.function(tags.variableName), color: "var(--code-function)" },
  { tag: [tags.propertyName, tags.operator], color: "var(--code-operator)" },
  { tag: tags.string, color: "var(--code-string)" },
  { tag: [tags.number, tags.atom], color: "var(--code-number)" },
]);

export const rLanguage = new LanguageSupport(language, syntaxHighlighting(colors));
