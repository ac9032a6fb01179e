import { RCall } from "../../../language/syntax.ts";
import { attributesWithout } from "../../../vector/attributes.ts";
import { asList } from "../../../vector/coerce.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";

/** A call as the list of its function and its arguments. */
export function partsOfCall(call: RCall): ListVector {
  return ListVector.named([call.callee, ...call.args], call.argumentNames && ["", ...call.argumentNames]);
}

/** The call with these parts, or NULL if there are none. It takes the attributes of `model`, as a formula must. */
export function callOfParts(parts: RValue, model: RValue = NULL): RValue {
  const [callee, ...args] = asList(parts).items;
  if (!callee) return NULL;
  const names = parts.nameList()?.slice(1);
  const call = new RCall(callee, args, names?.some((name) => name !== "") ? names : null);
  call.attributes = attributesWithout(model, ["names"]);
  return call;
}
