import { callBuiltin } from "../../../language/call.ts";
import type { Builtin } from "../../../language/functions.ts";
import { MISSING } from "../../../language/syntax.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { FALSE } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { frameColumns } from "../frames/extract.ts";
import { range } from "./positions.ts";

/** R's `x[positions]`, methods included, as base R sees it: the elements of a data.table are its columns. */
export function partAt(x: RValue, positions: Int32Array): RValue {
  return isFrame(x) ? frameColumns(x, positions) : callBuiltin("[", [x, IntegerVector.fromRows(positions)]);
}

/** R's `x[...] <- value` or `x[[...]] <- value`, methods included. It leaves `x` as it is. */
export function withPart(setter: "[<-" | "[[<-", x: RValue, indices: readonly RValue[], value: RValue): RValue {
  x.holders++;
  const changed = callBuiltin(setter, [x, ...indices, value], ["", ...indices.map(() => ""), "value"]);
  x.holders--;
  return changed;
}

/** The `[` method of a class that holds for any selection of its elements. */
export function defineClassKeepingSubset(className: string): Builtin {
  return defineMethod("[", className, { x: arg.vector, i: arg.value }, ({ x, i }) =>
    callBuiltin("[", [x.withAttribute("class", null), i]).withAttribute("class", x.attribute("class")),
  );
}

/** R's `x[rows, , drop = FALSE]`, methods included. */
export function rowsAt(x: RValue, rows: RValue): RValue {
  return callBuiltin("[", [x, rows, MISSING, FALSE], ["", "", "", "drop"]);
}

/** `x[start + 1 .. end]`, methods included. */
export function stretchOf(x: RValue, start: number, end: number): RValue {
  return partAt(x, range(start, end));
}
