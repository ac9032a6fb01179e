import { REDUCTIONS } from "../kernel/reduce.ts";
import { WINDOWS } from "../kernel/window.ts";
import { promiseArguments } from "../language/call.ts";
import type { Environment } from "../language/environment.ts";
import { evaluate } from "../language/evaluate.ts";
import { type Builtin, Closure, isFunction } from "../language/functions.ts";
import { matchArguments } from "../language/match-arguments.ts";
import { type Dots, Internal } from "../language/promise.ts";
import { DOTS, isCallTo, isLanguage, MISSING, RCall, RSymbol, symbol } from "../language/syntax.ts";
import { CharacterVector } from "../vector/character.ts";
import { asDouble, isNumberLike } from "../vector/coerce.ts";
import { RError } from "../vector/errors.ts";
import { IntegerVector } from "../vector/integer.ts";
import { ExpressionVector, isAtomic } from "../vector/list.ts";
import { LogicalVector } from "../vector/logical.ts";
import type { RValue } from "../vector/value.ts";
import { builtinCalled, evaluateOutside, isConstant, isListCall, knownFunction } from "./inspect-code.ts";
import { outputName } from "./name-outputs.ts";
import type { Code, GroupsPlan } from "./plan.ts";
import type { NamedColumn, Source } from "./source.ts";
import { COUNT, ELEMENTWISE, mapStep, type Output, type Selector, type Step } from "./steps.ts";

/** One column, or a list of them. */
type Form = Step | readonly Output[];

/** Thrown at code that has to be interpreted group by group. */
class NoForm {}

/** A form standing where code is expected, as the argument that `lapply` passes does. */
class Planned extends Internal {
  constructor(readonly form: Form) {
    super();
  }

  get type(): "planned" {
    return "planned";
  }
}

/** What names mean at a place in `j`, or in a function that it calls. */
interface Context {
  readonly environment: Environment;
  readonly locals: Map<string, Form>;
  /** The meaning of a column or special symbol. Inside a function defined elsewhere there are none. */
  readonly variable: (name: string) => Form | undefined;
  /** How many calls deep this place is. */
  readonly depth: number;
}

const MAX_INLINED_DEPTH = 8;

/** `j` as steps on whole columns, or `null` if it has no such form. */
export function planSteps(
  { code, environment }: Code,
  source: Source,
  groups: GroupsPlan,
  sd: readonly NamedColumn[],
): Output[] | null {
  const known = new Map<string, Form | undefined>();
  const isPerGroup = (side: string): boolean => groups.kind === "each" && side !== "x";
  const meaning = (name: string): Form | undefined => {
    if (name === ".N") return COUNT;
    if (name === ".SD") {
      return sd.map((column) => ({
        name: column.name,
        step: { op: "column", column, level: isPerGroup(column.side) ? "group" : "row" },
      }));
    }
    if (name === ".BY") throw new NoForm();
    if (name === ".GRP" || name === ".NGRP" || groups.names.includes(name))
      return { op: "variable", name, level: "group" };
    const side = name === ".I" ? "x" : source.find(name)?.side;
    return side && { op: "variable", name, level: isPerGroup(side) ? "group" : "row" };
  };
  const variable = (name: string): Form | undefined => {
    if (!known.has(name)) known.set(name, meaning(name));
    return known.get(name);
  };
  try {
    const form = formOf(code, { environment, locals: new Map(), variable, depth: 0 });
    const outputs = isStep(form) ? [{ name: outputName(code), step: form }] : [...form];
    return outputs.length > 0 && haveOneLength(outputs.map(({ step }) => step)) ? outputs : null;
  } catch (error) {
    // The interpreter will raise the same error, if the groups ever reach that code.
    if (error instanceof NoForm || error instanceof RError) return null;
    throw error;
  }
}

function isStep(form: Form): form is Step {
  return !Array.isArray(form);
}

function haveOneLength(steps: readonly Step[]): boolean {
  const long = steps.filter(({ level }) => level === "row" || level === "subset");
  const selectorOf = (step: Step): unknown =>
    step.op !== "subset" ? null : step.selector.kind === "where" ? step.selector : JSON.stringify(step.selector);
  return long.every((step) => selectorOf(step) === selectorOf(long[0]));
}

function formOf(code: RValue, context: Context): Form {
  if (code instanceof Planned) return code.form;
  const named = code instanceof RSymbol ? (context.locals.get(code.name) ?? context.variable(code.name)) : undefined;
  if (named) return named;
  if (code instanceof RCall && (isListCall(code) || !isConstantHere(code, context))) return callForm(code, context);
  const value = constantOf(code, context);
  if (!isAtomic(value) || value.length !== 1 || value.names()) throw new NoForm();
  return { op: "constant", value, level: "constant" };
}

