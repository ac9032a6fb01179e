import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter, asInteger } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { automaticRowNames, rowCountOf, rowNamesOf } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { uniqueNames } from "../../../vector/unique-names.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { writeAttribute } from "../objects/attribute-rules.ts";

/** A frame's row names, unless they are automatic. Those of a subset count as given even if they are 1 to n. */
export function givenRowNames(frame: RValue): Vector | null {
  const stored = frame.attribute("row.names");
  const isAutomatic =
    !stored?.length || (stored instanceof IntegerVector && stored.isMissing(0) && stored.values[1] < 0);
  return isAutomatic ? null : (rowNamesOf(frame) as Vector);
}

/** The row labels of a matrix made from this frame. */
export function rowLabels(frame: RValue): CharacterVector | null {
  const names = givenRowNames(frame);
  return names && asCharacter(names);
}

/** The position of the first name that repeats an earlier one, or -1. */
export function firstRepeat(names: Vector): number {
  return asInteger(callBuiltin("anyDuplicated", [names.bare()])).values[0] - 1;
}

/** The names as they are if they are distinct, and else as text with numbers added to the repeats. */
export function distinctRowNames(names: Vector, separator: string): Vector {
  return firstRepeat(names) < 0 ? names : CharacterVector.from(uniqueNames(asCharacter(names).toStrings(), separator));
}

/** R's `row.names<-`, which leaves `frame` as it is. */
export function withRowNames(frame: RValue, value: RValue): ListVector {
  const count = rowCountOf(frame);
  const renamed = frame.withAttributes(frame.attributes) as ListVector;
  if (value === NULL) return renamed.setAttribute("row.names", automaticRowNames(count));
  const names = value instanceof IntegerVector && !value.hasClass() ? value : textOf(value);
  if (names.length !== count && (count > 0 || frame.length > 0)) {
    throw new RError(`there are ${names.length} row names for ${count} rows`);
  }
  if (names.hasMissing()) throw new RError("row names cannot be NA");
  const repeat = firstRepeat(names);
  if (repeat >= 0) throw new RError(`row names must be unique, but ${describe(names.at(repeat))} comes twice`);
  return writeAttribute(renamed, "row.names", names) as ListVector;
}

const X_AND_VALUE = { x: arg.value, value: arg.value };

export const builtins: Definitions = [
  defineGeneric("row.names", { x: arg.value }, ({ x }) => callBuiltin("rownames", [x])),
  defineGeneric("row.names<-", X_AND_VALUE, ({ x, value }) => callBuiltin("rownames<-", [x, value])),
  defineMethod("row.names", "data.frame", { x: arg.value }, ({ x }) => asCharacter(rowNamesOf(x))),
  defineMethod("row.names<-", "data.frame", X_AND_VALUE, ({ x, value }) => withRowNames(x, value)),
  defineMethod(
    "dimnames",
    "data.frame",
    { x: arg.value },
    ({ x }) => new ListVector([asCharacter(rowNamesOf(x)), x.names() ?? NULL]),
  ),
  defineMethod("dimnames<-", "data.frame", { x: arg.value, value: arg.list }, ({ x, value }) => {
    if (value.length === 2 && value.items[1].length === x.length) {
      return writeAttribute(withRowNames(x, value.items[0]), "names", value.items[1]);
    }
    throw new RError(`a data frame's dimnames must be a list of its row names and its ${x.length} column names`);
  }),
  define(".set_row_names", { n: arg.count }, ({ n }) => automaticRowNames(n)),
  define(".row_names_info", { x: arg.value, type: arg.count.or(1) }, ({ x, type }) => {
    if (type === 0) return x.attribute("row.names") ?? NULL;
    const count = x.attribute("row.names") ? rowCountOf(x) : 0;
    return IntegerVector.of(type === 1 && !givenRowNames(x) ? -count : count);
  }),
];
