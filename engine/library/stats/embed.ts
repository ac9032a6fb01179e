import { setDimensions } from "../../vector/attributes.ts";
import { RError } from "../../vector/errors.ts";
import { rowsIn } from "../../vector/frame.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

export const builtins: Definitions = [
  define("embed", { x: arg.atomic, dimension: arg.count.or(1) }, ({ x, dimension }) => {
    const length = rowsIn(x);
    if (dimension < 1 || dimension > length)
      throw new RError(`\`dimension\` in embed() must be between 1 and ${length}`);
    const [height, seriesCount] = [length - dimension + 1, x.length / length];
    const sources = IntegerVector.build(height * seriesCount * dimension, (cell) => {
      const column = Math.floor(cell / height);
      const lag = Math.floor(column / seriesCount);
      return (column % seriesCount) * length + (cell % height) + dimension - 1 - lag;
    });
    return setDimensions(x.take(sources.values), [height, seriesCount * dimension]);
  }),
];
