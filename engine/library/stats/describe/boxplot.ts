import { callBuiltin } from "../../../language/call.ts";
import { rowsWhere } from "../../../table/rows.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { finiteRange } from "../../base/maths/ranges.ts";
import { pieceOf } from "../../base/tables/cells.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { presentValues } from "../values.ts";

export const builtins: Definitions = [
  define("boxplot.stats", { x: arg.numbers, coef: arg.number.or(1.5) }, ({ x, coef }) => {
    if (coef < 0) throw new RError("the reach of the whiskers, `coef` or `range`, must be 0 or more");
    const stats = asDouble(callBuiltin("fivenum", [x.bare()]));
    const [, lowerHinge, median, upperHinge] = stats.values;
    const spread = upperHinge - lowerHinge;
    const isOutside = (value: number): boolean =>
      coef > 0 && (value < lowerHinge - coef * spread || value > upperHinge + coef * spread);
    const present = presentValues(x);
    if (present.length > 0)
      [stats.values[0], stats.values[4]] = finiteRange(present.filter((value) => !isOutside(value)));
    const notch = (1.58 * spread) / Math.sqrt(present.length);
    return ListVector.record({
      stats,
      n: IntegerVector.of(present.length),
      conf: DoubleVector.from(present.length > 0 ? [median - notch, median + notch] : [null, null]),
      out: pieceOf(
        x,
        rowsWhere(x.length, (i) => isOutside(x.values[i])),
      ),
    });
  }),
];
