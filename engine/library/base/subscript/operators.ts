import { memberName } from "../../../language/assign.ts";
import { fulfilled, promiseArguments } from "../../../language/call.ts";
import { dispatchBuiltin } from "../../../language/dispatch.ts";
import { evaluate } from "../../../language/evaluate.ts";
import type { NativeFunction } from "../../../language/functions.ts";
import { type ArgumentNames, DOTS, MISSING, RSymbol } from "../../../language/syntax.ts";
import { visibility } from "../../../language/visibility.ts";
import { asLogical } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isAtomic } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { scalarCell } from "./array-positions.ts";
import { elementAt, extractElement, extractMember } from "./element.ts";
import { extract } from "./extract.ts";
import { scalarPosition } from "./positions.ts";
import { replace, replaceElement, replaceMember } from "./replace.ts";

interface Subscripts {
  readonly x: RValue;
  readonly indices: readonly RValue[];
  /** `undefined` when left out. */
  readonly drop: boolean | undefined;
  readonly exact: boolean;
}

/** Sorts the arguments of `[` or `[[` into the object, its subscripts and the options. */
export function subscriptsOf(args: readonly RValue[], names: ArgumentNames): Subscripts {
  if (args.length === 0 || args[0] === MISSING) throw new RError("there is nothing to select from");
  if (!names) return { x: args[0], indices: args.slice(1), drop: undefined, exact: true };
  const option = (name: string): boolean | undefined => {
    const given = args[names.indexOf(name)] ?? MISSING;
    return given === MISSING ? undefined : asLogical(given).get(0) !== false;
  };
  const indices = args.filter((_, i) => i > 0 && names[i] !== "drop" && names[i] !== "exact");
  return { x: args[0], indices, drop: option("drop"), exact: option("exact") ?? true };
}

/** The position in `x` of the one element that the first `count` arguments select by number, or else -1. */
function plainPosition(x: Vector, args: readonly RValue[], count: number): number {
  if (count === 3) return scalarCell(x, args[1], args[2]);
  const position = count === 2 && args[1].attributes === null ? scalarPosition(args[1]) : -1;
  return position < x.length ? position : -1;
}

const subset: NativeFunction = (args, names) => {
  const first = args[0];
  if (first instanceof Vector && !names && (first.attributes?.size ?? 0) === args.length - 2) {
    const position = plainPosition(first, args, args.length);
    if (position >= 0) return first.at(position);
  }
  const { x, indices, drop } = subscriptsOf(args, names);
  return extract(x, indices, drop);
};

const element: NativeFunction = (args, names) => {
  const first = args[0];
  const position = first instanceof Vector && !names ? plainPosition(first, args, args.length) : -1;
  if (position >= 0) return elementAt(first as Vector, position);
  const { x, indices, exact } = subscriptsOf(args, names);
  return extractElement(x, indices, exact);
};

function fitsAsItIs(value: RValue, x: Vector): boolean {
  return value.type === x.type || (value.type === "integer" && x.type === "double");
}

/** A setter, with a short way for one element that needs no conversion. */
function setter(general: typeof replace): NativeFunction {
  return (args) => {
    const x = args[0];
    const value = args[args.length - 1];
    if (args.length < 2 || x === MISSING) throw new RError("a replacement needs an object and a value");
    if (isAtomic(x) && value.length === 1 && fitsAsItIs(value, x)) {
      const position = plainPosition(x, args, args.length - 1);
      if (position >= 0) {
        const target = x.writable();
        target.set(position, (value as Vector).get(0));
        return target;
      }
      if (args.length === 3 && scalarPosition(args[1]) === x.length) return replaceElement(x, [args[1]], value);
    }
    return general(x, args.slice(1, -1), value);
  };
}

const MEMBER_GENERIC = { name: "$", generic: true, parameters: null } as const;

const member: NativeFunction = (code, _names, environment, call) => {
  const args = code.includes(DOTS) ? promiseArguments(call, environment).args : code;
  if (args.length !== 2) throw new RError("`$` needs an object and a name");
  const x = evaluate(args[0], environment);
  if (x.hasClass()) {
    const subject = fulfilled(args[0], x, environment);
    const result = dispatchBuiltin(MEMBER_GENERIC, [subject, memberName(args[1])], null, environment, call);
    if (result) return result;
    x.holders--;
  }
  const value = extractMember(x, args[1] instanceof RSymbol ? args[1].name : memberName(args[1]).toStrings()[0]);
  visibility.visible = true;
  return value;
};

export const builtins: Definitions = [
  primitive("[", "values", subset, { generic: true }),
  primitive("[[", "values", element, { generic: true }),
  primitive("$", "code", member),
  primitive("$.default", "values", ([x, name]) => extractMember(x, memberName(name).toStrings()[0]), { method: true }),
  primitive("[<-", "values", setter(replace), { generic: true }),
  primitive("[[<-", "values", setter(replaceElement), { generic: true }),
  primitive("$<-", "values", ([x = NULL, name = NULL, value = NULL]) => replaceMember(x, name, value), {
    generic: true,
  }),
  primitive(".subset", "values", subset),
  primitive(".subset2", "values", element),
  define("getElement", { object: arg.value, name: arg.value }, ({ object, name }) => extractElement(object, [name])),
];
