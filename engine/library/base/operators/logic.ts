import { scalarOf } from "../../../kernel/elementwise/arithmetic.ts";
import { type LogicOperator, logic, not } from "../../../kernel/elementwise/logic.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { dispatchOperator } from "../../../language/dispatch.ts";
import type { Builtin } from "../../../language/functions.ts";
import { keepAttributes, keepShape } from "../../../vector/attributes.ts";
import { asLogical, isNumberLike } from "../../../vector/coerce.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import { FALSE, LogicalVector, TRUE } from "../../../vector/logical.ts";
import { RawVector } from "../../../vector/raw.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { concluded, intermediatesOf } from "./intermediates.ts";
import { checkConformable, checkOperandCount, keepOperandShape } from "./operands.ts";

const BITWISE: Record<LogicOperator, (a: number, b: number) => number> = {
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  xor: (a, b) => a ^ b,
};

/** What `&`, `|` and `xor` do when no method applies. */
function applyLogic(operator: LogicOperator, left: RValue, right: RValue): Vector {
  checkConformable(operator, left, right);
  const result =
    left instanceof RawVector && right instanceof RawVector
      ? RawVector.build(recycledLength(left, right), (i) =>
          BITWISE[operator](left.get(i % left.length), right.get(i % right.length)),
        )
      : logic(operator, logicalOperand(operator, left), logicalOperand(operator, right));
  return keepOperandShape(result, left, right);
}

function applyNot(operand: RValue): Vector {
  if (operand instanceof RawVector) {
    return keepAttributes(
      RawVector.build(operand.length, (i) => ~operand.get(i)),
      operand,
    );
  }
  const result = not(logicalOperand("!", operand));
  return operand instanceof LogicalVector ? keepAttributes(result, operand) : keepShape(result, operand);
}

function logicalOperand(operator: string, operand: RValue): LogicalVector {
  if (isNumberLike(operand) || operand instanceof Integer64Vector) return asLogical(operand);
  if (operand.length === 0) return LogicalVector.from([]);
  throw new RError(`\`${operator}\` needs logical values or numbers, not ${describe(operand)}`);
}

function defineOperator(operator: "&" | "|"): Builtin {
  return primitive(operator, "values", (operands, _names, environment, call) => {
    checkOperandCount(operator, operands, 2);
    const [left, right] = operands;
    const dispatched = (left.hasClass() || right.hasClass()) && dispatchOperator(operator, operands, environment, call);
    return dispatched || concluded(applyLogic(operator, left, right), intermediatesOf(operands, call));
  });
}

export const builtins: Definitions = [
  defineOperator("&"),
  defineOperator("|"),

  primitive("!", "values", (operands, _names, environment, call) => {
    checkOperandCount("!", operands, 1, 1);
    const scalar = scalarOf(operands[0]);
    if (!Number.isNaN(scalar)) return scalar === 0 ? TRUE : FALSE;
    return (
      (operands[0].hasClass() && dispatchOperator("!", operands, environment, call)) ||
      concluded(applyNot(operands[0]), intermediatesOf(operands, call))
    );
  }),

  define("xor", { x: arg.value, y: arg.value }, ({ x, y }) => {
    if (!x.hasClass() && !y.hasClass()) return applyLogic("xor", x, y);
    return callBuiltin("&", [callBuiltin("|", [x, y]), callBuiltin("!", [callBuiltin("&", [x, y])])]);
  }),
];
