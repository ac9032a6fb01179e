import { assignmentsOf, isSubscript, queryValues } from "../meaning/query.ts";
import type { Scope } from "../meaning/tables.ts";
import { allNodes, binaryOf, calleeOf, type Node, type Program } from "../syntax/tree.ts";

/** These change tables or files, or would spend the whole time on reading. */
const NOT_TO_TRY = /^(set(?!diff|equal|Names).*|fread|fwrite|read[._].*|write.*|download\.file|help|plot|hist)$/;

/** Whether code is whole, and ends in a question about a table. That it changes nothing is for the engine to ensure. */
export function isWorthPreviewing({ statements, flaws }: Program, variables: Scope): boolean {
  const last = statements.at(-1);
  if (!last || flaws.length > 0 || binaryOf(last, "<-", "<<-", "=", "->", "->>")) return false;
  if (last.kind === "control" || last.kind === "function" || (last.kind === "unary" && last.text === "?")) return false;
  const isRuledOut = (node: Node): boolean =>
    isSubscript(node) ? assignmentsOf(queryValues(node).get("j")) !== null : NOT_TO_TRY.test(calleeOf(node) ?? "");
  const nodes = allNodes(statements);
  const isTable = (node: Node): boolean =>
    node.kind === "name" ? Boolean(variables.get(node.name)?.table) : /^(as\.)?data\.table$/.test(calleeOf(node) ?? "");
  return !nodes.some(isRuledOut) && nodes.some(isTable);
}
