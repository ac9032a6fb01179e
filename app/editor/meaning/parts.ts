import { allNodes, type Program, type Range } from "../syntax/tree.ts";
import { isSubscript, queryArguments, type Slot, slotOf } from "./query.ts";
import { scopeAt } from "./scope.ts";
import { type Scope, sourceOf } from "./tables.ts";

export interface Part extends Range {
  readonly slot: Slot;
}

/** The `i`, `j` and `by` of every query, the outer ones first. A matrix or a data frame has none. */
export function queryParts(program: Program, variables: Scope): Part[] {
  const scope = scopeAt(program, program.code.length + 1, variables);
  return allNodes(program.statements).flatMap((node) => {
    if (!isSubscript(node) || !sourceOf(node, scope)) return [];
    return [...queryArguments(node)].flatMap(([parameter, { label, value }]) => {
      const slot = slotOf(parameter);
      const [first, last] = [label ?? value, value ?? label];
      return slot && first && last && first.from < last.to ? [{ slot, from: first.from, to: last.to }] : [];
    });
  });
}
