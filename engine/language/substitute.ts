import { ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";
import { Dots, expressionOf } from "./promise.ts";
import { DOTS, MISSING, RCall, RSymbol } from "./syntax.ts";

/** R's `substitute`: replaces each name that `bindingOf` knows, a promise by its code and `...` by its arguments. */
export function substitute(expression: RValue, bindingOf: (name: RSymbol) => RValue | undefined): RValue {
  if (expression instanceof RSymbol) {
    const binding = expression === MISSING ? undefined : bindingOf(expression);
    return binding === undefined || binding instanceof Dots ? expression : expressionOf(binding);
  }
  if (!(expression instanceof RCall)) return expressionOf(expression);
  const spread = expression.callee === DOTS ? bindingOf(DOTS) : undefined;
  // The idiom `substitute(...())` lists the code of each argument.
  if (spread instanceof Dots)
    return spread.length === 0 ? NULL : ListVector.named(spread.args.map(expressionOf), spread.argumentNames);
  const args: RValue[] = [];
  const names: string[] = [];
  expression.args.forEach((argument, position) => {
    const dots = argument === DOTS ? bindingOf(DOTS) : undefined;
    if (dots instanceof Dots) {
      dots.args.forEach((each, i) => {
        args.push(expressionOf(each));
        names.push(dots.argumentNames?.[i] ?? "");
      });
    } else {
      args.push(substitute(argument, bindingOf));
      names.push(expression.argumentNames?.[position] ?? "");
    }
  });
  return rebuilt(expression, substitute(expression.callee, bindingOf), args, names);
}

/** A call like `original` with other parts. It keeps the source range while the parts still line up with it. */
export function rebuilt(
  original: RCall,
  callee: RValue,
  args: readonly RValue[],
  names: readonly string[] | null = original.argumentNames,
): RCall {
  const source = args.length === original.args.length ? original.source : null;
  const call = new RCall(callee, args, names?.some((name) => name !== "") ? names : null, source);
  call.attributes = original.attributes;
  return call;
}
