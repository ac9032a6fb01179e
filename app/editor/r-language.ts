import { HighlightStyle, LanguageSupport, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { Tag } from "@lezer/highlight";
import { STYLES, styleOf } from "./syntax/colors.ts";
import { tokenAt } from "./syntax/tokens.ts";

interface LineState {
  /** The opening quote of a string that goes on from an earlier line. */
  quote: string;
  /** For each open bracket, the indentation of its line. */
  indents: readonly number[];
}

const styles = Object.entries(STYLES).map(([name, style]) => ({ name: `r-${name}`, tag: Tag.define(), style }));

const language = StreamLanguage.define<LineState>({
  name: "r",
  startState: () => ({ quote: "", indents: [] }),
  token(stream, state) {
    const line = state.quote + stream.string;
    const token = tokenAt(line, stream.pos);
    stream.pos = token.to - state.quote.length;
    state.quote = token.unclosed ?? "";
    if (token.kind === "open") state.indents = [...state.indents, stream.indentation()];
    if (token.kind === "close") state.indents = state.indents.slice(0, -1);
    const style = styleOf(token, line);
    return style && `r-${style}`;
  },
  indent({ quote, indents }, textAfter, { unit }) {
    if (quote) return 0;
    const outer = indents.at(-1);
    if (outer === undefined) return 0;
    return /^[)\]}]/.test(textAfter) ? outer : outer + unit;
  },
  tokenTable: Object.fromEntries(styles.map(({ name, tag }) => [name, tag])),
  languageData: {
    commentTokens: { line: "#" },
    indentOnInput: /^\s*[)\]}]$/,
    wordChars: ".",
  },
});

const colors = HighlightStyle.define(styles.map(({ tag, style }) => ({ tag, ...style })));

export const rLanguage = new LanguageSupport(language, syntaxHighlighting(colors));
