import { callBuiltin } from "../../../language/call.ts";
import type { RValue } from "../../../vector/value.ts";

/** R's `x[...] <- value` or `x[[...]] <- value`, methods included. It leaves `x` as it is. */
export function withPart(setter: "[<-" | "[[<-", x: RValue, indices: readonly RValue[], value: RValue): RValue {
  x.holders++;
  const changed = callBuiltin(setter, [x, ...indices, value], ["", ...indices.map(() => ""), "value"]);
  x.holders--;
  return changed;
}
