import { type ArithmeticOperator, arithmetic, negate, scalarArithmetic } from "../../../kernel/arithmetic.ts";
import { describe } from "../../../language/describe.ts";
import { dispatchOperator } from "../../../language/dispatch.ts";
import type { Builtin } from "../../../language/functions.ts";
import { DOTS, isCallTo, type RCall } from "../../../language/syntax.ts";
import { keepAttributes, keepShape } from "../../../vector/attributes.ts";
import { asInteger, isNumberLike } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, primitive } from "../../define.ts";
import { checkConformable, checkOperandCount, keepOperandAttributes } from "./operands.ts";

const OPERATORS = ["+", "-", "*", "/", "^", "%%", "%/%"] as const;

/** What an arithmetic operator does when no method applies. */
export function applyArithmetic(operator: ArithmeticOperator, left: RValue, right: RValue, spent?: Vector): Vector {
  const a = numericOperand(operator, left);
  const b = numericOperand(operator, right);
  checkConformable(operator, a, b);
  const result = arithmetic(operator, a, b, spent);
  if (result.length >= MIN_REUSED_LENGTH) madeHere.add(result);
  return keepOperandAttributes(result, a, b);
}

const MIN_REUSED_LENGTH = 1 << 12;
const madeHere = new WeakSet<RValue>();

/** In `a * b + c`, the product: only this call holds it, so the sum can be written over it. */
function intermediateOf(operands: readonly RValue[], call: RCall): Vector | undefined {
  if (call.args.includes(DOTS)) return undefined;
  const isIntermediate = (operand: RValue, k: number): operand is Vector =>
    madeHere.has(operand) &&
    operand.holders === 1 &&
    !(operand as Vector).sharesStorage &&
    isCallTo(call.args[k], "(", ...OPERATORS);
  return operands.find(isIntermediate);
}

function applySign(operator: ArithmeticOperator, operand: RValue): Vector {
  if (operand === NULL) throw new RError(`\`${operator}\` needs numbers, not NULL`);
  const numbers = numericOperand(operator, operand);
  if (numbers instanceof LogicalVector)
    return keepShape(operator === "-" ? negate(numbers) : asInteger(numbers), numbers);
  return operator === "-" ? keepAttributes(negate(numbers), numbers) : numbers;
}

function numericOperand(operator: ArithmeticOperator, operand: RValue): Vector {
  if (isNumberLike(operand) || operand instanceof Integer64Vector) return operand;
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
    return (
      dispatched ||
      (right ? applyArithmetic(operator, left, right, intermediateOf(operands, call)) : applySign(operator, left))
    );
  });
}

export const builtins: Definitions = OPERATORS.map(defineOperator);
