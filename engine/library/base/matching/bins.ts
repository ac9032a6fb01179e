import { countBelow } from "../../../kernel/sorting/search.ts";
import { asDouble, asInteger, isNumberLike } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { allocate } from "../../../vector/memory.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

const binNumbers = arg.parameter("numbers or a factor", (given) =>
  isNumberLike(given) ? asInteger(given).values : undefined,
);

export const builtins: Definitions = [
  define(
    "tabulate",
    { bin: binNumbers, nbins: arg.count.defaulting("max(1, bin, na.rm = TRUE)") },
    ({ bin, nbins }) => {
      const counts = allocate(Int32Array, nbins ?? bin.reduce((a, b) => Math.max(a, b), 1));
      for (let i = 0; i < bin.length; i++) if (bin[i] >= 1 && bin[i] <= counts.length) counts[bin[i] - 1]++;
      return new IntegerVector(counts);
    },
  ),

  define(
    "findInterval",
    {
      x: arg.atomic,
      vec: arg.atomic,
      "rightmost.closed": arg.flag.or(false),
      "all.inside": arg.flag.or(false),
      "left.open": arg.flag.or(false),
    },
    ({ x, vec, "rightmost.closed": closed, "all.inside": inside, "left.open": leftOpen }) => {
      const { values } = asDouble(x);
      const breaks = asDouble(vec).values;
      if (breaks.some((value, i) => Number.isNaN(value) || (i > 0 && value < breaks[i - 1]))) {
        throw new RError("`vec` in findInterval() must be in ascending order, with no NA");
      }
      const count = breaks.length;
      return IntegerVector.build(values.length, (i) => {
        const value = values[i];
        if (Number.isNaN(value)) return null;
        const found = countBelow(breaks, value, !leftOpen);
        if (count === 0) return 0;
        if (found === 0) return inside || (closed && value === breaks[0]) ? 1 : 0;
        return found === count && (inside || (closed && !leftOpen && value === breaks[count - 1])) ? count - 1 : found;
      });
    },
  ),
];
