import { scalarOf } from "../../../kernel/elementwise/arithmetic.ts";
import { type ComparisonOperator, compare, holds } from "../../../kernel/elementwise/compare.ts";
import { COMPARISON_OPERATORS } from "../../../kernel/elementwise/operators.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { describe } from "../../../language/describe.ts";
import { dispatchOperator } from "../../../language/dispatch.ts";
import type { Builtin } from "../../../language/functions.ts";
import { RCall, RSymbol } from "../../../language/syntax.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { FALSE, LogicalVector, TRUE } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, primitive } from "../../define.ts";
import { plainTextOf } from "../../text-of.ts";
import { concluded, intermediatesOf } from "./intermediates.ts";
import { checkConformable, checkOperandCount, keepOperandShape } from "./operands.ts";

/** What a comparison does when no method applies. */
export function applyComparison(operator: ComparisonOperator, left: RValue, right: RValue): LogicalVector {
  const a = comparable(operator, left, right);
  const b = comparable(operator, right, left);
  checkConformable(operator, a, b);
  return keepOperandShape(compare(operator, a, b), left, right);
}

/** Code compares as its text, and the items of a list as whatever the other side is. */
function comparable(operator: ComparisonOperator, operand: RValue, other: RValue): Vector {
  if (isAtomic(operand)) return operand;
  if (operand === NULL) return LogicalVector.from([]);
  if (operand instanceof RSymbol) return CharacterVector.of(operand.name);
  if (operand instanceof RCall) return CharacterVector.of(deparseLine(operand));
  if (!(operand instanceof ListVector)) {
    throw new RError(`\`${operator}\` compares vectors, not ${describe(operand)}: identical() compares anything`);
  }
  const hasText = (value: RValue): boolean =>
    value instanceof ListVector ? value.items.some(hasText) : !isAtomic(value) || value instanceof CharacterVector;
  return hasText(other) || hasText(operand) ? plainTextOf(operand) : asDouble(operand);
}

function defineOperator(operator: ComparisonOperator): Builtin {
  return primitive(operator, "values", (operands, _names, environment, call) => {
    const left = operands[0];
    const right = operands[1];
    const a = scalarOf(left);
    const b = scalarOf(right);
    if (operands.length === 2 && !Number.isNaN(a) && !Number.isNaN(b)) return holds(operator, a, b) ? TRUE : FALSE;
    checkOperandCount(operator, operands, 2);
    const dispatched = (left.hasClass() || right.hasClass()) && dispatchOperator(operator, operands, environment, call);
    return dispatched || concluded(applyComparison(operator, left, right), intermediatesOf(operands, call));
  });
}

export const builtins: Definitions = COMPARISON_OPERATORS.map(defineOperator);
