import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { type Command, EditorView, keymap } from "@codemirror/view";
import { closeBrackets } from "./close-brackets.ts";
import { rLanguage } from "./r-language.ts";

const insertArrow: Command = ({ state, dispatch }) => {
  const { from, to } = state.selection.main;
  const before = /\S/.test(state.sliceDoc(Math.max(0, from - 1), from)) ? " " : "";
  const after = state.sliceDoc(to, to + 1) === " " ? "" : " ";
  dispatch(state.update(state.replaceSelection(`${before}<-${after}`), { userEvent: "input", scrollIntoView: true }));
  return true;
};

/** What every editor of R code has. */
export const editing: Extension = [
  closeBrackets,
  // On a Mac, Option and the minus key type a dash.
  keymap.of([{ key: "Alt--", mac: "Alt-–", run: insertArrow }, ...defaultKeymap, ...historyKeymap]),
  history(),
  bracketMatching(),
  indentOnInput(),
  rLanguage,
  EditorView.lineWrapping,
];
