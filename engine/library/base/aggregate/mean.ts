import { complexArithmetic, complexTotal } from "../../../kernel/elementwise/complex-arithmetic.ts";
import { completeRows } from "../../../kernel/elementwise/missing.kernel.ts";
import { singleGroup } from "../../../kernel/grouping/group.ts";
import { groupMedians } from "../../../kernel/reducing/median.kernel.ts";
import { shortMean } from "../../../kernel/reducing/short.ts";
import { groupMeans } from "../../../kernel/reducing/sums.ts";
import { describe } from "../../../language/describe.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { ComplexVector } from "../../../vector/complex.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";

function trimmedMean(x: Vector, trim: number, naRm: boolean): Vector {
  const present = asDouble(x).take(completeRows(x));
  if (present.length < x.length && !naRm) return DoubleVector.of(null);
  if (trim >= 0.5 && present.length > 0) return groupMedians(present, singleGroup(present.length), false);
  const cut = Math.floor(present.length * trim);
  const kept = new DoubleVector(present.values.sort().subarray(cut, present.length - cut));
  return groupMeans(kept, singleGroup(kept.length), false);
}

/** Truncated, as in bit64. */
function meanOfIntegers64(x: Integer64Vector, naRm: boolean): Vector {
  const { values } = x.take(completeRows(x));
  const isKnown = values.length > 0 && (naRm || values.length === x.length);
  return Integer64Vector.build(1, () => (isKnown ? values.reduce((a, b) => a + b) / BigInt(values.length) : null));
}

export const builtins: Definitions = [
  defineGeneric(
    "mean",
    { x: arg.value, trim: arg.number.or(0), "na.rm": arg.flag.or(false), "...": arg.unusedDots },
    ({ x, trim, "na.rm": naRm }) => {
      if (x instanceof ComplexVector) {
        if (trim > 0) throw new RError("complex numbers have no order to trim by");
        const count = naRm ? completeRows(x).length : x.length;
        return complexArithmetic("/", complexTotal("+", x, naRm), DoubleVector.of(count));
      }
      if (x instanceof Integer64Vector && trim <= 0) return meanOfIntegers64(x, naRm);
      if (!(isNumberLike(x) || x instanceof Integer64Vector) || isFactor(x)) {
        warn(`mean() needs numbers, not ${describe(x)}, so it gives NA`);
        return DoubleVector.of(null);
      }
      return trim > 0 ? trimmedMean(x, trim, naRm) : (shortMean(x) ?? groupMeans(x, singleGroup(x.length), naRm));
    },
  ),
];
