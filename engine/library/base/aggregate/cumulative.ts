import { runningComplex } from "../../../kernel/elementwise/complex-arithmetic.ts";
import { singleGroup } from "../../../kernel/grouping/group.ts";
import { cumulate } from "../../../kernel/windows/cumulate.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { ComplexVector } from "../../../vector/complex.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";

export const builtins: Definitions = (["cumsum", "cumprod", "cummin", "cummax"] as const).map((name) =>
  defineGeneric(
    name,
    { x: arg.value },
    ({ x }) => {
      if (x instanceof ComplexVector && (name === "cumsum" || name === "cumprod"))
        return runningComplex(name === "cumsum" ? "+" : "*", x).setAttribute("names", x.names());
      const numbers = isNumberLike(x) || x instanceof Integer64Vector ? x : asDouble(x, "numbers");
      return cumulate(name, numbers, singleGroup(x.length)).setAttribute("names", x.names());
    },
    "Math",
  ),
);
