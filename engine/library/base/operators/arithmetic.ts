import {
  type ArithmeticOperator,
  arithmetic,
  negate,
  scalarArithmetic,
} from "../../../kernel/elementwise/arithmetic.ts";
import { describe } from "../../../language/describe.ts";
import { dispatchOperator } from "../../../language/dispatch.ts";
import type { Builtin } from "../../../language/functions.ts";
import { keepAttributes, keepShape } from "../../../vector/attributes.ts";
import { asInteger, isNumberLike } from "../../../vector/coerce.ts";
import { ComplexVector } from "../../../vector/complex.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, primitive } from "../../define.ts";
import { concluded, intermediatesOf } from "./intermediates.ts";
import { checkConformable, checkOperandCount, keepOperandAttributes } from "./operands.ts";

const OPERATORS = ["+", "-", "*", "/", "^", "%%", "%/%"] as const;

/** What an arithmetic operator does when no method applies. */
export function applyArithmetic(operator: ArithmeticOperator, left: RValue, right: RValue, spent?: Vector): Vector {
  const a = numericOperand(operator, left);
  const b = numericOperand(operator, right);
  checkConformable(operator, a, b);
  return keepOperandAttributes(arithmetic(operator, a, b, spent), a, b);
}

function applySign(operator: ArithmeticOperator, operand: RValue): Vector {
  if (operand === NULL) throw new RError(`\`${operator}\` needs numbers, not NULL`);
  const numbers = numericOperand(operator, operand);
  if (numbers instanceof LogicalVector)
    return keepShape(operator === "-" ? negate(numbers) : asInteger(numbers), numbers);
  return operator === "-" ? keepAttributes(negate(numbers), numbers) : numbers;
}

function numericOperand(operator: ArithmeticOperator, operand: RValue): Vector {
  if (isNumberLike(operand) || operand instanceof Integer64Vector || operand instanceof ComplexVector) return operand;
  if (operand === NULL) return IntegerVector.from([]);
  const remedy = operator === "+" ? "paste0() joins text, and as.numeric() converts it" : "as.numeric() converts text";
  const hint = operand.type === "character" ? `: ${remedy}` : "";
  throw new RError(`\`${operator}\` needs numbers, not ${describe(operand)}${hint}`);
}

function defineOperator(operator: ArithmeticOperator): Builtin {
  const fewestOperands = operator === "+" || operator === "-" ? 1 : 2;
  return primitive(operator, "values", (operands, _names, environment, call) => {
    const scalar = operands.length === 2 && scalarArithmetic(operator, operands[0], operands[1]);
    if (scalar) return scalar;
    checkOperandCount(operator, operands, fewestOperands);
    const [left, right] = operands;
    const dispatched =
      (left.hasClass() || right?.hasClass()) && dispatchOperator(operator, operands, environment, call);
    if (dispatched || !right) return dispatched || applySign(operator, left);
    const intermediates = intermediatesOf(operands, call);
    return concluded(applyArithmetic(operator, left, right, intermediates[0]), intermediates);
  });
}

export const builtins: Definitions = OPERATORS.map(defineOperator);
