import { COMPARISON_OPERATORS } from "../../kernel/elementwise/operators.ts";
import { isFunction } from "../../language/functions.ts";
import type { Dots } from "../../language/promise.ts";
import { isCallTo, MISSING, RCall, RSymbol, symbol } from "../../language/syntax.ts";
import { CharacterVector } from "../../vector/character.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { ExpressionVector, isAtomic } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { RValue } from "../../vector/value.ts";
import { COUNT, type Output, type Selector, type Step } from "../steps.ts";
import { formOf, stepOf } from "./calls.ts";
import {
  argumentsOf,
  type Context,
  constantOf,
  type Form,
  isStep,
  MAX_INLINED_DEPTH,
  NoForm,
  Planned,
  wholeNumber,
} from "./forms.ts";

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
  const choosesGroups = index.level === "group" && isCallTo(code, ...COMPARISON_OPERATORS);
  if (index.level !== "row" && !choosesGroups) return picked(form, index);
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

/** A condition that is the same for every group chooses its code now. */
function branched(call: RCall, context: Context): Form {
  if (call.args.length !== 3) throw new NoForm();
  const [test, ...ways] = call.args;
  const condition = stepOf(test, context, "constant", "group");
  if (condition.op === "constant") {
    const isTaken =
      condition.value instanceof LogicalVector && condition.value.length === 1 ? condition.value.get(0) : null;
    if (isTaken === null) throw new NoForm();
    return formOf(ways[isTaken ? 0 : 1], context);
  }
  const [yes, no] = ways.map((way) => {
    const locals = new Map(context.locals);
    const step = stepOf(way, { ...context, locals }, "constant", "group");
    // What only some groups assign has no form.
    if ([...locals].some(([name, form]) => context.locals.get(name) !== form)) throw new NoForm();
    return step;
  });
  return { op: "branch", condition, yes, no, level: "group" };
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

export const SPECIAL_FORMS = new Map<string, (call: RCall, context: Context) => Form>([
  ["(", (call, context) => formOf(call.args[0], context)],
  ["{", block],
  ["if", branched],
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
