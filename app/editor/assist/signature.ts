import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { EditorView, showTooltip, type Tooltip } from "@codemirror/view";
import { lookUpHelp } from "../../help/reference.ts";
import { matchArguments } from "../meaning/query.ts";
import { scopeAt } from "../meaning/scope.ts";
import { argumentAt, calleeOf, givenArguments, pathTo, touches } from "../syntax/tree.ts";
import { type Content, element } from "./dom.ts";
import { currentVariables, programOf } from "./knowledge.ts";

const MAX_SHOWN = 6;

function signatureAt(state: EditorState): Tooltip | null {
  const program = programOf(state);
  const { head } = state.selection.main;
  const call = pathTo(program, head).findLast(
    (node) => node.kind === "block" || (node.kind === "call" && argumentAt(node, head)),
  );
  const callee = calleeOf(call);
  if (call?.kind !== "call" || callee === null) return null;
  const own = scopeAt(program, head, currentVariables()).get(callee)?.parameters;
  const parameters = own?.map((name) => ({ name, fallback: null })) ?? lookUpHelp(callee)?.parameters ?? [];
  const names = parameters.map(({ name }) => name);
  if (names.every((name) => name === "...")) return null;

  const args = [...(call.piped ? givenArguments(call).slice(0, 1) : []), ...call.args];
  const matched = matchArguments(args, names)[args.findIndex((argument) => touches(argument, head))];
  const current = names.indexOf(matched ?? "");
  const start = Math.max(0, Math.min(current - 2, names.length - MAX_SHOWN));
  const shown = parameters.slice(start, start + MAX_SHOWN).map(({ name, fallback }): Content => {
    const text = fallback === null ? name : `${name} = ${fallback}`;
    return name === matched ? element("strong", "", text) : text;
  });
  if (start > 0) shown.unshift("…");
  if (start + MAX_SHOWN < names.length) shown.push("…");
  const dom = element("code", "assist-signature", `${callee}(`, ...shown.flatMap((each) => [", ", each]).slice(1), ")");
  return { pos: Math.max(call.from, state.doc.lineAt(head).from), above: true, create: () => ({ dom }) };
}

const blurred = StateEffect.define<null>();

/** It shows while arguments are typed, and not when the cursor merely passes through them. */
const shownSignature = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, transaction) {
    if (transaction.isUserEvent("input") || transaction.isUserEvent("delete")) return signatureAt(transaction.state);
    const { docChanged, selection, effects } = transaction;
    return docChanged || selection || effects.some((effect) => effect.is(blurred)) ? null : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

export const signature: Extension = [
  shownSignature,
  EditorView.focusChangeEffect.of((_state, hasFocus) => (hasFocus ? null : blurred.of(null))),
];
