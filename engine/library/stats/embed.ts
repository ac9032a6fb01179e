import { setDimensions } from "../../vector/attributes.ts";
import { concatenate } from "../../vector/combine.ts";
import { RError } from "../../vector/errors.ts";
import { rowsIn } from "../../vector/frame.ts";
import { matrixColumns } from "../base/frames/construct.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

export const builtins: Definitions = [
  define("embed", { x: arg.atomic, dimension: arg.count.or(1) }, ({ x, dimension }) => {
    const length = rowsIn(x);
    if (dimension < 1 || dimension > length)
      throw new RError(`\`dimension\` in embed() must be between 1 and ${length}`);
    const series = matrixColumns(x);
    const lagged = Array.from({ length: dimension }, (_, lag) =>
      series.map((each) => each.slice(dimension - 1 - lag, length - lag)),
    ).flat();
    return setDimensions(concatenate(lagged), [length - dimension + 1, lagged.length]);
  }),
];
