import {
  type Argument,
  argumentsOf,
  binaryOf,
  type Call,
  givenArguments,
  type Node,
  stringsOf,
} from "../syntax/tree.ts";

/** The parameters of `x[...]`, in order. */
export const QUERY_PARAMETERS =
  "i j by keyby with nomatch mult roll rollends which .SDcols verbose allow.cartesian drop on env".split(" ");

export type Slot = "i" | "j" | "by";

/** The parameter that each argument goes to, as R decides it: by name, then by a start of the name, then by place. */
export function matchArguments(args: readonly Argument[], parameters: readonly string[]): (string | null)[] {
  const dots = parameters.indexOf("...");
  const leading = dots < 0 ? parameters : parameters.slice(0, dots);
  const rest = dots < 0 ? null : "...";
  const named = args.map(({ label }) => {
    if (!label) return null;
    if (parameters.includes(label.name)) return label.name;
    const started = leading.filter((parameter) => parameter.startsWith(label.name));
    return started.length === 1 ? started[0] : rest;
  });
  const free = leading.filter((parameter) => !named.includes(parameter));
  return args.map(({ label }, place) => (label ? named[place] : (free.shift() ?? rest)));
}

/** The arguments of `x[...]` by parameter, with "" for any that has none. */
export function queryArguments({ args }: Call): Map<string, Argument> {
  return new Map(matchArguments(args, QUERY_PARAMETERS).map((parameter, place) => [parameter ?? "", args[place]]));
}

/** The same, for those that are not left empty. */
export function queryValues(call: Call): Map<string, Node> {
  return new Map([...queryArguments(call)].flatMap(([parameter, { value }]) => (value ? [[parameter, value]] : [])));
}

export function slotOf(parameter: string | null): Slot | null {
  if (parameter === "keyby") return "by";
  return parameter === "i" || parameter === "j" || parameter === "by" ? parameter : null;
}

export function isSubscript(node: Node | null | undefined): node is Call & { bracket: "[" } {
  return node?.kind === "call" && node.bracket === "[";
}

export function listItems(node: Node | null | undefined): readonly Argument[] | null {
  return argumentsOf(node, ".", "list");
}

export interface Assignment {
  /** `null` if only running `place` would tell. */
  readonly names: readonly string[] | null;
  readonly place: Node;
  readonly value: Node | null;
}

/** What a `j` assigns, in any of the forms of `:=`. `null` if it is no update. */
export function assignmentsOf(j: Node | undefined): Assignment[] | null {
  if (j?.kind === "block" && j.parts.length === 1) return assignmentsOf(j.parts[0]);
  const assignment = (place: Node, value: Node | null): Assignment => ({
    names: place.kind === "name" ? [place.name] : stringsOf(place),
    place,
    value,
  });
  const infix = binaryOf(j, ":=");
  if (infix) return [assignment(infix.left, infix.right)];
  if (j?.kind !== "call" || !argumentsOf(j, ":=", "let")) return null;
  const args = givenArguments(j);
  if (args.length === 2 && args[0].value && !args[0].label) return [assignment(args[0].value, args[1].value)];
  return args.flatMap(({ label, value }) => (label ? [assignment(label, value)] : []));
}

export function isConstant(node: Node | null | undefined, ...texts: string[]): boolean {
  if (node?.kind === "name") return texts.includes(node.name === "T" ? "TRUE" : node.name === "F" ? "FALSE" : "");
  return node?.kind === "constant" && texts.includes(node.text);
}

/** The columns that `by = "a,b"` or `by = c("a", "b")` names. */
export function groupNames(by: Node | undefined): string[] | null {
  return by?.kind === "string" ? by.value.split(",") : stringsOf(by);
}

/** The names that exist only inside a query. */
export const QUERY_SYMBOLS: ReadonlyMap<string, string> = new Map([
  [".N", "number of rows"],
  [".SD", "the group's data"],
  [".I", "row numbers"],
  [".BY", "the group's values"],
  [".GRP", "the group's number"],
  [".NGRP", "number of groups"],
  [".EACHI", "by each row of i"],
  [".NATURAL", "on common columns"],
]);
