import { callBuiltin } from "../../language/call.ts";
import { deparseLine } from "../../language/deparse.ts";
import { setClass } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble, asInteger } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError, unsupported } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { RValue } from "../../vector/value.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { sampleValues } from "../stats/tests/samples.ts";

const sturges = (count: number): number => Math.ceil(Math.log2(count) + 1);

function breaksFor(values: DoubleVector, breaks: RValue | undefined): Float64Array {
  if (breaks instanceof CharacterVector && breaks.toStrings().join().toLowerCase() !== "sturges")
    throw unsupported("a rule for `breaks` other than Sturges in hist()");
  const wanted =
    breaks && !(breaks instanceof CharacterVector) ? asDouble(breaks) : DoubleVector.of(sturges(values.length));
  if (wanted.length > 1) return wanted.values.toSorted();
  return asDouble(callBuiltin("pretty", [values, wanted, IntegerVector.of(1)], ["", "n", "min.n"])).values;
}

export const builtins: Definitions = [
  define(
    "hist",
    {
      x: arg.lazy,
      breaks: arg.value.optional,
      "include.lowest": arg.flag.or(true),
      right: arg.flag.or(true),
      plot: arg.flag.or(true),
    },
    (given) => {
      if (given.plot) throw new RError("Bracket draws no plots: hist(x, plot = FALSE) gives the counts");
      const values = new DoubleVector(sampleValues(given.x.force(), "hist").filter(Number.isFinite));
      const breaks = breaksFor(values, given.breaks);
      const widths = breaks.slice(1).map((end, k) => end - breaks[k]);
      // A value that misses a break only by rounding counts as on it.
      const fuzz =
        1e-7 *
        widths
          .filter(Number.isFinite)
          .reduce((least, width) => Math.min(least, width), Math.abs(values.values[0]) + 1e7);
      const outerEnd = given["include.lowest"] ? (given.right ? 0 : widths.length) : -1;
      const limits = breaks.map((limit, k) => limit + (given.right === (k === outerEnd) ? -fuzz : fuzz));
      const bins = callBuiltin("findInterval", [values, new DoubleVector(limits)]);
      const counts = asInteger(callBuiltin("tabulate", [bins, IntegerVector.of(widths.length)]));
      if (counts.values.reduce((sum, count) => sum + count, 0) < values.length)
        throw new RError("`breaks` in hist() must span all the values");
      const fields = {
        breaks: new DoubleVector(breaks),
        counts,
        density: new DoubleVector(widths.map((width, k) => counts.values[k] / (values.length * width))),
        mids: new DoubleVector(widths.map((_, k) => (breaks[k] + breaks[k + 1]) / 2)),
        xname: CharacterVector.of(deparseLine(given.x.expression)),
        equidist: LogicalVector.of(widths.every((width) => Math.abs(width - widths[0]) <= fuzz)),
      };
      return setClass(ListVector.record(fields), "histogram");
    },
  ),
  define("nclass.Sturges", { x: arg.vector }, ({ x }) => DoubleVector.of(sturges(x.length))),
];
