import { contentOf, escaped, nameAsCode, type Token, tokenize } from "../syntax/tokens.ts";
import { argumentAt, binaryOf, calleeOf, isName, type Node, type Program, pathTo, type Range } from "../syntax/tree.ts";
import { queryParameterAt, tablesForName, tablesForString } from "./columns-in-view.ts";
import { isSubscript, QUERY_PARAMETERS, QUERY_SYMBOLS } from "./query.ts";
import { scopeAt } from "./scope.ts";
import { type Scope, type Shape, shapeOf, sourceOf } from "./tables.ts";

/** All that is known beyond the code itself. */
export interface Knowledge {
  readonly variables: Scope;
  readonly files: readonly string[];
  readonly library: ReadonlyMap<string, LibraryEntry>;
  /** The table that the whole code is evaluated in, as if it were a query's `j`. */
  readonly table?: Shape;
}

export interface LibraryEntry {
  readonly package: string;
  readonly parameters: readonly string[];
}

interface Suggestion {
  readonly label: string;
  readonly insert: string;
  readonly detail: string;
  readonly section: string;
}

/** Its range is what a suggestion replaces. */
export interface Suggestions extends Range {
  readonly typed: string;
  readonly list: readonly Suggestion[];
}

interface Candidates extends Suggestions {
  /** Little else can stand here, so they are worth showing before a letter is typed. */
  readonly areExpected: boolean;
}

const FUNCTIONS = "Functions";
const FAVOURED = [
  ["data.table", "base"],
  ["stats", "utils", "graphics", "bracket"],
];
const WORDS = "TRUE FALSE NULL NA Inf function if else for while repeat break next".split(" ");
const SYMBOLS = [...QUERY_SYMBOLS].map(([name, detail]) => suggestion(name, detail, "Symbols"));
const READS_FILE = /^(fread|read[._A-Z]\w*|fromJSON|excel_sheets|source|scan|file(\.\w+)?|unzip)$/;

/** What could be meant at a position, best first. Unless they were asked for, only when they are likely to help. */
export function suggestAt(program: Program, position: number, known: Knowledge, wereAsked = false): Suggestions | null {
  const token = tokenize(program.code).find(({ from, to }) => from < position && position <= to);
  const candidates = candidatesAt(program, position, token, known);
  if (!candidates || !(candidates.typed || candidates.areExpected || wereAsked)) return null;
  const list = matching(candidates);
  const isDone = list.length === 1 && list[0].insert === program.code.slice(candidates.from, candidates.to);
  return list.length === 0 || (isDone && !wereAsked) ? null : { ...candidates, list };
}

/** Those that start with the typed text, and the user's own names in which a word does. Sections keep their order. */
function matching({ typed, list }: Suggestions): Suggestion[] {
  const lower = typed.toLowerCase();
  const sections = new Map<string, Suggestion[][]>();
  const seen = new Set<string>();
  for (const suggestion of list) {
    const { label, insert, section } = suggestion;
    const start = matchStart(label, lower);
    const isOwn = section !== FUNCTIONS && !/^[ix]\./.test(label);
    if (start < 0 || (start > 0 && !isOwn) || seen.has(insert)) continue;
    seen.add(insert);
    const ranks = sections.get(section) ?? [[], [], [], []];
    ranks[label === typed ? 0 : label.startsWith(typed) ? 1 : start === 0 ? 2 : 3].push(suggestion);
    sections.set(section, ranks);
  }
  return [...sections.values()].flat(2);
}

/** Where a word of the label starts with the text, in any case. */
export function matchStart(label: string, text: string): number {
  const [lower, wanted] = [label.toLowerCase(), text.toLowerCase()];
  for (let start = lower.indexOf(wanted); start >= 0; start = lower.indexOf(wanted, start + 1)) {
    if (start === 0 || (wanted.length > 1 && /[^\p{L}\d].|\p{Ll}\p{Lu}/u.test(label.slice(start - 1, start + 1)))) {
      return start;
    }
  }
  return -1;
}

