import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Span } from "../../engine/workspace/protocol.ts";

export const setErrorRange = StateEffect.define<Span | null>();

const underline = Decoration.mark({ class: "error-range" });

function underlineOf(range: Span | null, codeLength: number): DecorationSet {
  const to = Math.min(range?.end ?? 0, codeLength);
  // An error at the very end of the code has no width of its own.
  const from = Math.max(0, Math.min(range?.start ?? 0, to - 1));
  return from < to ? Decoration.set(underline.range(from, to)) : Decoration.none;
}

/** Underlines where an error is. Its message stands under the cell. */
export const errorRange = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const effect = effects.findLast((each) => each.is(setErrorRange));
    return effect ? underlineOf(effect.value, newDoc.length) : marks.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});
