import {
  acceptCompletion,
  autocompletion,
  type CompletionResult,
  closeCompletion,
  currentCompletions,
  moveCompletionSelection,
  startCompletion,
} from "@codemirror/autocomplete";
import { undoDepth } from "@codemirror/commands";
import { type EditorState, type Extension, Prec } from "@codemirror/state";
import { type Command, EditorView, keymap, ViewPlugin } from "@codemirror/view";
import { matchStart, suggestAt } from "../meaning/suggestions.ts";
import { knowledgeOf, programOf } from "./knowledge.ts";

/** The editors whose list the user has asked for or moved in, since the last change. Only there does Enter accept. */
const choosing = new WeakSet<EditorView>();

function complete(state: EditorState, position: number, wereAsked: boolean): CompletionResult | null {
  const found = suggestAt(programOf(state), position, knowledgeOf(state), wereAsked);
  if (!found) return null;
  const { from, to, typed, list } = found;
  const ranks = [...new Set(list.map(({ section }) => section))];
  const sections = new Map(ranks.map((name, rank) => [name, { name, rank }]));
  return {
    from,
    to,
    filter: false,
    options: list.map(({ label, insert, detail, section }) => ({
      label,
      detail,
      apply: insert,
      section: sections.get(section),
    })),
    getMatch: ({ label }) => [matchStart(label, typed), matchStart(label, typed) + typed.length],
    // At once, so that Tab never meets a list that is out of date.
    update: (_current, _from, _to, context) => complete(context.state, context.pos, false),
  };
}

function choose(command: Command): Command {
  return (view) => {
    const isHandled = command(view);
    if (isHandled) choosing.add(view);
    return isHandled;
  };
}

/** Closes the list, and lets the key do what it does without one. */
const dismiss: Command = (view) => {
  closeCompletion(view);
  return false;
};

const keys = keymap.of([
  { key: "Ctrl-Space", run: choose(startCompletion) },
  { mac: "Alt-i", run: choose(startCompletion) },
  { key: "ArrowDown", run: choose(moveCompletionSelection(true)) },
  { key: "ArrowUp", run: choose(moveCompletionSelection(false)) },
  { key: "Tab", run: acceptCompletion },
  { key: "Enter", run: (view) => (choosing.has(view) && acceptCompletion(view)) || dismiss(view), shift: dismiss },
  { key: "Mod-Enter", run: dismiss },
  {
    key: "Escape",
    run: (view) => (currentCompletions(view.state).length > 0 ? closeCompletion(view) : dismiss(view)),
    stopPropagation: true,
  },
]);

/** For the word that was being typed while this code loaded. */
const catchUp = ViewPlugin.define((view) => {
  const timer = setTimeout(() => view.hasFocus && undoDepth(view.state) > 0 && startCompletion(view));
  return { destroy: () => clearTimeout(timer) };
});

export const completion: Extension = [
  Prec.highest(keys),
  catchUp,
  EditorView.updateListener.of(({ view, docChanged }) => docChanged && choosing.delete(view)),
  autocompletion({
    override: [({ state, pos, view }) => complete(state, pos, view !== undefined && choosing.has(view))],
    defaultKeymap: false,
    icons: false,
    interactionDelay: 0,
    activateOnTypingDelay: 40,
    maxRenderedOptions: 10,
  }),
];