function candidatesAt(
  program: Program,
  position: number,
  token: Token | undefined,
  known: Knowledge,
): Candidates | null {
  const path = pathTo(program, position);
  const scope = scopeAt(program, position, known.variables);
  const isInQuotes = token !== undefined && (position < token.to || token.unclosed !== undefined);
  if (token?.kind === "comment" || (token?.kind === "constant" && /^[\d.]/.test(token.text))) return null;
  if (token?.kind === "string") return isInQuotes ? inString(token, path, position, scope, known) : null;

  const word = token && /^[\p{L}._`]/u.test(token.text) ? token : null;
  const hasBackticks = word?.text[0] === "`";
  if (hasBackticks && !isInQuotes) return null;
  const from = word?.from ?? position;
  const typed = program.code.slice(hasBackticks ? from + 1 : from, position);
  const range = { from, to: hasBackticks && !word.unclosed ? word.to : position, typed };

  const member = binaryOf(path.at(-2), "$", "::");
  if (member && member.operator.to <= from) {
    const isInSubset = isName(member.left, ".SD");
    const list = isInSubset
      ? columnsOf(tablesForName(path, position, scope), nameAsCode)
      : membersOf(member.left, member.operator.name, scope, known);
    return { ...range, list, areExpected: true };
  }

  const tables = [...tablesForName(path, position, scope), ...(known.table ? [known.table] : [])];
  const columns = columnsOf(tables, nameAsCode);
  const isExpected = hasBackticks || /(\[|\b(key)?by ?= ?(\.\()?)$/.test(program.code.slice(0, position));
  if (!typed && isExpected && columns.length > 0) return { ...range, list: columns, areExpected: true };
  const list = [
    ...columns,
    ...(tables.length > 0 && /^(\.|$)/.test(typed) ? SYMBOLS : []),
    ...parametersAt(path, from, scope, known),
    ...[...scope].map(([name, { summary, parameters }]) =>
      suggestion(name, parameters ? "function" : (summary ?? ""), "Variables"),
    ),
    ...WORDS.filter((label) => !hasBackticks && label.startsWith(typed)).map((label) => ({
      label,
      insert: label,
      detail: "",
      section: "Keywords",
    })),
    // One letter starts hundreds of them.
    ...(typed.length === 1 && columns.length > 0 ? [] : functionsOf(known)),
  ];
  return { ...range, list, areExpected: false };
}

function suggestion(name: string, detail: string, section: string): Suggestion {
  return { label: name, insert: nameAsCode(name), detail, section };
}

function columnsOf(tables: readonly Shape[], write: (name: string) => string): Suggestion[] {
  return tables.flatMap((table) => {
    const section = table.name === null ? "Columns" : `Columns of ${table.name}`;
    return table.columns.map(({ name, type }) => ({ label: name, insert: write(name), detail: type ?? "", section }));
  });
}

function rankOf(entry: LibraryEntry): number {
  const rank = FAVOURED.findIndex((packages) => packages.includes(entry.package));
  return rank < 0 ? FAVOURED.length : rank;
}

/** Short names are the common ones. Operators and replacement functions are not typed as names. */
function functionsOf({ library }: Knowledge, owner?: string): Suggestion[] {
  return [...library]
    .filter(([name, entry]) => /^[a-z][\w.]*$/i.test(name) && (!owner || entry.package === owner))
    .sort(([a, first], [b, second]) => rankOf(first) - rankOf(second) || a.length - b.length)
    .map(([label, entry]) => ({ label, insert: label, detail: entry.package, section: FUNCTIONS }));
}

function membersOf(owner: Node, operator: string, scope: Scope, known: Knowledge): Suggestion[] {
  if (operator === "::") return owner.kind === "name" ? functionsOf(known, owner.name) : [];
  const table = shapeOf(owner, scope);
  if (table) return columnsOf([table], nameAsCode);
  const fields = owner.kind === "name" ? scope.get(owner.name)?.fields : null;
  return (fields ?? []).filter((field) => field !== "").map((field) => suggestion(field, "", "Elements"));
}

/** The parameters of a function: the user's own, or else the library's. */
function parametersOf(callee: string, scope: Scope, { library }: Knowledge): readonly string[] | null {
  return scope.get(callee)?.parameters ?? library.get(callee)?.parameters ?? null;
}

/** Those not given yet, where an argument starts. */
function parametersAt(path: readonly Node[], from: number, scope: Scope, known: Knowledge): Suggestion[] {
  const call = path.findLast((node) => node.kind === "call" && argumentAt(node, from));
  if (call?.kind !== "call") return [];
  const current = argumentAt(call, from);
  if (((current?.label ?? current?.value)?.from ?? from) !== from) return [];
  if (current?.label && current.label.to < from) return [];
  const isPastRows = isSubscript(call) && sourceOf(call, scope) && queryParameterAt(call, from) !== "i";
  const parameters = isPastRows ? QUERY_PARAMETERS.slice(2) : parametersOf(calleeOf(call) ?? "", scope, known);
  return (parameters ?? [])
    .filter((name) => name !== "..." && !call.args.some(({ label }) => label?.name === name))
    .map((name) => ({
      label: `${name} =`,
      insert: current?.label ? nameAsCode(name) : `${nameAsCode(name)} = `,
      detail: "",
      section: "Arguments",
    }));
}

function inString(
  token: Token,
  path: readonly Node[],
  position: number,
  scope: Scope,
  known: Knowledge,
): Candidates | null {
  const quote = token.text[0];
  if (quote !== '"' && quote !== "'") return null;
  const write = (text: string): string => escaped(text, quote);
  const typed = contentOf({ ...token, text: token.text.slice(0, position - token.from), unclosed: quote });
  const range = { from: token.from + 1, to: token.unclosed ? position : token.to - 1, typed, areExpected: true };

  const call = path.at(-2);
  if (call?.kind === "call" && READS_FILE.test(calleeOf(call) ?? "")) {
    const { label } = argumentAt(call, position) ?? {};
    if (label ? !/^(input|file|path|con)$/.test(label.name) : argumentAt(call, position) !== call.args[0]) return null;
    return {
      ...range,
      list: known.files.map((label) => ({ label, insert: write(label), detail: "", section: "Files" })),
    };
  }

  // `by = "a,b"` and `on = "a>=b"` hold several names.
  const list = columnsOf(tablesForString(path, position, scope), write);
  const last = /[,=<>] ?([^,=<>]*)$/.exec(typed)?.[1];
  if (last === undefined || list.some(({ label }) => label.startsWith(typed))) return { ...range, list };
  return { ...range, from: position - last.length, to: position, typed: last, list };
}
