import type { Extension } from "@codemirror/state";
import { type Command, EditorView, keymap, placeholder } from "@codemirror/view";
import { loadAssistance, loadAssistanceAtPause, postponeAssistance } from "./assistance.ts";
import { editing } from "./editing.ts";
import { errorRange } from "./error-range.ts";

export interface EditorActions {
  onChange(code: string): void;
  onRun(): void;
  onRunAndAdvance(): void;
  /** The cursor is leaving by the top (-1) or the bottom (1). Returns whether there was somewhere to go. */
  onLeave(step: -1 | 1): boolean;
}

const theme = EditorView.theme({
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "var(--font-code)" },
  ".cm-content": { padding: "9px 0", caretColor: "var(--text)" },
  ".cm-line": { padding: "0 12px 0 2px" },
  ".cm-placeholder": { color: "var(--text-muted)" },
  "&.cm-focused .cm-matchingBracket": {
    backgroundColor: "var(--accent-wash)",
    outline: "1px solid var(--border-strong)",
  },
  ".error-range": {
    backgroundImage: "none",
    backgroundColor: "var(--error-wash)",
    textDecoration: "underline wavy var(--error)",
    textDecorationSkipInk: "none",
    textUnderlineOffset: "3px",
  },
});

export function editorExtensions(actions: EditorActions): Extension {
  const always =
    (action: () => void): Command =>
    () => {
      postponeAssistance();
      action();
      return true;
    };
  const leave =
    (step: -1 | 1): Command =>
    ({ state: { selection, doc } }) =>
      selection.main.empty && selection.main.head === (step < 0 ? 0 : doc.length) && actions.onLeave(step);
  return [
    keymap.of([
      { key: "Shift-Enter", run: always(actions.onRunAndAdvance) },
      { key: "Mod-Enter", run: always(actions.onRun) },
      { key: "ArrowUp", run: leave(-1) },
      { key: "ArrowDown", run: leave(1) },
    ]),
    editing,
    errorRange,
    theme,
    placeholder("Type R code, then Shift+Enter"),
    EditorView.contentAttributes.of({ "aria-label": "Code" }),
    EditorView.domEventObservers({
      input: loadAssistanceAtPause,
      keydown: ({ ctrlKey, key }) => (ctrlKey && key === " " ? loadAssistance() : undefined),
      pointermove: (_event, { state }) => state.doc.length > 0 && loadAssistanceAtPause(),
    }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && actions.onChange(state.doc.toString())),
  ];
}
