import { describe } from "../../../language/describe.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import { finiteRange } from "../../base/maths/ranges.ts";
import { applying } from "../../base/tables/cells.ts";
import { type ArgumentsOf, alias, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { findMinimum, findRoot } from "./brent.ts";

const SEARCH = {
  f: arg.func,
  interval: arg.numbers.optional,
  "...": arg.lazyDots,
  lower: arg.number.optional,
  upper: arg.number.optional,
};
const tol = arg.positive.or(Number.EPSILON ** 0.25, ".Machine$double.eps^0.25");

function endsOf({ interval, lower, upper }: ArgumentsOf<typeof SEARCH>): [number, number] {
  const [least, greatest] = finiteRange(interval?.values ?? new Float64Array(0));
  const [low, high] = [lower ?? least, upper ?? greatest];
  if (low < high && Number.isFinite(high - low)) return [low, high];
  throw new RError("the search needs an interval of two different finite numbers, as in c(0, 10)");
}

/** The user's function, as one from number to number. */
function objective(call: (x: RValue) => RValue): (x: number) => number {
  return (x) => {
    const value = call(DoubleVector.of(x));
    if (!isNumberLike(value) || value.length !== 1)
      throw new RError(`\`f\` must give one number, not ${describe(value)}`);
    const [number] = asDouble(value).values;
    if (Number.isFinite(number)) return number;
    warn(`\`f\` is not finite at ${x}, so the largest number stands in for it`);
    return number < 0 ? -Number.MAX_VALUE : Number.MAX_VALUE;
  };
}

const optimize = define("optimize", { ...SEARCH, maximum: arg.flag.or(false), tol }, (given, site) => {
  const call = applying(given.f, given["..."], site);
  const f = objective(call);

  const best = DoubleVector.of(findMinimum(given.maximum ? (x) => -f(x) : f, endsOf(given), given.tol));
  return ListVector.named([best, call(best)], [given.maximum ? "maximum" : "minimum", "objective"]);
});

export const builtins: Definitions = [
  optimize,
  alias("optimise", optimize),

  define(
    "uniroot",
    {
      ...SEARCH,
      "f.lower": arg.number.defaulting("f(lower, ...)"),
      "f.upper": arg.number.defaulting("f(upper, ...)"),
      extendInt: arg.text.only("no"),
      "check.conv": arg.flag.or(false),
      tol,
      maxiter: arg.count.or(1000),
      trace: arg.count.only(0),
    },
    (given, site) => {
      const call = applying(given.f, given["..."], site);
      const f = objective(call);
      const ends = endsOf(given);
      const values = [given["f.lower"] ?? f(ends[0]), given["f.upper"] ?? f(ends[1])] as const;
      if (values[0] * values[1] > 0)
        throw new RError("`f` has the same sign at both ends: choose an interval around the root");
      const { root, precision, steps } = findRoot(f, ends, values, given.tol, given.maxiter);
      if (steps === null) {
        const message = `uniroot() did not converge in ${given.maxiter} steps`;
        if (given["check.conv"]) throw new RError(message);
        warn(message);
      }
      return ListVector.record({
        root: DoubleVector.of(root),
        "f.root": call(DoubleVector.of(root)),
        iter: IntegerVector.of(steps ?? given.maxiter),
        "init.it": IntegerVector.of(null),
        "estim.prec": DoubleVector.of(steps === null ? null : precision),
      });
    },
  ),
];
