import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { dimensionLabels, dimensionTitles } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { automaticRowNames, makeDataFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isListOfItems, ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { positionsAlong } from "../arrays/extents.ts";
import { validNames } from "../objects/valid-names.ts";
import { letterLabels } from "../tables/table.ts";
import { compact } from "../time/kinds.ts";
import { withRowNames } from "./row-names.ts";
import { takeRows } from "./rows.ts";

/** A column for each factor, with every combination of their elements. The first varies fastest. */
function combinations(factors: readonly RValue[], stringsAsFactors: boolean): RValue[] {
  const extents = factors.map(({ length }) => length);
  return factors.map((each, k) => {
    const asFactor = stringsAsFactors && each instanceof CharacterVector;
    const source = asFactor ? callBuiltin("factor", [each, callBuiltin("unique", [each])]) : each;
    return source === NULL ? IntegerVector.from([]) : takeRows(source, positionsAlong(extents, k));
  });
}

const orNumbered = (names: readonly string[] | null, count: number): string[] =>
  Array.from({ length: count }, (_, k) => names?.[k] || `Var${k + 1}`);

export const builtins: Definitions = [
  define(
    "expand.grid",
    { "...": arg.dots, "KEEP.OUT.ATTRS": arg.flag.or(true), stringsAsFactors: arg.flag.or(true) },
    ({ "...": dots, "KEEP.OUT.ATTRS": describesGrid, stringsAsFactors }) => {
      const [first] = dots.values;
      const isPacked = dots.values.length === 1 && isListOfItems(first);
      const factors = (isPacked ? first.items : dots.values).map(compact);
      for (const each of factors)
        if (each !== NULL && !(each instanceof Vector))
          throw new RError(`expand.grid() combines vectors, not ${describe(each)}`);
      const tags = isPacked ? first.nameList() : dots.names;
      const names = orNumbered(tags, factors.length);
      const grid = makeDataFrame(combinations(factors, stringsAsFactors), names);
      if (!describesGrid || factors.length === 0) return grid;
      const dim = IntegerVector.from(factors.map(({ length }) => length)).setAttribute(
        "names",
        tags && CharacterVector.from(tags),
      );
      const labels = factors.map((each, k) => {
        const texts = textOf(
          each.type === "double" || (each.type === "integer" && !each.hasClass())
            ? callBuiltin("format", [each])
            : each,
        );
        return CharacterVector.build(texts.length, (i) => `${names[k]}=${texts.get(i) ?? "NA"}`);
      });
      return grid.setAttribute("out.attrs", ListVector.record({ dim, dimnames: ListVector.named(labels, names) }));
    },
  ),
  defineMethod(
    "as.data.frame",
    "table",
    {
      x: arg.vector,
      "row.names": arg.value.nullable,
      "...": arg.unusedDots,
      responseName: arg.text.or("Freq"),
      stringsAsFactors: arg.flag.or(true),
      sep: arg.text.only(""),
      base: arg.notSupported,
    },
    ({ x, "row.names": rowNames, responseName, stringsAsFactors }) => {
      const labels = (x.dimensions() ?? [x.length]).map((extent, k) => dimensionLabels(x, k) ?? letterLabels(extent));
      const names = validNames([...orNumbered(dimensionTitles(x), labels.length), responseName], true);
      const frame = makeDataFrame(
        [...combinations(labels, stringsAsFactors), x.bare()],
        names,
        automaticRowNames(x.length),
      );
      return rowNames ? withRowNames(frame, rowNames) : frame;
    },
  ),
];
