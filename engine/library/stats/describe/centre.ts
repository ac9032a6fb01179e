import { completeRows } from "../../../kernel/elementwise/missing.kernel.ts";
import { singleGroup } from "../../../kernel/grouping/group.ts";
import { groupMedians } from "../../../kernel/reducing/median.kernel.ts";
import { groupMeans, groupWeightedMeans } from "../../../kernel/reducing/sums.ts";
import { orderRowsAsBase } from "../../../kernel/sorting/sort.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { keepKind } from "../../../vector/attributes.ts";
import { coerce, isNumberLike } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { isAtomic } from "../../../vector/list.ts";
import { NULL } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";

/** The middle value keeps the type of `x`, and the mean of two is a double. */
function median(x: Vector, naRm: boolean): Vector {
  if (x.type === "double") return groupMedians(x, singleGroup(x.length), naRm);
  const present = x.take(completeRows(x));
  const count = present.length;
  if (count === 0 || (count < x.length && !naRm)) return x.blank(1);
  if (isNumberLike(x))
    return coerce(groupMedians(present, singleGroup(count), false), count % 2 === 1 ? x.type : "double");
  const middle = present.take(orderRowsAsBase([{ column: present }]).subarray((count - 1) >> 1, (count >> 1) + 1));
  return count % 2 === 1 ? middle : (callBuiltin("mean", [middle]) as Vector);
}

const naRm = arg.flag.or(false);

export const builtins: Definitions = [
  defineGeneric("median", { x: arg.value, "na.rm": naRm, "...": arg.unusedDots }, ({ x, "na.rm": dropsNa }) => {
    if (x === NULL) return x;
    if (isAtomic(x) && !isFactor(x)) return median(x, dropsNa);
    throw new RError(`median() needs numbers, not ${describe(x)}`);
  }),

  defineGeneric(
    "weighted.mean",
    { x: arg.numbers, w: arg.numbers.optional, "...": arg.unusedDots, "na.rm": naRm },
    ({ x, w, "na.rm": dropsNa }) => {
      if (w && w.length !== x.length)
        throw new RError(`weighted.mean() got ${x.length} values but ${w.length} weights`);
      const whole = singleGroup(x.length);
      const mean = w ? groupWeightedMeans(x, w, whole, dropsNa) : groupMeans(x, whole, dropsNa);
      return ["Date", "POSIXct", "difftime"].some((name) => x.inherits(name)) ? keepKind(mean, x) : mean;
    },
  ),
];
