import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { Environment } from "../../../language/environment.ts";
import { RCall } from "../../../language/syntax.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter, asInteger, asList } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { cellCount } from "../arrays/extents.ts";
import { namesOf, readAttribute, relabellable, writeAttribute } from "./attribute-rules.ts";

/** The spellings that `structure` accepts for the sake of old `dput` output. */
const OLD_SPELLINGS = new Map([
  [".Names", "names"],
  [".Dim", "dim"],
  [".Dimnames", "dimnames"],
  [".Label", "levels"],
  [".Tsp", "tsp"],
]);

function attributeNames(x: RValue): string[] {
  const names = [...(x.attributes?.keys() ?? [])];
  if (x.type === "integer64" && !x.hasClass()) names.push("class");
  return names.includes("names") ? ["names", ...names.filter((name) => name !== "names")] : names;
}

/** R's `attributes`. */
export function attributeList(x: RValue): RValue {
  const names = attributeNames(x);
  const values = names.map((name) => readAttribute(x, name));
  return names.length === 0 ? NULL : ListVector.named(values, names);
}

/** Dimensions go first, as the labels depend on them. */
function withAll(x: RValue, names: readonly string[], values: readonly RValue[]): RValue {
  if (names.length < values.length || names.includes("")) throw new RError("every attribute needs a name");
  let result = x === NULL && values.some((value) => value !== NULL) ? new ListVector([]) : x;
  const order = [...names.keys()].sort((a, b) => Number(names[b] === "dim") - Number(names[a] === "dim"));
  for (const i of order) result = writeAttribute(result, names[i], values[i]);
  return result;
}

function attributeItems(value: RValue): readonly RValue[] {
  if (value === NULL) return [];
  if (value instanceof ListVector) return value.items;
  throw new RError(`give the attributes as a list with names, or NULL to remove them, not as ${describe(value)}`);
}

/** R's `names<-`, methods included. */
function withNames(x: RValue, names: RValue): RValue {
  if (x.hasClass()) return callBuiltin("names<-", [x.withAttributes(x.attributes), names]);
  return writeAttribute(x.withAttributes(x.attributes), "names", names);
}

export const builtins: Definitions = [
  defineGeneric("names", { x: arg.value }, ({ x }) =>
    x instanceof Environment ? CharacterVector.from(x.boundSymbols().map(({ name }) => name)) : (namesOf(x) ?? NULL),
  ),
  defineGeneric("names<-", { x: arg.value, value: arg.value }, ({ x, value }) =>
    writeAttribute(relabellable(x), "names", value),
  ),
  define("setNames", { object: arg.value.optional, nm: arg.value }, ({ object, nm }) => withNames(object ?? nm, nm)),
  define("unname", { obj: arg.value, force: arg.flag.or(false) }, ({ obj, force }) => {
    const unnamed = writeAttribute(obj.withAttributes(obj.attributes), "names", NULL);
    if (isFrame(obj) && force) return writeAttribute(unnamed, "row.names", NULL);
    return obj instanceof RCall ? unnamed : unnamed.setAttribute("dimnames", null);
  }),

  define("attr", { x: arg.value, which: arg.text, exact: arg.flag.or(false) }, ({ x, which, exact }) => {
    const found = readAttribute(x, which);
    if (found !== NULL || exact) return found;
    const fitting = attributeNames(x).filter((name) => name.startsWith(which));
    return fitting.length === 1 ? readAttribute(x, fitting[0]) : NULL;
  }),
  define("attr<-", { x: arg.value, which: arg.text, value: arg.value }, ({ x, which, value }) =>
    writeAttribute(relabellable(x), which, value),
  ),
  define("attributes", { x: arg.value }, ({ x }) => attributeList(x)),
  define("attributes<-", { x: arg.value, value: arg.value }, ({ x, value }) =>
    withAll(x.withAttributes(null), value.nameList() ?? [], attributeItems(value)),
  ),
  define("mostattributes<-", { obj: arg.value, value: arg.value }, ({ obj, value }) => {
    const items = attributeItems(value);
    if (!(value instanceof ListVector) || items.length === 0) return obj;
    const dim = value.field("dim");
    const fitsDim = dim !== undefined && cellCount([...asInteger(dim).values]) === obj.length;
    const suits = (name: string, item: RValue): boolean =>
      name === "names" ? item.length === obj.length : fitsDim || (name !== "dim" && name !== "dimnames");
    const names = value.nameList() ?? [];
    return withAll(
      obj.withAttributes(null),
      names,
      items.map((item, i) => (suits(names[i], item) ? item : NULL)),
    );
  }),
  define("structure", { ".Data": arg.value, "...": arg.dots }, ({ ".Data": data, "...": { values, names } }) => {
    const spelled = (names ?? []).map((name) => OLD_SPELLINGS.get(name) ?? name);
    const classes = values[spelled.indexOf("class")];
    const isFactorOfDoubles =
      data.type === "double" && classes instanceof CharacterVector && classes.toStrings().includes("factor");
    return withAll((isFactorOfDoubles ? asInteger(data) : data).withAttributes(data.attributes), spelled, values);
  }),
  define("comment", { x: arg.value }, ({ x }) => readAttribute(x, "comment")),
  define("comment<-", { x: arg.value, value: arg.texts.nullable }, ({ x, value }) =>
    writeAttribute(relabellable(x), "comment", value ?? NULL),
  ),
  defineGeneric("labels", { object: arg.value }, ({ object }) => {
    if (object.inherits("terms")) return object.attribute("term.labels") ?? NULL;
    const numbered = (labels: RValue, count: number): RValue =>
      labels === NULL ? asCharacter(IntegerVector.sequence(1, count)) : labels;
    const extents = asInteger(callBuiltin("dim", [object])).values;
    if (extents.length === 0) return numbered(object.names() ?? NULL, object.length);
    const labels = asList(callBuiltin("dimnames", [object]));
    return ListVector.build(extents.length, (k) => numbered(labels.items[k] ?? NULL, extents[k]));
  }),
];
