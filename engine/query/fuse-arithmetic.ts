import {
  type ArithmeticOperator,
  type Formula,
  formulaKernel,
  type Numbers,
} from "../kernel/elementwise/operators.kernel.ts";
import { partsFor } from "../kernel/parts.ts";
import { borrow } from "../kernel/scratch.ts";
import type { Environment } from "../language/environment.ts";
import { RCall, RSymbol } from "../language/syntax.ts";
import { isNumberLike } from "../vector/coerce.ts";
import { DoubleVector } from "../vector/double.ts";
import type { RValue } from "../vector/value.ts";
import { builtinCalled } from "./inspect-code.ts";

const OPERATORS = ["+", "-", "*", "/", "^"];

/**
 * Calculates arithmetic such as `a * b + c / 2` on long columns in one pass. `null` for any other code, and for
 * formulas with a class, an attribute or a step in integers, which may overflow.
 */
export function fusedArithmetic(code: RValue, scope: Environment, rowCount: number): DoubleVector | null {
  if (partsFor(rowCount) === 1) return null;
  let hasColumn = false;
  const termOf = (part: RValue): Formula | Numbers | null => {
    if (part instanceof RCall) return formulaOf(part);
    const value = part instanceof RSymbol ? scope.own(part) : part;
    if (!value || !isNumberLike(value) || value.attributes || (value.length !== 1 && value.length !== rowCount))
      return null;
    hasColumn ||= value.length === rowCount;
    return value.values;
  };
  const formulaOf = (call: RCall): Formula | Numbers | null => {
    const name = builtinCalled(call, scope) ?? "";
    if (name === "(" && call.args.length === 1) return termOf(call.args[0]);
    const left = OPERATORS.includes(name) && call.args.length === 2 && termOf(call.args[0]);
    const right = left && termOf(call.args[1]);
    if (!left || !right || (name !== "/" && name !== "^" && left instanceof Int32Array && right instanceof Int32Array))
      return null;
    return { operator: name as ArithmeticOperator, left, right };
  };
  const formula = code instanceof RCall && formulaOf(code);
  if (!formula || !("operator" in formula) || !hasColumn) return null;
  const result = borrow(Float64Array, rowCount);
  formulaKernel({ formula, result }, partsFor(rowCount));
  return new DoubleVector(result);
}
