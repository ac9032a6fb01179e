import { CharacterVector } from "../vector/character.ts";
import { RError } from "../vector/errors.ts";
import { ListVector } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";
import { scopeFor, writeElement } from "./assign-element.ts";
import { evaluateArgument, fulfilled, invoke, promiseArguments } from "./call.ts";
import { Environment } from "./environment.ts";
import { calleeOf, evaluate } from "./evaluate.ts";
import { Builtin, type RFunction } from "./functions.ts";
import { expressionOf } from "./promise.ts";
import { isCallTo, MISSING, RCall, RSymbol, symbol } from "./syntax.ts";

const TEMPORARY = symbol("*tmp*");
const VALUE = symbol("value");

/** R's `<-`, or with `outward` its `<<-`: binds a name, or replaces a part such as `names(x)[2]`. */
export function assign(target: RValue, value: RValue, environment: Environment, outward = false): void {
  if (target instanceof RCall) {
    value.holders++;
    if (!writeElement(target, value, environment, outward)) update(target, environment, outward, () => value);
    value.holders--;
  } else {
    const name = targetName(target);
    scopeFor(name, environment, outward).set(name, value);
  }
}

function targetName(target: RValue): RSymbol {
  if (target instanceof RSymbol && target !== MISSING) return target;
  if (target instanceof CharacterVector && target.length === 1 && target.get(0)) return symbol(target.toStrings()[0]);
  throw new RError("only a name, or a part of one such as `x[1]` or `names(x)`, can be assigned to");
}

/** Computes a place's new value from a way to read its old one, which it may write in place if `owned`. */
type Change = (read: () => RValue, owned: (old: RValue) => boolean) => RValue;

function update(place: RValue, environment: Environment, outward: boolean, change: Change): void {
  if (!(place instanceof RCall)) {
    const name = targetName(place);
    const scope = scopeFor(name, environment, outward);
    scope.prepareWrite(name);
    const read = (): RValue => evaluate(name, scope);
    scope.set(
      name,
      change(read, (old) => scope.own(name) === old && old.holders === 1),
    );
    return;
  }
  if (place.args.length === 0) throw new RError("a call without arguments cannot be assigned to", place.source);
  update(place.args[0], environment, outward, (readWhole, ownsWhole) => {
    const whole = readWhole();
    const owned = ownsWhole(whole);
    const part = change(
      () => readPart(place, whole, environment),
      (old) => old.holders === 1 && isCallTo(place, "$", "[[") && holdsParts(whole, owned),
    );
    return replacePart(place, whole, owned, part, environment);
  });
}

/** Whether what `$` takes from `whole` is held by it, with no other way to reach it. */
function holdsParts(whole: RValue, owned: boolean): boolean {
  return whole instanceof Environment || (owned && whole instanceof ListVector && !whole.hasClass());
}

function readPart(place: RCall, whole: RValue, environment: Environment): RValue {
  if (whole instanceof Environment && whole.label !== "base") whole.prepareWrite(TEMPORARY);
  const subject = fulfilled(TEMPORARY, whole, environment);
  const part = evaluate(new RCall(place.callee, [subject, ...place.args.slice(1)], place.argumentNames), environment);
  whole.holders--;
  return part;
}

const setterCalls = new WeakMap<RCall, RCall>();

/** For `f(x, a)`, the call `` `f<-`(`*tmp*`, a, value = value) ``. */
function setterCallOf(place: RCall): RCall {
  let call = setterCalls.get(place);
  if (!call) {
    const setterName = (name: RValue): RSymbol => symbol(`${targetName(name).name}<-`);
    const { callee } = place;
    const setter = isCallTo(callee, "::", ":::")
      ? new RCall(callee.callee, [callee.args[0], setterName(callee.args[1])])
      : setterName(callee);
    const selectors = isCallTo(place, "$", "@") ? [memberName(place.args[1])] : place.args.slice(1);
    const names = [...(place.argumentNames ?? place.args.map(() => "")), "value"];
    call = new RCall(setter, [TEMPORARY, ...selectors, VALUE], names);
    setterCalls.set(place, call);
  }
  return call;
}

/** The name after `$`, as text. */
export function memberName(member: RValue): CharacterVector {
  return CharacterVector.of(targetName(expressionOf(member)).name);
}

/** A builtin setter writes in place exactly if `whole` has one holder, so an unowned one gets more meanwhile. */
function replacePart(place: RCall, whole: RValue, owned: boolean, part: RValue, environment: Environment): RValue {
  const call = setterCallOf(place);
  const setter = calleeOf(call, environment);
  const extraHolders = owned ? 0 : 2;
  whole.holders += extraHolders;
  part.holders++;
  const direct = setter instanceof Builtin && setter.passing === "values" && !whole.hasClass() && !call.spreadsDots;
  const replaced = direct
    ? setter.run([whole, ...selectorValues(call, whole, environment), part], call.argumentNames, environment, call)
    : callSetter(setter, call, whole, part, environment);
  whole.holders -= extraHolders;
  part.holders--;
  return replaced;
}

function selectorValues(call: RCall, whole: RValue, environment: Environment): RValue[] {
  const values: RValue[] = [];
  whole.holders++;
  for (let i = 1; i < call.args.length - 1; i++) values.push(evaluateArgument(call.args[i], environment));
  // In `x[x] <- 0L` the selector must not change while it is read.
  if (!values.includes(whole)) whole.holders--;
  return values;
}

function callSetter(setter: RFunction, call: RCall, whole: RValue, part: RValue, environment: Environment): RValue {
  const { args, names } = promiseArguments(call, environment);
  const passed = [fulfilled(TEMPORARY, whole, environment), ...args.slice(1, -1), fulfilled(VALUE, part, environment)];
  return invoke(setter, passed, names, environment, call, null);
}
