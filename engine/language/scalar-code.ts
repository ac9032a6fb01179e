import { type ArithmeticOperator, calculate } from "../kernel/elementwise/arithmetic.ts";
import { type ComparisonOperator, holds } from "../kernel/elementwise/compare.ts";
import { COMPARISON_OPERATORS } from "../kernel/elementwise/operators.ts";
import { DoubleVector } from "../vector/double.ts";
import { IntegerVector } from "../vector/integer.ts";
import { FALSE, LogicalVector, TRUE } from "../vector/logical.ts";
import { MAX_INTEGER, NA_INTEGER } from "../vector/missing.ts";
import type { RValue } from "../vector/value.ts";
import { Vector } from "../vector/vector.ts";
import type { Environment } from "./environment.ts";
import { findFunction, force, isOmitted } from "./evaluate.ts";
import { RPromise } from "./promise.ts";
import { MISSING, RCall, RSymbol, type ScalarCode } from "./syntax.ts";

// Loops and by-group functions live on code such as `total + x[i] * 2`. Once it has run twice, such code is turned
// into functions over plain JS numbers, which make no vector for the steps in between. They only read variables,
// so whenever they meet anything but a plain number they give NaN, and the evaluator starts over in the usual way.

const LOGICAL = 0;
const INTEGER = 1;
const DOUBLE = 2;
const GIVE_UP = Number.NaN;

/** The R type of the number that was given last. */
let type = DOUBLE;

/** How many more failures than successes a call may have before it is left to the evaluator for good. */
const PATIENCE = 8;

/** The value of a call, if it is arithmetic on single numbers. */
export function tryScalarCode(call: RCall, environment: Environment): RValue | undefined {
  if (call.scalarCode === undefined) {
    if (++call.scalarScore < 2) return undefined;
    call.scalarCode = compile(call, 0);
  }
  if (call.scalarCode === null) return undefined;
  const number = call.scalarCode(environment);
  if (Number.isNaN(number)) {
    if (--call.scalarScore < -PATIENCE) call.scalarCode = null;
    return undefined;
  }
  if (call.scalarScore < PATIENCE) call.scalarScore++;
  if (type === LOGICAL) return number ? TRUE : FALSE;
  return type === DOUBLE ? DoubleVector.of(number) : IntegerVector.of(number);
}

/** The position, from 0, that an index selects if it is one plain number. Otherwise NaN. */
export function scalarIndex(code: RValue, environment: Environment): number {
  const value =
    code instanceof RCall ? tryScalarCode(code, environment) : isVariable(code) ? variable(code, environment) : code;
  const index = element(value, 0, 1);
  return type === LOGICAL ? GIVE_UP : Math.floor(index) - 1;
}

/** Element `i` of a vector without attributes. `length`, if given, is the length that it must have. */
function element(value: RValue | undefined, i: number, length = -1): number {
  if (value instanceof DoubleVector) {
    type = DOUBLE;
    const { values } = value;
    return value.attributes === null && i < values.length && (length < 0 || values.length === length)
      ? values[i]
      : GIVE_UP;
  }
  if (value instanceof IntegerVector) type = INTEGER;
  else if (value instanceof LogicalVector) type = LOGICAL;
  else return GIVE_UP;
  const { values } = value;
  const fits = value.attributes === null && i < values.length && (length < 0 || values.length === length);
  return fits && values[i] !== NA_INTEGER ? values[i] : GIVE_UP;
}

/** Forcing an argument is safe, as the evaluator would force the same ones in the same order. */
function variable(name: RSymbol, environment: Environment): RValue | undefined {
  const binding = environment.lookUp(name);
  if (!(binding instanceof RPromise)) return binding;
  return binding.value ?? (isOmitted(binding) ? undefined : force(binding));
}

const isVariable = (code: RValue): code is RSymbol =>
  code instanceof RSymbol && code !== MISSING && code.dotsPosition === 0;
const MAX_DEPTH = 32;

