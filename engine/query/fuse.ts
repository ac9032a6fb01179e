import { type Condition, calculateFormula, type Term } from "../kernel/elementwise/formula.kernel.ts";
import { type ArithmeticOperator, type ComparisonOperator, isComparison } from "../kernel/elementwise/operators.ts";
import { partsFor } from "../kernel/parts.ts";
import { findMethod } from "../language/dispatch.ts";
import type { Environment } from "../language/environment.ts";
import { Closure } from "../language/functions.ts";
import { isCallTo, RCall, RSymbol, symbol } from "../language/syntax.ts";
import { textAttribute } from "../vector/attributes.ts";
import { CharacterVector } from "../vector/character.ts";
import { isNumberLike } from "../vector/coerce.ts";
import { DoubleVector } from "../vector/double.ts";
import { LogicalVector } from "../vector/logical.ts";
import type { RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import { builtinCalled, evaluateOutside, isConstant } from "./inspect-code.ts";
import type { ColumnScope } from "./scope.ts";

// Code on long columns as one expression for a kernel, which then needs no vector for any partial result.

const ARITHMETIC = ["+", "-", "*", "/", "^"];
const TIME_CLASSES = ["Date", "IDate", "POSIXct", "POSIXt"];

/** The value of arithmetic such as `a * b + c / 2`, or `null` for any other code. */
export function fusedArithmetic(code: RValue, scope: ColumnScope, rowCount: number): DoubleVector | null {
  if (partsFor(rowCount) === 1 || !isCallTo(code, "(", ...ARITHMETIC)) return null;
  const fuser = new Fuser(scope, rowCount);
  const term = fuser.term(code);
  return term && !ArrayBuffer.isView(term) && fuser.hasColumn
    ? new DoubleVector(calculateFormula(term, rowCount))
    : null;
}

/** For a condition such as `a > 1 & !is.na(b)`, or `null` for any other code. */
export function fusedCondition(code: RValue, scope: ColumnScope, rowCount: number): Condition | null {
  if (partsFor(rowCount) === 1) return null;
  const fuser = new Fuser(scope, rowCount);
  const condition = fuser.condition(code);
  return fuser.hasColumn ? condition : null;
}

/** Each method gives `null` where R would do more than work on bare numbers. */
class Fuser {
  hasColumn = false;
  private readonly constants = new Map<RValue, RValue>();

  constructor(
    private readonly scope: ColumnScope,
    private readonly rowCount: number,
  ) {}

  /** A step in integers is left out, as it may overflow. */
  term(code: RValue): Term | null {
    const value = this.operand(code);
    if (value) return isNumberLike(value) && !value.attributes ? value.values : null;
    const [name, args] = this.called(code);
    if (name === "(") return this.term(args[0]);
    const left = ARITHMETIC.includes(name) && args.length === 2 && this.term(args[0]);
    const right = left && this.term(args[1]);
    if (!left || !right) return null;
    const isInIntegers = name !== "/" && name !== "^" && left instanceof Int32Array && right instanceof Int32Array;
    return isInIntegers ? null : { operator: name as ArithmeticOperator, left, right };
  }

  condition(code: RValue): Condition | null {
    const value = this.operand(code);
    if (value) return value instanceof LogicalVector && !value.attributes && value.length > 1 ? value.values : null;
    const [name, args] = this.called(code);
    if (args.length === 1) return this.unary(name, args[0]);
    if (args.length !== 2) return null;
    if (isComparison(name)) return this.comparison(name, args[0], args[1]);
    if (name === "%between%") return this.range(args[0], this.constant(args[1]));
    if (name !== "&" && name !== "|") return null;
    const left = this.condition(args[0]);
    const right = left && this.condition(args[1]);
    return left && right && { operator: name, left, right };
  }

  private unary(name: string, code: RValue): Condition | null {
    if (name === "(") return this.condition(code);
    const flags = name === "!" && this.condition(code);
    if (flags) return { operator: "!", operand: flags };
    const numbers = name === "is.na" && this.term(code);
    return numbers ? { operator: "is.na", operand: numbers } : null;
  }

  private comparison(operator: ComparisonOperator, leftCode: RValue, rightCode: RValue): Condition | null {
    const [a, b] = [this.operand(leftCode), this.operand(rightCode)];
    if (a && b && isNumberLike(a) && isNumberLike(b) && this.areTimesAlike(operator, a, b)) {
      return { operator, left: a.values, right: b.values };
    }
    if (
      a instanceof CharacterVector &&
      b instanceof CharacterVector &&
      b.length === 1 &&
      !a.attributes &&
      !b.attributes
    ) {
      const { codes, dictionary } = a.coded();
      return operator === "==" || operator === "!="
        ? { operator, left: codes, right: b.codesFoundIn(dictionary) }
        : null;
    }
    const left = this.term(leftCode);
    const right = left && this.term(rightCode);
    return left && right && { operator, left, right };
  }

  /** A missing bound means none, and is left to the function. */
  private range(code: RValue, bounds: RValue | null): Condition | null {
    const x = this.operand(code);
    if (!x || x instanceof LogicalVector || !bounds || !isNumberLike(bounds) || bounds.attributes) return null;
    const operand = bounds.length === 2 && !bounds.hasMissing() && this.term(code);
    return operand ? { operator: "between", operand, lower: bounds.values[0], upper: bounds.values[1] } : null;
  }

  private areTimesAlike(operator: string, a: Vector, b: Vector): boolean {
    const isTime = (value: Vector): boolean =>
      value.hasClass() &&
      value.classes().every((name) => TIME_CLASSES.includes(name)) &&
      !(findMethod(operator, value.classes(), this.scope, "Ops")?.callee instanceof Closure);
    const scaleOf = (value: Vector): string => `${value.classes().at(-1)} ${textAttribute(value, "tzone")}`;
    return isTime(a) && isTime(b) && scaleOf(a) === scaleOf(b);
  }

  /** A column, or a constant that has one element or one for each row. */
  private operand(code: RValue): RValue | null {
    const value = (code instanceof RSymbol && this.scope.own(code)) || this.constant(code);
    if (!value || (value.length !== 1 && value.length !== this.rowCount)) return null;
    this.hasColumn ||= value.length === this.rowCount;
    return value;
  }

  private constant(code: RValue): RValue | null {
    const environment = this.scope.parent as Environment;
    const isColumn = (name: string): boolean => this.scope.own(symbol(name)) !== undefined;
    if (!this.constants.has(code) && isConstant(code, environment, isColumn))
      this.constants.set(code, evaluateOutside({ code, environment }));
    return this.constants.get(code) ?? null;
  }

  private called(code: RValue): [name: string, args: readonly RValue[]] {
    return code instanceof RCall && !code.argumentNames ? [builtinCalled(code, this.scope) ?? "", code.args] : ["", []];
  }
}
