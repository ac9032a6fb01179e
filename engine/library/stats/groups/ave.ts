import { callBuiltin, callFunction } from "../../../language/call.ts";
import { ListVector } from "../../../vector/list.ts";
import { Cells, pieceOf } from "../../base/tables/cells.ts";
import { assignPieces, splittingFactor } from "../../base/tables/split.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

export const builtins: Definitions = [
  define(
    "ave",
    { x: arg.vector, "...": arg.dots, FUN: arg.func.defaulting("mean") },
    ({ x, "...": { values }, FUN }, site) => {
      const groups = values.length === 1 && values[0] instanceof ListVector ? values[0].items : values;
      const crossing = { drop: true, sep: "\r", "lex.order": false };
      const factors = groups.length > 0 ? [splittingFactor(new ListVector(groups), x.length, crossing)] : [];
      return assignPieces(x, new Cells(factors, x.length), (_, rows) =>
        FUN ? callFunction(FUN, [pieceOf(x, rows)], null, site.environment) : callBuiltin("mean", [pieceOf(x, rows)]),
      );
    },
  ),
];
