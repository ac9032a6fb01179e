import { type EditorState, Facet, StateEffect, type Text } from "@codemirror/state";
import { ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { Variable } from "../../../engine/workspace/protocol.ts";
import { useFiles } from "../../engine/engine.ts";
import { useVariables } from "../../engine/variables.ts";
import { allHelp } from "../../help/reference.ts";
import type { Knowledge, LibraryEntry } from "../meaning/suggestions.ts";
import type { Binding, Column, Scope } from "../meaning/tables.ts";
import { parse } from "../syntax/parse.ts";
import type { Program } from "../syntax/tree.ts";

/** Longer code is not read again at each key. */
const MAX_LENGTH = 50_000;

const programs = new WeakMap<Text, Program>();

export function programOf({ doc }: EditorState): Program {
  const program = programs.get(doc) ?? parse(doc.length > MAX_LENGTH ? "" : doc.toString());
  programs.set(doc, program);
  return program;
}

/** The columns that an editor's whole code can name. */
export const ownColumns = Facet.define<() => readonly Column[]>();

const library = new Map<string, LibraryEntry>();
for (const { name, kind, package: owner, parameters } of allHelp()) {
  if (library.has(name) || (kind !== "function" && kind !== "value")) continue;
  library.set(name, { package: owner, parameters: parameters.map((parameter) => parameter.name) });
}
// A generic's own parameters say little. What matters here is what it takes for a table.
for (const { name, kind, parameters } of allHelp()) {
  const generic = kind === "method" && library.get(name.replace(/\.data\.table$/, ""));
  if (!generic) continue;
  const all = new Set([...generic.parameters, ...parameters.map((parameter) => parameter.name)]);
  library.set(name.replace(/\.data\.table$/, ""), { ...generic, parameters: [...all] });
}

function bindingOf(name: string, { summary, table, parameters, fields }: Variable): Binding {
  return { summary, parameters, fields, table: table && { ...table, name } };
}

export function currentVariables(): Scope {
  const { variables } = useVariables.getState();
  return new Map(variables.flatMap((variable) => variable.names.map((name) => [name, bindingOf(name, variable)])));
}

export function knowledgeOf(state: EditorState): Knowledge {
  const [columns] = state.facet(ownColumns);
  return {
    variables: currentVariables(),
    files: useFiles.getState().files.map(({ path }) => path),
    library,
    table: columns && { name: null, columns: columns(), isDataTable: true },
  };
}

const variablesChanged = StateEffect.define<null>();

export const followVariables = ViewPlugin.define((view) => ({
  destroy: useVariables.subscribe((now, before) => {
    if (now.variables !== before.variables) view.dispatch({ effects: variablesChanged.of(null) });
  }),
}));

/** Whether the code may mean something else now. */
export function changesMeaning({ docChanged, transactions }: ViewUpdate): boolean {
  return docChanged || transactions.some(({ effects }) => effects.some((effect) => effect.is(variablesChanged)));
}
