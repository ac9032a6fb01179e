import {
  argumentsOf,
  binaryOf,
  calleeOf,
  childrenOf,
  type Lambda,
  type Node,
  type Program,
  stringsOf,
  touches,
} from "../syntax/tree.ts";
import { assignmentsOf, isSubscript, queryValues } from "./query.ts";
import { type Binding, renamed, type Scope, type Shape, shapeOf } from "./tables.ts";

const UNKNOWN: Binding = { summary: null, table: null, parameters: null };

/** The variables at a position: the engine's, as the code before it would change them. */
export function scopeAt({ statements }: Program, position: number, variables: Scope): Scope {
  const scope = new Map(variables);

  const assign = (place: Node, value: Node): void => {
    if (place.kind !== "name") return;
    const shape = shapeOf(value, scope);
    const parameters = value.kind === "function" ? parameterNames(value) : null;
    const table = shape && { ...shape, name: place.name };
    // Where the text tells little, as of `fread(...)`, what an earlier run of the line has left tells more.
    const stored = variables.get(place.name);
    const namesOf = (each: Shape): string => JSON.stringify(each.columns.map(({ name }) => name));
    const fits = (each: Shape): boolean =>
      shape
        ? shape.isDataTable === each.isDataTable && ["[]", namesOf(each)].includes(namesOf(shape))
        : calleeOf(value) !== null;
    scope.set(place.name, stored?.table && fits(stored.table) ? stored : { summary: null, table, parameters });
  };

  const change = (place: Node | null | undefined, table: Shape | null): void => {
    if (place?.kind !== "name" || !table) return;
    scope.set(place.name, { ...(scope.get(place.name) ?? UNKNOWN), table: { ...table, name: place.name } });
  };

  const apply = (node: Node): void => {
    const leftward = binaryOf(node, "<-", "=", "<<-");
    const rightward = binaryOf(node, "->", "->>");
    if (leftward) assign(leftward.left, leftward.right);
    else if (rightward) assign(rightward.right, rightward.left);
    else if (isSubscript(node) && isUpdate(node)) change(updatedBy(node), shapeOf(node, scope));
    else if (argumentsOf(node, "setDT")) change(argumentsOf(node, "setDT")?.[0]?.value, shapeOf(node, scope));
    else change(argumentsOf(node, "setnames")?.[0]?.value, afterRenaming(node, scope));
  };

  const enter = (node: Node): void => {
    if (node.kind === "function") for (const name of parameterNames(node)) scope.set(name, UNKNOWN);
    const variable = node.kind === "control" && node.text === "for" ? node.parts[0] : null;
    if (variable?.kind === "name") scope.set(variable.name, UNKNOWN);
  };

  const visit = (node: Node): void => {
    if (node.from >= position || (node.kind === "function" && !touches(node, position))) return;
    enter(node);
    for (const child of childrenOf(node)) visit(child);
    if (node.to < position) apply(node);
  };

  statements.forEach(visit);
  return scope;
}

function isUpdate(node: Node): boolean {
  return isSubscript(node) && assignmentsOf(queryValues(node).get("j")) !== null;
}

/** An update gives its own table, so a chain of them reaches the variable. */
function updatedBy(node: Node): Node {
  return isSubscript(node) && isUpdate(node) ? updatedBy(node.target) : node;
}

function afterRenaming(node: Node, scope: Scope): Shape | null {
  const [place, first, second] = argumentsOf(node, "setnames") ?? [];
  const shape = shapeOf(place?.value, scope);
  const names = stringsOf((second ?? first)?.value);
  const oldNames = second ? stringsOf(first.value) : shape?.columns.map(({ name }) => name);
  if (!shape || !names || !oldNames) return null;
  const columns = shape.columns.map((column) => renamed(column, names[oldNames.indexOf(column.name)] ?? column.name));
  return { ...shape, columns };
}

function parameterNames({ parameters }: Lambda): string[] {
  return parameters.flatMap(({ label, value }) => label?.name ?? (value?.kind === "name" ? value.name : []));
}
