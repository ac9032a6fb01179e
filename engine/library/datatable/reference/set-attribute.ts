import { callBuiltin } from "../../../language/call.ts";
import { invisible } from "../../../language/visibility.ts";
import { Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { isDataTable, isFrame } from "../../../vector/frame.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { newNames } from "./columns.ts";
import { replaceAt } from "./places.ts";

/** A changed copy. Repeated levels are merged, and a class is taken as it is. */
function withAttribute(original: RValue, name: string, value: RValue): RValue {
  const x = original.withAttributes(original.attributes);
  if (name === "levels" && value instanceof CharacterVector && new Set(value.toArray()).size < value.length) {
    return callBuiltin("levels<-", [x, value]);
  }
  return name === "class" && value.length > 0
    ? x.withAttribute(name, value)
    : callBuiltin("attr<-", [x, CharacterVector.of(name), value]);
}

export const builtins: Definitions = [
  define("setattr", { x: arg.lazy, name: arg.text, value: arg.value }, ({ x, name, value }) => {
    const old = x.force();
    if ((old.inherits("data.table") || !old.isPinned) && isFrame(old) && name !== "class") {
      const table = Table.of(old);
      if (name === "names" && value !== NULL) table.rename(newNames(table, undefined, value));
      else if (name === "index" && value === NULL) table.dropIndices();
      else table.setAttribute(name, withAttribute(old, name, value).attribute(name) ?? null);
      return invisible(old);
    }
    if (isDataTable(old)) {
      Table.of(old).setAttribute(name, value.length > 0 ? value : null);
      return invisible(old);
    }
    const changed = withAttribute(old, name, value);
    replaceAt(x, old, changed, true);
    return invisible(changed);
  }),
];
