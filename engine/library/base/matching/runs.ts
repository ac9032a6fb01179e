import { runStarts } from "../../../kernel/grouping/runs.kernel.ts";
import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

export const builtins: Definitions = [
  // Each NA is a run of its own.
  define("rle", { x: arg.atomic }, ({ x }) => {
    if (x.hasClass() || x.dimensions()) {
      throw new RError(`rle() needs a plain vector, not ${describe(x)}: as.vector() makes one, and rleid() takes any`);
    }
    const starts = runStarts([x]);
    const last = x.length - 1;
    const ends = whichTrue(LogicalVector.build(x.length, (i) => i === last || x.isMissing(i) || starts[i + 1] === 1));
    const names = x.names();
    const lengths = IntegerVector.build(ends.length, (run) => ends[run] - (run > 0 ? ends[run - 1] : -1));
    const nextNames =
      names && CharacterVector.build(ends.length, (run) => (ends[run] === last ? "" : names.get(ends[run] + 1)));
    const values = x.take(ends).setAttribute("names", names?.take(ends));
    return setClass(ListVector.record({ lengths: lengths.setAttribute("names", nextNames), values }), "rle");
  }),

  define("inverse.rle", { x: arg.list, "...": arg.unusedDots }, ({ x }) => {
    const [lengths, values] = [x.field("lengths"), x.field("values")];
    if (lengths && values?.length === lengths.length) return callBuiltin("rep", [values, lengths]);
    throw new RError("inverse.rle() needs a list of `lengths` and `values` that are equally long");
  }),
];
