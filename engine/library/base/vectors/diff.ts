import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { isMatrix } from "../../../vector/attributes.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { isFrame, rowsIn } from "../../../vector/frame.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { takeRows } from "../frames/rows.ts";
import { stretchOf } from "../subscript/dispatched.ts";
import { range } from "../subscript/positions.ts";
import { lengthOf } from "./length.ts";

function differenced(x: RValue, lag: number): RValue {
  const count = isMatrix(x) ? rowsIn(x) : lengthOf(x);
  const part = (start: number, end: number): RValue =>
    isMatrix(x) ? takeRows(x, range(start, end)) : stretchOf(x, start, end);
  if (count <= lag && !x.hasClass()) return stretchOf(x, 0, 0);
  return callBuiltin("-", [part(lag, count), part(0, count - lag)]);
}

export const builtins: Definitions = [
  defineGeneric(
    "diff",
    { x: arg.value, lag: arg.count.or(1), differences: arg.count.or(1), "...": arg.unusedDots },
    ({ x, lag, differences }) => {
      if (lag < 1 || differences < 1) throw new RError("`lag` and `differences` in diff() must be 1 or more");
      if (isFrame(x) || isFactor(x)) throw new RError(`diff() needs numbers or times, not ${describe(x)}`);
      let result = x;
      for (let round = 0; round < differences && (round === 0 || result.length > 0); round++)
        result = differenced(result, lag);
      return result;
    },
  ),
];