function stepOf(code: RValue, context: Context, ...levels: Step["level"][]): Step {
  const form = formOf(code, context);
  if (isStep(form) && (levels.length === 0 || levels.includes(form.level))) return form;
  throw new NoForm();
}

function isConstantHere(code: RValue, { environment, locals, variable }: Context): boolean {
  const hasPlanned = (part: RValue): boolean =>
    part instanceof Planned || (part instanceof RCall && part.args.some(hasPlanned));
  return !hasPlanned(code) && isConstant(code, environment, (name) => locals.has(name) || variable(name) !== undefined);
}

function constantOf(code: RValue, context: Context): RValue {
  const form =
    code instanceof Planned ? code.form : code instanceof RSymbol ? context.locals.get(code.name) : undefined;
  if (form && isStep(form) && form.op === "constant") return form.value;
  if (code === MISSING || !isConstantHere(code, context)) throw new NoForm();
  return evaluateOutside({ code, environment: context.environment });
}

function wholeNumber(code: RValue, context: Context, fallback: number): number {
  if (code === MISSING) return fallback;
  const value = constantOf(code, context);
  const number = isNumberLike(value) && value.length === 1 ? asDouble(value).values[0] : Number.NaN;
  if (Number.isInteger(number)) return number;
  throw new NoForm();
}

/** The arguments by parameter. One that no listed parameter takes ends the attempt, through the error that it raises. */
function argumentsOf(call: RCall, ...parameters: string[]): RValue[] {
  return matchArguments(parameters, call.args, call.argumentNames, () => "");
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
  return { op: "reduce", name, inputs, naRm: naRm.get(0) === true, level: "group" };
}

/** Applies `change` to a row-level column, or to each column of `.SD`. */
function eachColumn(form: Form, change: (input: Step) => Step): Form {
  const checked = (input: Step): Step => {
    if (input.level !== "row") throw new NoForm();
    return change(input);
  };
  return isStep(form) ? checked(form) : form.map(({ name, step }) => ({ name, step: checked(step) }));
}

/** A column, or `.SD` itself: other lists have no rows to choose from. */
function rowsForm(code: RValue, context: Context): Form {
  const form = formOf(code, context);
  if (isStep(form) || form === context.variable(".SD")) return form;
  throw new NoForm();
}

function picked(form: Form, position: Step): Form {
  return eachColumn(form, (input) => ({ op: "pick", input, position, level: "group" }));
}

function selected(form: Form, selector: Selector): Form {
  return eachColumn(form, (input) => ({ op: "subset", input, selector, level: "subset" }));
}

const FIRST: Step = { op: "constant", value: IntegerVector.of(1), level: "constant" };

function ends(kind: "head" | "tail", fallback: number): (call: RCall, context: Context) => Form {
  return (call, context) => {
    const [x, n] = argumentsOf(call, "x", "n");
    const count = wholeNumber(n, context, fallback);
    if (count < 1) throw new NoForm();
    const form = rowsForm(x, context);
    return count === 1 ? picked(form, kind === "head" ? FIRST : COUNT) : selected(form, { kind, count });
  };
}

function subscripted(call: RCall, context: Context): Form {
  if (call.argumentNames || (call.args.length !== 2 && (call.args.length !== 3 || call.args[2] !== MISSING)))
    throw new NoForm();
  const form = rowsForm(call.args[0], context);
  if (isStep(form) && call.args.length === 3) throw new NoForm();
  const code = call.args[1];
  // In `.SD[i]` a lone name is no column, `!` leaves rows out, and the columns hide the locals.
  if (!isStep(form) && ((code instanceof RSymbol && code.name !== ".N") || context.locals.size > 0)) throw new NoForm();
  const index = stepOf(code, context, "constant", "group", "row");
  if (index.level !== "row" && isCallTo(code, "!")) throw new NoForm();
  if (index.level !== "row") return picked(form, index);
  if (!isStep(form) && isCallTo(code, "!") && !isCallTo(code.args[0], "(", "is.na", "%in%")) throw new NoForm();
  return selected(form, { kind: "where", condition: index, dropsMissing: !isStep(form) });
}

function applied(call: RCall, context: Context): Form {
  const [list, given, rest] = argumentsOf(call, "X", "FUN", "...");
  const items = formOf(list, context);
  if (isStep(items)) throw new NoForm();
  const value = given instanceof RSymbol || given instanceof CharacterVector ? constantOf(given, context) : given;
  const callee =
    value instanceof CharacterVector
      ? symbol(value.toStrings()[0])
      : given instanceof RSymbol && !isFunction(value)
        ? given
        : value;
  const { args, argumentNames } = rest as Dots;
  const names = argumentNames && ["", ...argumentNames];
  return items.map(({ name, step }) => ({
    name,
    step: stepOf(new RCall(callee, [new Planned(step), ...args], names), context),
  }));
}

