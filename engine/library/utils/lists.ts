import { callBuiltin } from "../../language/call.ts";
import { evaluate } from "../../language/evaluate.ts";
import { RCall } from "../../language/syntax.ts";
import { keepAttributes, keepShape } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asCharacter, asInteger } from "../../vector/coerce.ts";
import { RError, warn } from "../../vector/errors.ts";
import { isFactor } from "../../vector/factor.ts";
import { makeDataFrame } from "../../vector/frame.ts";
import { ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";
import { existingColumns } from "../base/frames/extract.ts";
import { scopeOfItems, selectedColumns } from "../base/frames/verbs.ts";
import { listOf } from "../base/objects/convert.ts";
import { withPart } from "../base/subscript/dispatched.ts";
import { elementsAt } from "../base/subscript/extract.ts";
import { range } from "../base/subscript/positions.ts";
import { unlist } from "../base/vectors/combine.ts";
import { stretched } from "../base/vectors/repeat.ts";
import { type Definitions, define, defineGeneric } from "../define.ts";
import * as arg from "../parameters.ts";

function modified(list: ListVector, changes: ListVector, keepsNull: boolean): RValue {
  return (changes.nameList() ?? []).reduce<RValue>((result, name, i) => {
    if (name === "") return result;
    const [old, change, index] = [(result as ListVector).field(name), changes.items[i], CharacterVector.of(name)];
    if (change === NULL && keepsNull) return withPart("[<-", result, [index], new ListVector([NULL]));
    const isNested = old instanceof ListVector && change instanceof ListVector;
    return withPart("[[<-", result, [index], isNested ? modified(old, change, keepsNull) : change);
  }, list);
}

/** `skeleton` with the elements of `flesh`, in order, in place of its own. */
function relisted(flesh: Vector, skeleton: RValue): RValue {
  let used = 0;
  const fill = (part: RValue): RValue => {
    if (part instanceof ListVector) return keepAttributes(new ListVector(part.items.map(fill)), part);
    if (part === NULL) return part;
    used += part.length;
    if (used > flesh.length) throw new RError("`flesh` in relist() has fewer elements than `skeleton`");
    const piece = flesh.slice(used - part.length, used).bare();
    return isFactor(part) ? keepAttributes(asInteger(piece).bare(), part) : keepShape(piece, part);
  };
  return fill(skeleton);
}

export const builtins: Definitions = [
  define("modifyList", { x: arg.list, val: arg.list, "keep.null": arg.flag.or(false) }, (given) =>
    modified(given.x, given.val, given["keep.null"]),
  ),
  define("hasName", { x: arg.value, name: arg.texts }, ({ x, name }) => {
    const names = new Set(asCharacter(callBuiltin("names", [x])).toArray());
    return LogicalVector.build(name.length, (i) => names.has(name.get(i)));
  }),
  defineGeneric(
    "stack",
    { x: arg.value, select: arg.lazy.optional, drop: arg.flag.or(false), "...": arg.unusedDots },
    ({ x, select, drop }) => {
      const list = listOf(x);
      const chosen = select ? existingColumns(list, selectedColumns(list.nameList(), select)) : range(0, list.length);
      const plain = chosen.filter((j) => list.items[j] instanceof Vector && !list.items[j].hasClass());
      const parts = elementsAt(list, plain);
      const names = parts.names();
      if (!names || plain.length === 0) throw new RError("stack() needs named vectors");
      if (plain.length < chosen.length) warn("stack() left out the items that are not plain vectors");
      const labels = stretched(names, (j) => parts.items[j].length);
      const levels = callBuiltin("unique", [drop ? labels : names]);
      return makeDataFrame([unlist(parts, true, false), callBuiltin("factor", [labels, levels])], ["values", "ind"]);
    },
  ),
  defineGeneric(
    "unstack",
    { x: arg.list, form: arg.value.optional, "...": arg.unusedDots },
    ({ x, form }, { environment }) => {
      if (form && !(form instanceof RCall && form.args.length === 2))
        throw new RError("`form` in unstack() must be like values ~ groups");
      const sides =
        form instanceof RCall
          ? form.args.map((side) => evaluate(side, scopeOfItems(x, environment)))
          : x.items.slice(0, 2);
      const groups = callBuiltin("split", sides) as ListVector;
      const isRectangular = groups.length > 1 && groups.items.every(({ length }) => length === groups.items[0].length);
      return isRectangular ? callBuiltin("as.data.frame", [groups]) : groups;
    },
  ),
  define("relist", { flesh: arg.vector, skeleton: arg.value }, ({ flesh, skeleton }) => relisted(flesh, skeleton)),
];
