// CodeMirror's own `closeBrackets` leaves strays in comments, after `\"` and across lines. Here, code that is typed
// in full comes out as it was typed.

import {
  type EditorState,
  type Extension,
  MapMode,
  StateEffect,
  StateField,
  type TransactionSpec,
} from "@codemirror/state";
import { type Command, EditorView, keymap } from "@codemirror/view";
import { CLOSERS, tokenAt, tokenize } from "./syntax/tokens.ts";

const PAIRS = new Map([...CLOSERS, ['"', '"'], ["'", "'"], ["`", "`"]]);
const SIGNS = new Set([...PAIRS].flat());

const supplied = StateEffect.define<number>();

/** The places of the closers that the user has not typed yet. */
const pending = StateField.define<readonly number[]>({
  create: () => [],
  update: (places, { changes, effects }) => [
    ...places.flatMap((place) => changes.mapPos(place, 1, MapMode.TrackAfter) ?? []),
    ...effects.flatMap((effect) => (effect.is(supplied) ? effect.value : [])),
  ],
});

/** What typing a character does, if that is more than inserting it. */
export function typeBracket(state: EditorState, typed: string): TransactionSpec | null {
  const { from, to } = state.selection.main;
  if (!SIGNS.has(typed)) return null;
  const before = state.sliceDoc(0, from);
  const last = tokenize(before).at(-1);
  if (last?.kind === "comment") return null;

  const after = state.sliceDoc(to);
  const isCloser = last?.unclosed ? !tokenAt(last.text + typed, 0).unclosed : ")]}".includes(typed);
  if (isCloser) {
    const place = to + Math.max(0, after.search(/\S/));
    if (state.sliceDoc(place, place + 1) !== typed || !state.field(pending).includes(place)) return null;
    return { changes: { from, to: place + 1, insert: typed }, selection: { anchor: from + 1 } };
  }

  const closer = PAIRS.get(typed);
  if (!closer || last?.unclosed) return null;
  if (from < to) {
    if (to - from === state.doc.length) return null;
    const changes = [
      { from, insert: typed },
      { from: to, insert: closer },
    ];
    return { changes, selection: { anchor: from + 1, head: to + 1 } };
  }
  if (/^[^\s)\]},;]/.test(after) || (closer === typed && last?.kind === "name")) return null;
  return { changes: { from, insert: typed + closer }, selection: { anchor: from + 1 }, effects: supplied.of(from + 1) };
}

const deletePair: Command = ({ state, dispatch }) => {
  const { head, empty } = state.selection.main;
  const isInPair = empty && head > 0 && PAIRS.get(state.sliceDoc(head - 1, head)) === state.sliceDoc(head, head + 1);
  if (!isInPair || !state.field(pending).includes(head)) return false;
  dispatch(state.update({ changes: { from: head - 1, to: head + 1 }, userEvent: "delete.backward" }));
  return true;
};

export const closeBrackets: Extension = [
  pending,
  keymap.of([{ key: "Backspace", run: deletePair }]),
  EditorView.inputHandler.of((view, from, to, text) => {
    const { main } = view.state.selection;
    const change =
      view.compositionStarted || from !== main.from || to !== main.to ? null : typeBracket(view.state, text);
    if (change) view.dispatch({ ...change, userEvent: "input.type", scrollIntoView: true });
    return change !== null;
  }),
];
