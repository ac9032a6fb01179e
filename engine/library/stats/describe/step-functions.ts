import { countBelow } from "../../../kernel/sorting/search.ts";
import { callBuiltin } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { setClass } from "../../../vector/attributes.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { NULL } from "../../../vector/value.ts";
import { mapNumbers } from "../../base/maths/map-numbers.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { callWithRest } from "../../pass-on.ts";
import { textOf } from "../../text-of.ts";
import { presentValues } from "../values.ts";

export const builtins: Definitions = [
  define("ecdf", { x: arg.numbers }, ({ x }, { call }) => {
    const sorted = presentValues(x).sort();
    if (sorted.length === 0) throw new RError("ecdf() needs at least one value that is not NA");
    const share = define("ecdf", { v: arg.numbers }, ({ v }) =>
      mapNumbers("ecdf", [v.bare()], (point) => countBelow(sorted, point, true) / sorted.length),
    );
    share.setAttribute("call", call).setAttribute("values", new DoubleVector(sorted));
    return setClass(share, "ecdf", "stepfun", "function");
  }),
  defineMethod("quantile", "ecdf", { x: arg.value, "...": arg.dots }, ({ x, "...": rest }) =>
    callWithRest("quantile", [x.attribute("values") ?? NULL], rest),
  ),
  define("knots", { Fn: arg.value }, ({ Fn }) => callBuiltin("unique", [Fn.attribute("values") ?? NULL])),
  defineMethod("print", "ecdf", { x: arg.value, digits: arg.count.or(5) }, ({ x, digits }) => {
    const knots = callBuiltin("knots", [x]);
    const shown = textOf(callBuiltin("formatC", [knots, IntegerVector.of(digits)], ["", "digits"])).toStrings();
    const listed = shown.length > 5 ? [...shown.slice(0, 3), " ...", ...shown.slice(-2)] : shown;
    printLines([
      "Empirical CDF ",
      `Call: ${deparseLine(x.attribute("call") ?? NULL)}`,
      ` x[1:${shown.length}] = ${listed.join(", ")}`,
    ]);
    return invisible(x);
  }),

  define(
    "stepfun",
    { x: arg.numbers, y: arg.numbers, f: arg.notSupported, right: arg.flag.or(false) },
    ({ x, y, right }) => {
      if (y.hasMissing()) throw unsupported("NA in the `y` of stepfun()");
      if (y.length !== x.length + 1) throw new RError("`y` in stepfun() needs one more value than `x`");
      if (!x.values.every((knot, k) => k === 0 || knot > x.values[k - 1]))
        throw new RError("`x` in stepfun() must rise");
      const heightAt = (point: number): number => {
        const passed = countBelow(x.values, point, true);
        return y.values[passed - Number(right && x.values[passed - 1] === point)];
      };
      const steps = define("stepfun", { v: arg.numbers }, ({ v }) => mapNumbers("stepfun", [v.bare()], heightAt));
      return setClass(steps.setAttribute("values", x), "stepfun", "function");
    },
  ),
];