/** `c()` of lists, or of lists and single values. */
function combined(call: RCall, context: Context): Form {
  const parts = call.args.map((part) => formOf(part, context));
  if (parts.every(isStep)) throw new NoForm();
  return parts.flatMap((part, k): Output[] => {
    const label = call.argumentNames?.[k] ?? "";
    if (isStep(part) && part !== COUNT && !(part.op === "variable" && part.name === ".GRP")) throw new NoForm();
    if (isStep(part)) return [{ name: label, step: part }];
    if (label !== "" && part.some(({ name }) => name === "")) throw new NoForm();
    return part.map(({ name, step }) => ({ name: label === "" ? name : `${label}.${name}`, step }));
  });
}

function block(call: RCall, context: Context): Form {
  for (const statement of call.args.slice(0, -1)) {
    if (!isCallTo(statement, "<-", "=") || !(statement.args[0] instanceof RSymbol)) throw new NoForm();
    const { name } = statement.args[0];
    // A variable of `j` lasts from one group to the next, so one that starts from an outer value carries a total.
    if (context.depth === 0 && !context.variable(name) && usesName(call, name, statement)) throw new NoForm();
    context.locals.set(name, formOf(statement.args[1], context));
  }
  if (call.args.length === 0) throw new NoForm();
  return formOf(call.args[call.args.length - 1], context);
}

/** Whether a block reads `name` before `assignment` has set it. */
function usesName(blockCall: RCall, name: string, assignment: RCall): boolean {
  const mentions = (code: RValue): boolean =>
    code === symbol(name) || (code instanceof RCall && code.args.some(mentions));
  const earlier = blockCall.args.slice(0, blockCall.args.indexOf(assignment) + 1) as RCall[];
  const first = earlier.find((statement) => statement.args[0] === symbol(name)) as RCall;
  return earlier.slice(0, earlier.indexOf(first) + 1).some((statement) => mentions(statement.args[1]));
}

function shifted(call: RCall, context: Context): Form {
  const [x, n, fillCode, typeCode] = argumentsOf(call, "x", "n", "fill", "type");
  const type = typeCode === MISSING ? "lag" : (constantOf(typeCode, context) as CharacterVector).toStrings?.().join();
  const fill = fillCode === MISSING ? null : constantOf(fillCode, context);
  if ((type !== "lag" && type !== "lead") || (fill && (!isAtomic(fill) || fill.length !== 1))) throw new NoForm();
  const lag = wholeNumber(n, context, 1) * (type === "lead" ? -1 : 1);
  return { op: "shift", input: stepOf(x, context, "row"), lag, fill, level: "row" };
}

function columnNamed(name: string, context: Context): Step {
  if (!context.locals.has(name) && !context.variable(name)) throw new NoForm();
  return stepOf(symbol(name), context);
}

function namesGiven(call: RCall, context: Context): readonly string[] {
  const names = constantOf(argumentsOf(call, "x")[0], context);
  if (names instanceof CharacterVector && context.depth === 0) return names.toStrings();
  throw new NoForm();
}

function positions(count: Step): Step {
  if (count !== COUNT) throw new NoForm();
  return { op: "positions", level: "row" };
}

const SPECIAL_FORMS = new Map<string, (call: RCall, context: Context) => Form>([
  ["(", (call, context) => formOf(call.args[0], context)],
  ["{", block],
  ["[", subscripted],
  ["c", combined],
  ["lapply", applied],
  ["head", ends("head", 6)],
  ["tail", ends("tail", 6)],
  ["first", ends("head", 1)],
  ["last", ends("tail", 1)],
  ["shift", shifted],
  ["seq_len", (call, context) => positions(stepOf(argumentsOf(call, "length.out")[0], context))],
  [
    ":",
    (call, context) => positions(stepOf(wholeNumber(call.args[0], context, 0) === 1 ? call.args[1] : MISSING, context)),
  ],
  [
    "length",
    (call, context) => ({
      op: "length",
      input: stepOf(argumentsOf(call, "x")[0], context, "row", "subset"),
      level: "group",
    }),
  ],
  ["mget", (call, context) => namesGiven(call, context).map((name) => ({ name, step: columnNamed(name, context) }))],
  [
    "get",
    (call, context) => {
      const names = namesGiven(call, context);
      return columnNamed(names.length === 1 ? names[0] : "", context);
    },
  ],
  [
    "eval",
    (call, context) => {
      const code = constantOf(argumentsOf(call, "expr")[0], context);
      if (context.depth >= MAX_INLINED_DEPTH) throw new NoForm();
      const deeper = { ...context, depth: context.depth + 1 };
      return formOf(code instanceof ExpressionVector && code.length === 1 ? code.items[0] : code, deeper);
    },
  ],
]);
