import { callBuiltin } from "../../../language/call.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import type { RValue } from "../../../vector/value.ts";
import { frameColumns } from "../frames/extract.ts";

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
