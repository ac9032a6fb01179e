import { callBuiltin } from "../../../language/call.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { setClass } from "../../../vector/attributes.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { type Definitions, define, defineMethod, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { callWithRest } from "../../pass-on.ts";

function convolve(x: Float64Array, weights: Float64Array, ahead: number, circular: boolean): DoubleVector {
  return DoubleVector.build(x.length, (i) => {
    checkInterruptAfter(weights.length);
    let sum = 0;
    for (let k = 0; k < weights.length; k++) {
      const row = circular ? (i + ahead - k + x.length) % x.length : i + ahead - k;
      if (row < 0 || row >= x.length || Number.isNaN(x[row])) return null;
      sum += weights[k] * x[row];
    }
    return sum;
  });
}

/** `before` holds the results ahead of the start, latest first. */
function recur(x: DoubleVector, weights: Float64Array, before: Float64Array): DoubleVector {
  const result = x.blank(x.length);
  for (let i = 0; i < x.length; i++) {
    checkInterruptAfter(weights.length);
    let sum = x.values[i];
    for (let k = 0; k < weights.length; k++) sum += weights[k] * (i > k ? result.values[i - k - 1] : before[k - i]);
    result.set(i, Number.isNaN(sum) ? null : sum);
  }
  return result;
}

/** The only time series that Bracket makes: one value for each of the times 1, 2, and so on. */
function asSeries(values: DoubleVector): DoubleVector {
  return setClass(values.setAttribute("tsp", DoubleVector.from([1, values.length, 1])), "ts");
}

export const builtins: Definitions = [
  defineMethod("print", "ts", { x: arg.atomic, "...": arg.dots }, ({ x, "...": rest }) => {
    printLines(["Time Series:", "Start = 1 ", `End = ${x.length} `, "Frequency = 1 "]);
    callWithRest("print", [x.bare()], rest);
    return invisible(x);
  }),

  primitive("[.ts", "values", (args, names) => callBuiltin("[", args.with(0, args[0].withAttributes(null)), names), {
    method: true,
  }),

  define(
    "filter",
    {
      x: arg.parameter("a numeric vector (rows of a table are chosen by DT[condition])", (given) =>
        isNumberLike(given) && !given.dimensions() ? asDouble(given) : undefined,
      ),
      filter: arg.numbers,
      method: arg.choice("convolution", "recursive"),
      sides: arg.count.or(2),
      circular: arg.flag.or(false),
      init: arg.numbers.nullable,
    },
    ({ x, filter, method, sides, circular, init }) => {
      const weights = filter.values;
      if (filter.hasMissing()) throw new RError("the weights of a filter cannot be NA");
      if (method === "recursive") {
        if (init && init.length !== weights.length) throw new RError("`init` needs one value for each weight");
        return asSeries(recur(x, weights, init?.values ?? new Float64Array(weights.length)));
      }
      if (weights.length > x.length)
        throw new RError(`the filter has ${weights.length} weights, but there are only ${x.length} values`);
      if (sides !== 1 && sides !== 2) throw new RError("`sides` in filter() must be 1 or 2");
      return asSeries(convolve(x.values, weights, sides === 2 ? weights.length >> 1 : 0, circular));
    },
  ),
];
