import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { findMethod } from "../../../language/dispatch.ts";
import { dimensionTitles } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter, asInteger, asList } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isFrame, rowCountOf, rowNamesOf } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { relabellable, writeAttribute } from "../objects/attribute-rules.ts";
import { dropDimensions } from "../subscript/extract.ts";
import { positionsOf } from "../subscript/positions.ts";
import { lengthOf } from "../vectors/length.ts";

/** R's `dim`, methods included. */
export function extentsOf(x: RValue): number[] | null {
  if (isFrame(x)) return [rowCountOf(x), x.length];
  if (!x.hasClass() || !findMethod("dim", x.classes())) return x.dimensions();
  const dim = callBuiltin("dim", [x]);
  return dim === NULL ? null : [...asInteger(dim).values];
}

function extentAlong(x: RValue, dimension: number): RValue {
  const extents = extentsOf(x);
  return extents ? IntegerVector.of(extents[dimension] ?? null) : NULL;
}

function labelsAlong(x: RValue, dimension: number): RValue {
  if (isFrame(x)) return dimension === 0 ? asCharacter(rowNamesOf(x)) : (x.names() ?? NULL);
  return asList(callBuiltin("dimnames", [x])).items[dimension] ?? NULL;
}

function withLabels(x: RValue, dimension: number, labels: RValue): RValue {
  if (isFrame(x)) return callBuiltin(dimension === 0 ? "row.names<-" : "names<-", [x, labels]);
  const extents = extentsOf(x) ?? [];
  if (extents.length <= dimension) {
    if (labels === NULL) return x;
    throw new RError(`this value has no ${dimension === 0 ? "rows" : "columns"} to name: a vector takes names()`);
  }
  const old = callBuiltin("dimnames", [x]);
  if (old === NULL && labels === NULL) return x;
  const dimnames = old instanceof ListVector ? old.copy() : ListVector.build(extents.length, () => NULL);
  dimnames.set(dimension, labels);
  return callBuiltin("dimnames<-", [x, dimnames]);
}

export function requireMatrix(x: RValue, owner: string): [number, number] {
  const extents = extentsOf(x);
  if (extents?.length === 2) return [extents[0], extents[1]];
  throw new RError(`${owner}() needs a matrix, not ${describe(x)}`);
}

/** The numbers of the dimensions that `which` gives by number or title, counted from 0. */
export function dimensionsNamed(x: RValue, which: RValue, name: string): number[] {
  const rank = x.attribute("dim")?.length ?? 0;
  const chosen =
    which instanceof CharacterVector
      ? which.toStrings().map((title) => dimensionTitles(x)?.indexOf(title) ?? -1)
      : [...positionsOf(asInteger(which), rank, null)];
  if (chosen.every((k) => k >= 0 && k < rank)) return chosen;
  throw new RError(`\`${name}\` must name dimensions of the array, which has ${rank}`);
}

export const builtins: Definitions = [
  defineGeneric("dim", { x: arg.value }, ({ x }) => x.attribute("dim") ?? NULL),
  defineMethod("dim", "data.frame", { x: arg.value }, ({ x }) => IntegerVector.from([rowCountOf(x), x.length])),
  defineGeneric("dim<-", { x: arg.value, value: arg.value }, ({ x, value }) => {
    const shaped = writeAttribute(relabellable(x), "dim", value);
    return value === NULL && !x.attribute("dim") ? shaped : shaped.setAttribute("names", null);
  }),
  define("nrow", { x: arg.value }, ({ x }) => extentAlong(x, 0)),
  define("ncol", { x: arg.value }, ({ x }) => extentAlong(x, 1)),
  define("NROW", { x: arg.value }, ({ x }) => IntegerVector.of(extentsOf(x)?.[0] ?? lengthOf(x))),
  define("NCOL", { x: arg.value }, ({ x }) => IntegerVector.of(extentsOf(x)?.[1] ?? 1)),
  define("drop", { x: arg.value }, ({ x }) =>
    x.attribute("dim") ? dropDimensions(x.withAttributes(x.attributes)) : x,
  ),

  defineGeneric("dimnames", { x: arg.value }, ({ x }) => x.attribute("dimnames") ?? NULL),
  defineGeneric("dimnames<-", { x: arg.value, value: arg.value }, ({ x, value }) =>
    writeAttribute(relabellable(x), "dimnames", value),
  ),
  ...["row", "col"].flatMap((prefix, dimension) => [
    define(`${prefix}names`, { x: arg.value, "do.NULL": arg.flag.or(true), prefix: arg.text.or(prefix) }, (given) => {
      const labels = labelsAlong(given.x, dimension);
      if (labels !== NULL || given["do.NULL"]) return labels;
      const count = extentsOf(given.x)?.[dimension] ?? (dimension === 0 ? given.x.length : 1);
      return CharacterVector.build(count, (i) => given.prefix + (i + 1));
    }),
    define(`${prefix}names<-`, { x: arg.value, value: arg.value }, ({ x, value }) => withLabels(x, dimension, value)),
  ]),
];
