import { powerOfTen } from "../../../kernel/elementwise/rounding.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { unsupported } from "../../../vector/errors.ts";
import { type ArgumentsOf, type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { evenSteps, finiteRange } from "./ranges.ts";

const OPTIONS = {
  n: arg.count.or(5),
  "min.n": arg.count.optional,
  "shrink.sml": arg.number.or(0.75),
  "high.u.bias": arg.number.or(1.5),
  "u5.bias": arg.number.optional,
  "eps.correct": arg.count.only(0),
};

function prettyBreaks(low: number, high: number, options: ArgumentsOf<typeof OPTIONS>): Float64Array {
  const {
    n,
    "min.n": least = Math.floor(n / 3),
    "high.u.bias": bias,
    "u5.bias": fiveBias = 0.5 + 1.5 * bias,
  } = options;
  const size = Math.max(Math.abs(low), Math.abs(high)) || 1;
  const isPoint = high - low < 4 * size * Math.max(1, n) * Number.EPSILON;
  const ideal = isPoint
    ? ((size > 10 ? 9 + size / 10 : size) * options["shrink.sml"]) / Math.max(1, least)
    : (high - low) / Math.max(1, n);

  // The step is 1, 2, 5 or 10 times a power of ten, with a leaning to the larger.
  const base = powerOfTen(Math.floor(Math.log10(ideal)));
  let step = base;
  for (const multiple of [2, 5, 10]) {
    if (multiple * base - ideal < (multiple === 5 ? fiveBias : bias) * (ideal - step)) step = multiple * base;
  }
  let first = Math.floor(low / step + 1e-10);
  let last = Math.ceil(high / step - 1e-10);
  const lacking = Math.max(0, least - (last - first));
  const addedBelow = first >= 0 ? Math.ceil(lacking / 2) : Math.floor(lacking / 2);
  first -= addedBelow;
  last += lacking - addedBelow;
  return evenSteps(first * step, last * step, last - first).map((value) =>
    Math.abs(value) < 1e-14 * step ? 0 : value,
  );
}

export const builtins: Definitions = [
  defineGeneric("pretty", { x: arg.numbers, ...OPTIONS }, ({ x, ...options }) => {
    if (x.inherits("Date") || x.inherits("POSIXt")) throw unsupported("pretty() of dates and times");
    const [low, high] = finiteRange(x.values);
    return low > high ? x.blank(0) : new DoubleVector(prettyBreaks(low, high, options));
  }),
];
