import { callBuiltin } from "../../../language/call.ts";
import { setClass } from "../../../vector/attributes.ts";
import { unsupported } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { asFactor, withMissingLevel, withoutUnusedLevels } from "../../base/factors/encode.ts";
import { Cells } from "../../base/tables/cells.ts";
import { reduceCells } from "../../base/tables/margins.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { columnName, FRAME_REQUEST, modelFrame } from "../models/model-frame.ts";
import { expandDot, formulaArgument, termsOf } from "../models/terms.ts";

export const builtins: Definitions = [
  define(
    "xtabs",
    {
      formula: formulaArgument,
      ...FRAME_REQUEST,
      addNA: arg.flag.or(false),
      exclude: arg.notSupported,
      "drop.unused.levels": arg.flag.or(false),
      sparse: arg.flag.only(false),
    },
    ({ formula, addNA, "drop.unused.levels": dropUnused, ...request }, { call }) => {
      const data = request.data.inherits("table") ? callBuiltin("as.data.frame", [request.data]) : request.data;
      const { variables, hasResponse, environment } = termsOf(expandDot(formula, data));
      const frame = modelFrame(variables, environment, {
        ...request,
        data,
        "na.action": addNA ? "na.pass" : request["na.action"],
      });
      const first = Number(hasResponse);
      const factors = frame.columns.slice(first).map((column) => {
        const factor = dropUnused ? withoutUnusedLevels(asFactor(column)) : asFactor(column);
        return addNA ? withMissingLevel(factor, true) : factor;
      });
      if (hasResponse && frame.columns[0].dimensions()) throw unsupported("several responses in xtabs()");
      const cells = new Cells(factors, frame.rowCount);
      const totals = hasResponse ? reduceCells(frame.columns[0], cells) : new IntegerVector(cells.sizes());
      return setClass(cells.shape(totals, variables.slice(first).map(columnName)), "xtabs", "table").setAttribute(
        "call",
        call,
      );
    },
  ),
];
