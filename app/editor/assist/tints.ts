import type { EditorState } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from "@codemirror/view";
import { queryParts } from "../meaning/parts.ts";
import { changesMeaning, currentVariables, programOf } from "./knowledge.ts";

function tintsOf(state: EditorState): DecorationSet {
  const parts = queryParts(programOf(state), currentVariables());
  const marks = parts.map(({ slot, from, to }) => Decoration.mark({ class: `tint-${slot}` }).range(from, to));
  return Decoration.set(marks, true);
}

export const tints = ViewPlugin.define(
  ({ state }) => ({
    marks: tintsOf(state),
    update(update) {
      if (changesMeaning(update)) this.marks = tintsOf(update.state);
    },
  }),
  // As the outermost marks they are not cut into pieces by colours and underlines.
  { provide: (plugin) => EditorView.outerDecorations.of((view) => view.plugin(plugin)?.marks ?? Decoration.none) },
);
