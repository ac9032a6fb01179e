import { asDouble } from "../../vector/coerce.ts";
import { recycle } from "../../vector/combine.ts";
import { DoubleVector } from "../../vector/double.ts";
import { Int32Vector } from "../../vector/int32.ts";
import type { Vector } from "../../vector/vector.ts";
import type { Numbers } from "./operators.ts";

/** An operand as the element-wise kernels want it: with one element, or with `length`. */
export function fitted<V extends Vector>(operand: V, length: number): V {
  return operand.length === 1 || operand.length === length ? operand : recycle(operand, length);
}

/** The storage of a logical, integer or double vector. Any other is converted to double. */
export function numbersOf(vector: Vector): Numbers {
  return vector instanceof DoubleVector || vector instanceof Int32Vector ? vector.values : asDouble(vector).values;
}
