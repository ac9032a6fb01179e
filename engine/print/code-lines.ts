import { deparse } from "../language/deparse.ts";
import type { Environment } from "../language/environment.ts";
import { Builtin, type RFunction } from "../language/functions.ts";
import { binaryOperator } from "../language/parser/operators.ts";
import { session } from "../language/session.ts";

const createAddresses = (): { known: WeakMap<object, string>; count: number } => ({ known: new WeakMap(), count: 0 });

/** Stands in for a place in memory: the same for one object, and different for any two. */
export function addressOf(object: object): string {
  const addresses = session().state(createAddresses);
  const address = addresses.known.get(object) ?? `0x${(0x55d000000000 + 56 * ++addresses.count).toString(16)}`;
  addresses.known.set(object, address);
  return address;
}

export function environmentText(environment: Environment): string {
  return `<environment: ${environment.label ?? addressOf(environment)}>`;
}

export function builtinSignature({ name, parameters }: Builtin): string {
  const listed = parameters?.map(({ name, fallback }) => (fallback ? `${name} = ${fallback}` : name)).join(", ");
  return `function (${listed ?? (binaryOperator(name) ? "e1, e2" : "...")})`;
}

export function functionLines(callee: RFunction): string[] {
  if (callee instanceof Builtin) {
    return [`${callee.passing === "code" ? "" : `${builtinSignature(callee)}  `}.Primitive("${callee.name}")`];
  }
  const lines = deparse(callee.withAttributes(null));
  return callee.environment === session().global ? lines : [...lines, environmentText(callee.environment)];
}
