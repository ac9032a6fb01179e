export interface Range {
  readonly from: number;
  readonly to: number;
}

export type Node = Name | Text | Call | Binary | Lambda | Other;

export interface Name extends Range {
  readonly kind: "name";
  readonly name: string;
  /** What flows into it, if it is the placeholder of a pipe. */
  piped?: Node;
}

interface Text extends Range {
  readonly kind: "string";
  readonly value: string;
}

/** `f(...)`, `x[...]` or `x[[...]]`. */
export interface Call extends Range {
  readonly kind: "call";
  readonly bracket: "(" | "[" | "[[";
  readonly target: Node;
  readonly args: readonly Argument[];
  /** What a pipe passes as its first argument. */
  piped?: Node;
}

/** Its range is all that lies between the commas, blanks included. */
export interface Argument extends Range {
  readonly label: Name | null;
  readonly value: Node | null;
}

export interface Binary extends Range {
  readonly kind: "binary";
  readonly operator: Name;
  readonly left: Node;
  readonly right: Node;
}

export interface Lambda extends Range {
  readonly kind: "function";
  readonly parameters: readonly Argument[];
  readonly body: Node;
}

/** A "missing" node stands where an expression has yet to be typed. */
interface Other extends Range {
  readonly kind: "constant" | "missing" | "unary" | "group" | "block" | "control";
  /** The constant, the operator or the keyword. */
  readonly text: string;
  readonly parts: readonly Node[];
}

export interface Program {
  readonly code: string;
  readonly statements: readonly Node[];
  /** The places at which the code is not R, or not yet. */
  readonly flaws: readonly number[];
}

export function childrenOf(node: Node): readonly Node[] {
  const valuesOf = (args: readonly Argument[]): Node[] => args.flatMap(({ value }) => value ?? []);
  switch (node.kind) {
    case "name":
    case "string":
      return [];
    case "call":
      return [node.target, ...valuesOf(node.args)];
    case "binary":
      return [node.left, node.right];
    case "function":
      return [...valuesOf(node.parameters), node.body];
    default:
      return node.parts;
  }
}

/** Each node, before the nodes in it. */
export function allNodes(roots: readonly Node[]): Node[] {
  const nodes = [...roots];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}

export function touches({ from, to }: Range, position: number): boolean {
  return from <= position && position <= to;
}

/** The nodes around a position, outermost first. */
export function pathTo({ statements }: Program, position: number): Node[] {
  const path: Node[] = [];
  for (let nodes = statements; ; nodes = childrenOf(path[path.length - 1])) {
    const node = nodes.findLast((each) => touches(each, position));
    if (!node) return path;
    path.push(node);
  }
}

export function argumentAt({ args }: Call, position: number): Argument | undefined {
  return args.find((argument) => touches(argument, position));
}

/** The name that a call is made by, without its package. */
export function calleeOf(node: Node | null | undefined): string | null {
  if (node?.kind !== "call" || node.bracket !== "(") return null;
  const { target } = node;
  const callee = binaryOf(target, "::")?.right ?? target;
  return callee.kind === "name" ? callee.name : callee.kind === "string" ? callee.value : null;
}

/** The arguments of a call to one of these functions. */
export function argumentsOf(node: Node | null | undefined, ...callees: string[]): readonly Argument[] | null {
  return node?.kind === "call" && callees.includes(calleeOf(node) ?? "") ? givenArguments(node) : null;
}

export function givenArguments({ args, piped }: Call): readonly Argument[] {
  const given = args.length === 1 && !args[0].label && !args[0].value ? [] : args;
  return piped ? [{ from: piped.from, to: piped.to, label: null, value: piped }, ...given] : given;
}

/** The strings of `"a"` or `c("a", "b")`. */
export function stringsOf(node: Node | null | undefined): string[] | null {
  if (node?.kind === "string") return [node.value];
  const strings = argumentsOf(node, "c")?.map(({ label, value }) =>
    !label && value?.kind === "string" ? value.value : null,
  );
  return strings?.length && strings.every((each) => each !== null) ? strings : null;
}

export function binaryOf(node: Node | null | undefined, ...operators: string[]): Binary | null {
  return node?.kind === "binary" && operators.includes(node.operator.name) ? node : null;
}

export function isName(node: Node | null | undefined, name: string): boolean {
  return node?.kind === "name" && node.name === name;
}

/** What follows one of these signs. */
export function operandOf(node: Node | null | undefined, ...signs: string[]): Node | null {
  return node?.kind === "unary" && signs.includes(node.text) ? node.parts[0] : null;
}