function compile(code: RValue, depth: number): ScalarCode | null {
  if (isVariable(code)) return (environment) => element(variable(code, environment), 0, 1);
  if (!(code instanceof RCall)) {
    const number = element(code, 0, 1);
    const own = type;
    if (Number.isNaN(number)) return null;
    return () => {
      type = own;
      return number;
    };
  }
  const name = code.callee;
  if (!(name instanceof RSymbol) || code.argumentNames || code.args.length > 2 || depth > MAX_DEPTH) return null;
  const run = compileCall(name.name, code.args, depth + 1);
  if (!run) return null;

  return (environment) =>
    name.everBound && findFunction(name, environment) !== name.builtin ? GIVE_UP : run(environment);
}

function compileCall(name: string, [first, second]: readonly RValue[], depth: number): ScalarCode | null {
  if (name === "length" && isVariable(first) && !second) return lengthOf(first);
  if ((name === "[" || name === "[[") && isVariable(first) && second) {
    const index = compile(second, depth);
    return index && subscript(first, index);
  }
  const combine = second ? BINARY.get(name) : undefined;
  const apply = first && !second ? UNARY.get(name) : undefined;
  const left = (combine || apply) && compile(first, depth);
  if (!left) return null;
  if (apply) return (environment) => apply(left(environment));
  const right = compile(second, depth);
  return right && combine ? combine(left, right) : null;
}

function lengthOf(name: RSymbol): ScalarCode {
  return (environment) => {
    const value = variable(name, environment);
    type = INTEGER;
    return value instanceof Vector && !value.hasClass() ? value.length : GIVE_UP;
  };
}

function subscript(name: RSymbol, index: ScalarCode): ScalarCode {
  return (environment) => {
    const value = variable(name, environment);
    // A method may never evaluate the index at all.
    if (value === undefined || value.attributes !== null) return GIVE_UP;
    const position = index(environment);
    return position >= 1 && type !== LOGICAL ? element(value, Math.floor(position) - 1) : GIVE_UP;
  };
}

function arithmetic(operator: ArithmeticOperator): (left: ScalarCode, right: ScalarCode) => ScalarCode {
  const keepsIntegers = operator !== "/" && operator !== "^";
  return (left, right) => (environment) => {
    const a = left(environment);
    if (Number.isNaN(a)) return GIVE_UP;
    const leftType = type;
    const number = calculate(operator, a, right(environment));
    type = keepsIntegers && leftType !== DOUBLE && type !== DOUBLE ? INTEGER : DOUBLE;
    // Adding 0 turns the negative zero, which integers lack, into a plain one.
    return type === DOUBLE ? number : Math.abs(number) <= MAX_INTEGER ? number + 0 : GIVE_UP;
  };
}

function comparison(operator: ComparisonOperator): (left: ScalarCode, right: ScalarCode) => ScalarCode {
  return (left, right) => (environment) => {
    const a = left(environment);
    const b = Number.isNaN(a) ? GIVE_UP : right(environment);
    type = LOGICAL;
    return Number.isNaN(b) ? GIVE_UP : Number(holds(operator, a, b));
  };
}

function shortCircuit(decisive: number): (left: ScalarCode, right: ScalarCode) => ScalarCode {
  return (left, right) => (environment) => {
    const a = truth(left(environment));
    return a === decisive || Number.isNaN(a) ? a : truth(right(environment));
  };
}

function truth(number: number): number {
  type = LOGICAL;
  return Number.isNaN(number) ? GIVE_UP : Number(number !== 0);
}

/** For what gives integers for integers and logicals. */
function signed(number: number): number {
  if (type === DOUBLE) return number;
  type = INTEGER;
  return number + 0;
}

function double(number: number): number {
  type = DOUBLE;
  return number;
}

const BINARY = new Map<string, (left: ScalarCode, right: ScalarCode) => ScalarCode>([
  ...(["+", "-", "*", "/", "^", "%%", "%/%"] as const).map((operator) => [operator, arithmetic(operator)] as const),
  ...COMPARISON_OPERATORS.map((operator) => [operator, comparison(operator)] as const),
  ["&&", shortCircuit(0)],
  ["||", shortCircuit(1)],
]);

const UNARY = new Map<string, (number: number) => number>([
  ["(", (number) => number],
  ["!", (number) => 1 - truth(number)],
  ["-", (number) => signed(-number)],
  ["abs", (number) => signed(Math.abs(number))],
  ["sqrt", (number) => double(Math.sqrt(number))],
]);
