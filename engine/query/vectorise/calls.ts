import { REDUCTIONS } from "../../kernel/reducing/reduce.ts";
import { WINDOWS } from "../../kernel/windows/windows.ts";
import { promiseArguments } from "../../language/call.ts";
import { evaluate } from "../../language/evaluate.ts";
import { type Builtin, Closure } from "../../language/functions.ts";
import { DOTS, isCallTo, isLanguage, MISSING, RCall, RSymbol, symbol } from "../../language/syntax.ts";
import { isAtomic } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { RValue } from "../../vector/value.ts";
import { builtinCalled, isListCall, knownFunction } from "../inspect-code.ts";
import { mapStep, type Step } from "../steps.ts";
import { ELEMENTWISE } from "./elementwise.ts";
import {
  argumentsOf,
  type Context,
  constantOf,
  type Form,
  isConstantHere,
  isStep,
  MAX_INLINED_DEPTH,
  NoForm,
  Planned,
} from "./forms.ts";
import { SPECIAL_FORMS } from "./special-forms.ts";

export function formOf(code: RValue, context: Context): Form {
  if (code instanceof Planned) return code.form;
  const named = code instanceof RSymbol ? (context.locals.get(code.name) ?? context.variable(code.name)) : undefined;
  if (named) return named;
  if (code instanceof RCall && (isListCall(code) || !isConstantHere(code, context))) return callForm(code, context);
  const value = constantOf(code, context);
  if (!isAtomic(value) || value.length !== 1 || value.names()) throw new NoForm();
  return { op: "constant", value, level: "constant" };
}

export function stepOf(code: RValue, context: Context, ...levels: Step["level"][]): Step {
  const form = formOf(code, context);
  if (isStep(form) && (levels.length === 0 || levels.includes(form.level))) return form;
  throw new NoForm();
}

function callForm(written: RCall, context: Context): Form {
  const call = withDotsSpread(written, context);
  if (call.callee instanceof RSymbol && context.locals.has(call.callee.name)) throw new NoForm();
  if (call.calleeName === "." || (isListCall(call) && builtinCalled(call, context.environment) === "list")) {
    return call.args.map((item, k) => ({ name: call.argumentNames?.[k] ?? "", step: stepOf(item, context) }));
  }
  const name = builtinCalled(call, context.environment);
  if (name === null) return inlined(call, context);
  const special = SPECIAL_FORMS.get(name);
  if (special) return special(call, context);
  if (REDUCTIONS.has(name)) return reduction(name, call, context);
  if (WINDOWS.has(name))
    return { op: "window", name, input: stepOf(argumentsOf(call, "x")[0], context, "row"), level: "row" };
  if (!ELEMENTWISE.has(name)) throw new NoForm();
  const inputs = call.args.map((argument, k) => {
    const isSetting = ELEMENTWISE.get(name)?.(k, call.argumentNames?.[k] ?? "");
    const value = isSetting ? constantOf(argument, context) : null;
    if (value && !isAtomic(value)) throw new NoForm();
    return value
      ? ({ op: "constant", value, level: "constant" } as const)
      : stepOf(argument, context, "constant", "group", "row");
  });
  return mapStep(symbol(name).builtin as Builtin, inputs, call.argumentNames);
}

/** A wrapper function's `...` is the same for every group, so it counts as constants. */
function withDotsSpread(call: RCall, context: Context): RCall {
  if (!call.args.includes(DOTS)) return call;
  const { args, names } = promiseArguments(new RCall(call.callee, [DOTS]), context.environment);
  const at = call.args.indexOf(DOTS);
  const values = args.map((argument) => evaluate(argument, context.environment));
  if (values.some(isLanguage)) throw new NoForm();
  const allNames = (call.argumentNames ?? call.args.map(() => "")).toSpliced(at, 1, ...(names ?? args.map(() => "")));
  return new RCall(call.callee, call.args.toSpliced(at, 1, ...values), allNames);
}

/** The body of the user's own function, with the arguments' forms for its parameters. */
function inlined(call: RCall, context: Context): Form {
  const literal = isCallTo(call.callee, "(") ? call.callee.args[0] : call.callee;
  const isLiteral = isCallTo(literal, "function");
  const callee = isLiteral
    ? evaluate(literal, context.environment)
    : literal instanceof Closure
      ? literal
      : knownFunction(literal, context.environment);
  if (!(callee instanceof Closure) || callee.parameterNames.includes("...") || context.depth >= MAX_INLINED_DEPTH)
    throw new NoForm();
  const inner: Context = {
    environment: callee.environment,
    locals: new Map(isLiteral ? context.locals : []),
    variable: isLiteral ? context.variable : () => undefined,
    depth: context.depth + 1,
  };
  argumentsOf(call, ...callee.parameterNames).forEach((argument, k) => {
    const { name, fallback } = callee.parameters[k];
    if (argument === MISSING && isLanguage(fallback)) throw new NoForm();
    inner.locals.set(name.name, formOf(argument === MISSING ? fallback : argument, context));
  });
  return formOf(callee.body, inner);
}

function reduction(name: string, call: RCall, context: Context): Step {
  const arity = REDUCTIONS.get(name)?.arity ?? 1;
  const takesNaRm = REDUCTIONS.get(name)?.hasNaRm;
  const data = ["x", name === "weighted.mean" ? "w" : "y"].slice(0, arity);
  const matched = argumentsOf(call, ...data, "...", ...(takesNaRm ? ["na.rm"] : []));
  if (matched[arity].length > 0) throw new NoForm();
  const naRm =
    matched[arity + 1] && matched[arity + 1] !== MISSING
      ? constantOf(matched[arity + 1], context)
      : LogicalVector.of(false);
  if (!(naRm instanceof LogicalVector) || naRm.length !== 1 || naRm.isMissing(0)) throw new NoForm();
  const inputs = data.map((_, k) =>
    arity === 1 ? stepOf(matched[k], context, "row", "subset") : stepOf(matched[k], context, "row"),
  );
  return shared({ op: "reduce", name, inputs, naRm: naRm.get(0) === true, level: "group" });
}

type Reduce = Step & { op: "reduce" };

const reductionsOf = new WeakMap<Step, Reduce[]>();

/** A reduction that `j` spells twice is one step. */
function shared(step: Reduce): Reduce {
  const known = reductionsOf.get(step.inputs[0]) ?? [];
  const twin = known.find(
    ({ name, inputs, naRm }) => name === step.name && inputs[1] === step.inputs[1] && naRm === step.naRm,
  );
  if (!twin) reductionsOf.set(step.inputs[0], [...known, step]);
  return twin ?? step;
}
