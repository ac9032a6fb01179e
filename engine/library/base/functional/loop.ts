import { fulfilled, invoke } from "../../../language/call.ts";
import { Environment } from "../../../language/environment.ts";
import { Builtin, type RFunction } from "../../../language/functions.ts";
import { DOTS, MISSING, makeCall, symbol } from "../../../language/syntax.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { countingNewValues, isAtomic, ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import type { Lazy, Rest } from "../../parameters.ts";
import { listOf } from "../objects/convert.ts";
import { elementAt } from "../subscript/element.ts";

const [WHOLE, POSITION] = [symbol("X"), symbol("i")];
const ELEMENT = makeCall("[[", [WHOLE, POSITION]);
const CALL = makeCall("FUN", [ELEMENT, DOTS]);

/** Whether an argument's code is that of an element handed out by the apply family. */
export function isLoopElement(code: RValue): boolean {
  return code === ELEMENT;
}

export const NO_EXTRAS: Rest<Lazy> = { values: [], names: null };

/** What the apply family goes through: a plain vector as it is, and anything else as `as.list` sees it. */
export function iterable(x: RValue): Vector {
  if (isAtomic(x) && !x.hasClass()) return x;
  const list = listOf(x);
  // A table may gain or lose columns by reference while the loop runs.
  return list.hasClass() ? list.copy() : list;
}

/** Calls `callee` with some leading values, and then the arguments that were passed on as `...`. */
export function caller(
  callee: RFunction,
  extras: Rest<Lazy>,
  environment: Environment,
): (leading: readonly RValue[], leadingNames?: readonly string[] | null) => RValue {
  const promises = extras.values.map(({ promise }) => promise);
  // An element that is the empty name has been given, not left out.
  const asArgument = (value: RValue): RValue => (value === MISSING ? fulfilled(ELEMENT, value, environment) : value);
  return (values, leadingNames) => {
    const leading = values.includes(MISSING) ? values.map(asArgument) : values;
    const names =
      leadingNames || extras.names
        ? [...(leadingNames ?? leading.map(() => "")), ...(extras.names ?? promises.map(() => ""))]
        : null;
    return invoke(callee, promises.length > 0 ? [...leading, ...promises] : leading, names, environment, CALL, null);
  };
}

/** A list of results. Each is held as soon as it is made, so that the next round cannot write to it. */
export function collectResults(length: number, resultAt: (i: number) => RValue): ListVector {
  const results = ListVector.build(length, () => NULL);
  const counted = countingNewValues();
  for (let i = 0; i < length; i++) results.set(i, counted(resultAt(i)));
  return results;
}

/** R's `lapply`. As there, the function sees its argument as the code `X[[i]]`, in a scope that binds both. */
export function mapElements(x: RValue, callee: RFunction, extras: Rest<Lazy>, environment: Environment): ListVector {
  const elements = iterable(x);
  const scope = new Environment(environment, [WHOLE], [elements]);
  const call = caller(callee, extras, scope);
  const needsCode = !(callee instanceof Builtin && callee.passing === "values");
  const results = collectResults(elements.length, (i) => {
    if (!needsCode) return call([elementAt(elements, i)]);
    scope.set(POSITION, IntegerVector.of(i + 1));
    return call([fulfilled(ELEMENT, elementAt(elements, i), scope)]);
  });
  if (scope.holders > 0) environment.holders++;
  else scope.releaseValues();
  return results.setAttribute("names", elements.names());
}
