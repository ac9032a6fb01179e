import { isNumberLike } from "../vector/coerce.ts";
import { DoubleVector } from "../vector/double.ts";
import { ListVector } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";
import { Vector } from "../vector/vector.ts";
import { Environment } from "./environment.ts";
import { scalarIndex } from "./scalar-code.ts";
import { session } from "./session.ts";
import { RCall, RSymbol, symbol } from "./syntax.ts";

const MEMBER = symbol("$");
const MEMBER_SETTER = symbol("$<-");
const ELEMENT_SETTERS = new Map<RValue, RSymbol>(["[", "[["].map((name) => [symbol(name), symbol(`${name}<-`)]));

/** Where `<-`, or with `outward` `<<-`, binds a name. */
export function scopeFor(name: RSymbol, environment: Environment, outward: boolean): Environment {
  if (!outward) return environment;
  const scope = environment.parent?.scopeOf(name);
  return !scope || scope.label === "base" ? session().global : scope;
}

/**
 * The short way for `v[i] <- x`, `l$v[i] <- x` and the like: one number into a plain vector that nobody else holds.
 * It has no effect unless it succeeds.
 */
export function writeElement(place: RCall, value: RValue, environment: Environment, outward: boolean): boolean {
  const setter = ELEMENT_SETTERS.get(place.callee);
  if (!setter || setter.everBound || place.args.length !== 2 || !isNumberLike(value)) return false;
  if (value.length !== 1 || !ownedVector(place.args[0], environment, outward)) return false;
  const position = scalarIndex(place.args[1], environment);
  // The index may have forced an argument, and so run any code.
  const vector = ownedVector(place.args[0], environment, outward);
  if (!vector || !(position >= 0 && position < vector.length) || !isNumberLike(vector)) return false;
  if (vector instanceof DoubleVector)
    vector.set(position, value instanceof DoubleVector ? value.get(0) : value.isMissing(0) ? null : value.values[0]);
  else if (vector.type === value.type) vector.values[position] = value.values[0];
  else return false;
  vector.revision++;
  return true;
}

/** The vector at a name or at `name$part$part`, if it has no class and that is the only way to reach it. */
function ownedVector(place: RValue, environment: Environment, outward: boolean): Vector | undefined {
  const value = ownedValue(place, environment, outward);
  return value instanceof Vector && value.holders === 1 && !value.sharesStorage && !value.hasClass()
    ? value
    : undefined;
}

function ownedValue(place: RValue, environment: Environment, outward: boolean): RValue | undefined {
  if (place instanceof RSymbol) return writableBinding(scopeFor(place, environment, outward), place);
  if (!(place instanceof RCall) || place.callee !== MEMBER || MEMBER.everBound || MEMBER_SETTER.everBound)
    return undefined;
  const [code, member] = place.args;
  const whole = ownedValue(code, environment, outward);
  if (!whole || whole.hasClass() || !(member instanceof RSymbol)) return undefined;
  if (whole instanceof Environment) return writableBinding(whole, member);
  return whole instanceof ListVector && whole.holders === 1 && !whole.table ? whole.field(member.name) : undefined;
}

function writableBinding(scope: Environment, name: RSymbol): RValue | undefined {
  // Other kinds of environment may want to hear of each assignment.
  if (scope.constructor !== Environment) return undefined;
  scope.prepareWrite(name);
  return scope.own(name);
}
