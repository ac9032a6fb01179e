import { callBuiltin } from "../../../language/call.ts";
import { dispatchedGeneric } from "../../../language/dispatch.ts";
import type { Builtin, NativeFunction } from "../../../language/functions.ts";
import type { ArgumentNames } from "../../../language/syntax.ts";
import { keepKind, keepShape } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger, isNumberLike } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { makeDifftime } from "../../../vector/time.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, defineMethod, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { callWithRest } from "../../pass-on.ts";
import { replace, replaceElement } from "../subscript/replace.ts";
import { toDates, toTimes } from "./convert.ts";
import { amountsIn, isDifftime, unitsOf } from "./difftime.ts";
import { compact, fieldsOf, isDate, plainNumbers, zoneNameOf } from "./kinds.ts";
import { meaningless } from "./operators.ts";

// Dates, times and their differences are numbers underneath. Each method here converts the other arguments to
// the kind of the first, lets the default work on the numbers, and gives the result that kind.

const isStoredWhole = (model: RValue): boolean => model.inherits("IDate") || model.inherits("ITime");

/** The numbers that stand for `value` in a vector of the kind of `model`. */
function numbersLike(model: RValue, value: RValue): RValue {
  if (value === NULL) return value;
  let converted = value;
  if (isDifftime(model)) converted = isDifftime(value) ? amountsIn(value, unitsOf(model)) : value;
  else if (model.inherits("ITime")) converted = value.inherits("ITime") ? value : callBuiltin("as.ITime", [value]);
  else if (value.hasClass() || !isNumberLike(value) || isFactor(value))
    converted = isDate(model) ? toDates(value) : toTimes(value);
  return keepShape((isStoredWhole(model) ? asInteger(converted) : converted).withAttributes(null), converted);
}

function ofKind(numbers: RValue, model: RValue): RValue {
  const isEndless = (): boolean =>
    numbers instanceof DoubleVector && numbers.values.some((each) => Math.abs(each) === Infinity);
  const stored = isStoredWhole(model) && !isEndless() ? asInteger(numbers) : numbers;
  return keepShape(keepKind(stored.withAttributes(null), model), numbers);
}

const OPTIONS = new Set(["na.rm", "finite", "recursive", "use.names"]);

function onNumbers(generic: string, args: readonly RValue[], names: ArgumentNames): RValue {
  const isOption = (i: number): boolean => OPTIONS.has(names?.[i] ?? "");
  const operands = args.filter((each, i) => !isOption(i) && each !== NULL).map(compact);
  if (operands.length === 0) return callBuiltin(generic, args, names);
  let [model] = operands;
  if (isDifftime(model) && operands.some((each) => isDifftime(each) && unitsOf(each) !== unitsOf(model)))
    model = makeDifftime(amountsIn(model, "secs"), "secs");
  if (generic === "c" && operands.some((each) => zoneNameOf(each) !== zoneNameOf(model)))
    model = model.withAttribute("tzone", null);
  const numbers = args.map((each, i) => (isOption(i) ? each : numbersLike(model, each)));
  return ofKind(callBuiltin(generic, numbers, names), model);
}

const method = (name: string, run: NativeFunction): Builtin => primitive(name, "values", run, { method: true });

function methodsFor(className: string): Builtin[] {
  const setter = (generic: string, write: typeof replace): Builtin =>
    method(`${generic}.${className}`, ([x, ...rest]) =>
      write(x, rest.slice(0, -1), numbersLike(x, rest.at(-1) ?? NULL)),
    );
  return [
    method(`c.${className}`, (args, names) => onNumbers("c", args, names)),
    ...["mean", "median"].map((generic) =>
      defineMethod(generic, className, { x: arg.value, "...": arg.dots }, ({ x, "...": rest }) =>
        ofKind(callWithRest(generic, [plainNumbers(x)], rest), x),
      ),
    ),
    setter("[<-", replace),
    setter("[[<-", replaceElement),
  ];
}

const summary: NativeFunction = (args, names) => {
  const generic = dispatchedGeneric();
  // An IDate cannot hold the Inf that is the least of nothing.
  if (
    args[0].inherits("IDate") &&
    ["min", "max"].includes(generic) &&
    args.every((each, i) => each.length === 0 || names?.[i] === "na.rm")
  )
    return keepKind(IntegerVector.of(null), args[0]);
  if (["min", "max", "range"].includes(generic) || (generic === "sum" && isDifftime(args[0])))
    return onNumbers(generic, args, names);
  throw meaningless(generic, args[0]);
};

function differences(x: Vector, lag: number, order: number): RValue {
  if (lag < 1 || order < 1) throw new RError("`lag` and `differences` in diff() must be 1 or more");
  let rest = x;
  for (let round = 0; round < Math.min(order, x.length + 1); round++) {
    const count = Math.max(0, rest.length - lag);
    const part = (start: number): RValue =>
      keepKind(rest.slice(start, start + count), rest).setAttribute("names", rest.names()?.slice(start, start + count));
    rest = callBuiltin("-", [part(rest.length - count), part(0)]) as Vector;
  }
  return rest;
}

/** A POSIXlt is a list of fields that acts as a vector of times, so it does whatever its POSIXct does. */
function viaCompact(generic: string, keepsClass: boolean): Builtin {
  return method(`${generic}.POSIXlt`, ([x, ...rest], names) => {
    if (
      generic.startsWith("[[") &&
      rest[0] instanceof CharacterVector &&
      x.nameList()?.includes(rest[0].toStrings()[0])
    ) {
      return generic === "[[" ? callBuiltin(".subset2", [x, rest[0]]) : replaceElement(x, [rest[0]], rest[1]);
    }
    const value = callBuiltin(generic, [compact(x), ...rest], names);
    return keepsClass ? fieldsOf(value) : value;
  });
}

export const builtins: Definitions = [
  ...["Date", "POSIXct", "difftime", "ITime"].flatMap(methodsFor),
  ...["Date", "POSIXct", "difftime"].map((className) => method(`Summary.${className}`, summary)),
  ...["Date", "POSIXt", "difftime"].map((className) =>
    defineMethod("diff", className, { x: arg.vector, lag: arg.count.or(1), differences: arg.count.or(1) }, (given) =>
      differences(compact(given.x) as Vector, given.lag, given.differences),
    ),
  ),

  ..."[ [[ [<- [[<- c rep rev sort unique mean median length<- names<-"
    .split(" ")
    .map((generic) => viaCompact(generic, true)),
  ..."names lengths is.na anyNA is.finite as.double as.integer as.list xtfrm duplicated summary as.data.frame"
    .split(" ")
    .map((generic) => viaCompact(generic, false)),
  method("length.POSIXlt", ([x]) => callBuiltin("length", [callBuiltin(".subset2", [x, CharacterVector.of("year")])])),
  method("Summary.POSIXlt", (args, names) => fieldsOf(onNumbers(dispatchedGeneric(), args, names))),
];
