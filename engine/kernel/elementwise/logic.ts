import { recycledLength } from "../../vector/combine.ts";
import { LogicalVector, TRUE } from "../../vector/logical.ts";
import { partsFor } from "../parts.ts";
import { borrow } from "../scratch.ts";
import { fitted } from "./operands.ts";
import { logicKernel } from "./operators.kernel.ts";
import type { LogicOperator } from "./operators.ts";

export type { LogicOperator };

/** R's three-valued logic, recycled. The result has no attributes. */
export function logic(operator: LogicOperator, left: LogicalVector, right: LogicalVector): LogicalVector {
  const length = recycledLength(left, right);
  const result = borrow(Int32Array, length);
  logicKernel(
    { operator, left: fitted(left, length).values, right: fitted(right, length).values, result },
    partsFor(length),
  );
  return new LogicalVector(result);
}

export function not(operand: LogicalVector): LogicalVector {
  return logic("xor", operand, TRUE);
}
