import { Environment } from "../../language/environment.ts";
import { Closure } from "../../language/functions.ts";
import { RPromise } from "../../language/promise.ts";
import type { RSymbol } from "../../language/syntax.ts";
import { ListVector } from "../../vector/list.ts";
import type { RValue } from "../../vector/value.ts";

/** The variables through which each of these tables or environments can be reached, the nearest first. */
export function variablesReaching(global: Environment, targets: ReadonlySet<RValue>): Map<RValue, RSymbol[]> {
  const found = new Map<RValue, RSymbol[]>([...targets].map((target) => [target, []]));
  if (targets.size === 0) return found;
  for (const variable of global.boundSymbols()) {
    const binding = global.own(variable) as RValue;
    // A set that grows while it is walked: no recursion, and no end to fear from a cycle.
    const reached = new Set([binding]);
    for (const value of reached) {
      found.get(value)?.[value === binding ? "unshift" : "push"](variable);
      for (const part of partsOf(value)) if (mayLead(part)) reached.add(part);
    }
  }
  return found;
}

function mayLead(value: RValue): boolean {
  return value instanceof ListVector || value instanceof Closure || value instanceof RPromise || isPrivate(value);
}

function isPrivate(value: RValue): value is Environment {
  return value instanceof Environment && !value.isPinned && value.label === null;
}

function partsOf(value: RValue): readonly RValue[] {
  if (value instanceof ListVector) return value.items;
  if (value instanceof Closure) return [value.environment];
  if (value instanceof RPromise) return value.value ? [value.value] : [];
  if (!isPrivate(value) || value.constructor !== Environment) return [];
  return [...value.boundSymbols().map((name) => value.own(name) as RValue), ...(value.parent ? [value.parent] : [])];
}
