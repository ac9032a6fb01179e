import { argumentAt, binaryOf, type Node, type Program, pathTo, type Range } from "../syntax/tree.ts";
import { queryParameterAt, tablesForName, tablesForString } from "./columns-in-view.ts";
import { isSubscript } from "./query.ts";
import { scopeAt } from "./scope.ts";
import type { Knowledge } from "./suggestions.ts";
import { type Binding, columnIn, type Shape, shapeOf } from "./tables.ts";

type Meaning =
  | { readonly kind: "column"; readonly table: Shape; readonly type: string | null }
  | { readonly kind: "variable"; readonly binding: Binding }
  /** One of a query's. */
  | { readonly kind: "parameter" }
  | { readonly kind: "library"; readonly package?: string };

export type Subject = Range & { readonly name: string } & Meaning;

/** What the name with the character after `position` in it stands for. */
export function subjectAt(program: Program, position: number, known: Knowledge): Subject | null {
  // Between two places, so that no neighbour touches it.
  const inside = position + 0.5;
  const path = pathTo(program, inside);
  const [node, parent] = [path.at(-1), path.at(-2)] as (Node | undefined)[];
  if (!node) return null;
  const scope = scopeAt(program, position, known.variables);
  const covers = ({ from, to }: Range): boolean => from < inside && inside < to;

  if (node.kind === "binary") return covers(node.operator) ? { ...node.operator, kind: "library" } : null;
  if (isSubscript(node)) {
    const label = argumentAt(node, inside)?.label;
    const name = queryParameterAt(node, inside);
    return label && name && covers(label) ? { ...label, name, kind: "parameter" } : null;
  }
  if (node.kind !== "name" && node.kind !== "string") return null;

  const name = node.kind === "name" ? node.name : node.value;
  const named = { from: node.from, to: node.to, name };
  const columnAmong = (tables: readonly (Shape | null | undefined)[]): Subject | null => {
    const table = tables.find((each) => each && columnIn(each, name));
    return table ? { ...named, kind: "column", table, type: columnIn(table, name)?.type ?? null } : null;
  };
  if (node.kind === "string") return columnAmong(tablesForString(path, inside, scope));

  const member = binaryOf(parent, "$", "::");
  if (member?.right === node) {
    if (member.operator.name === "$") return columnAmong([shapeOf(member.left, scope)]);
    return member.left.kind === "name" ? { ...named, kind: "library", package: member.left.name } : null;
  }
  const binding = scope.get(name);
  const isCalled = parent?.kind === "call" && parent.bracket === "(" && parent.target === node;
  if (isCalled) return binding?.parameters ? { ...named, kind: "variable", binding } : { ...named, kind: "library" };

  const tables = tablesForName(path, inside, scope);
  const column = columnAmong([...tables, known.table]);
  if (column) return column;
  if (binding) return { ...named, kind: "variable", binding };
  // A name that is assigned to, or that may be an unknown column, is not the function of that name.
  const isOwn = binaryOf(parent, "<-", "=", ":=")?.left === node || tables.some(({ columns }) => columns.length === 0);
  return isOwn && !name.startsWith(".") ? null : { ...named, kind: "library" };
}
