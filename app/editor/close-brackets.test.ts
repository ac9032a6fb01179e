import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { closeBrackets, typeBracket } from "./close-brackets.ts";

function typed(keys: string): string {
  let state = EditorState.create({ extensions: closeBrackets });
  for (const key of keys) state = state.update(typeBracket(state, key) ?? state.replaceSelection(key)).state;
  return state.doc.toString();
}

test("brackets and quotes are closed", () => {
  expect(typed('DT[, f("a')).toBe('DT[, f("a")]');
});

test.each([
  'DT[a %in% c("x", \'y\'), .(`b c` = sum(x[[1]])), by = ""][1]',
  'gsub("\\"", " \'( ", x) # it\'s :( or "',
  'r"(a "b" )" ; f("\\\\")',
  "f <- function(x) {\n  g(x, # (\n  )\n}",
  "x %o% (a)(b)",
])("typing %j gives just that", (code) => {
  expect(typed(code)).toBe(code);
});
