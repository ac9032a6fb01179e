import { deparseLine } from "../../../language/deparse.ts";
import { describe } from "../../../language/describe.ts";
import { RSymbol } from "../../../language/syntax.ts";
import { dimensionLabels, dimensionTitles, setClass, setDimensions } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { type Factor, isFactor, levelsOf } from "../../../vector/factor.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector, NA } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { asFactor, encodeFactor, withLevels, withMissingLevel, withoutTexts } from "../factors/encode.ts";
import { Cells } from "./cells.ts";

type MissingPolicy = "no" | "ifany" | "always";

function classify(x: RValue, useNA: MissingPolicy, exclude: RValue | undefined): Factor {
  if (x !== NULL && (!(x instanceof Vector) || isFrame(x)))
    throw new RError(`table() counts vectors, not ${describe(x)}`);
  const unwanted = exclude ?? (useNA === "no" && !isFactor(x) ? DoubleVector.from([null, NaN]) : NULL);
  let factor = x === NULL || isFactor(x) ? asFactor(x) : encodeFactor(x as Vector, undefined, NULL, false);
  if (useNA !== "no") factor = withMissingLevel(factor, useNA === "ifany");
  // "NaN" in text is a word like any other.
  const dropped = exclude || x.type === "double" || unwanted === NULL ? unwanted : NA;
  const levels = withoutTexts(levelsOf(factor), dropped);
  return levels.length === levelsOf(factor).length ? factor : withLevels(factor, levels);
}

function titleOf({ expression }: arg.Lazy, deparseLevel: number): string {
  if (deparseLevel === 0) return "";
  return expression instanceof RSymbol ? expression.name : deparseLevel > 1 ? deparseLine(expression) : "";
}

/** A to Z, then A1 to Z1, and so on. */
export function letterLabels(count: number): CharacterVector {
  return CharacterVector.build(count, (i) => String.fromCharCode(65 + (i % 26)) + (Math.floor(i / 26) || ""));
}

function asTable(x: Vector): Vector {
  const extents = x.dimensions() ?? [x.length];
  const labels = extents.map(
    (extent, k) => (extents.length === 1 ? x.names() : dimensionLabels(x, k)) ?? letterLabels(extent),
  );
  return setClass(setDimensions(x.withAttributes(null), extents, labels, dimensionTitles(x)), "table");
}

export const builtins: Definitions = [
  define(
    "table",
    {
      "...": arg.lazyDots,
      exclude: arg.value.defaulting('if (useNA == "no") c(NA, NaN)'),
      useNA: arg.choice("no", "ifany", "always").optional,
      dnn: arg.texts.nullable.optional,
      "deparse.level": arg.count.or(1),
    },
    ({ "...": dots, exclude, useNA, dnn, "deparse.level": deparseLevel }) => {
      let parts: readonly RValue[] = dots.values.map((each) => each.force());
      let titles: readonly string[] = dots.values.map((each, k) => dots.names?.[k] || titleOf(each, deparseLevel));
      const [first] = parts;
      if (parts.length === 1 && first instanceof ListVector && (isFrame(first) || !first.hasClass())) {
        const [stem] = titles;
        parts = first.items;
        titles = first.nameList() ?? parts.map((_, k) => (parts.length > 1 ? `${stem}.${k + 1}` : stem));
      }
      if (parts.length === 0) throw new RError("table() needs something to count");
      if (dnn && dnn.length !== parts.length)
        throw new RError(`\`dnn\` must have ${parts.length} names, one for each dimension`);
      const policy = useNA ?? (exclude && !textOf(exclude).hasMissing() ? "ifany" : "no");
      const cells = new Cells(parts.map((part) => classify(part, policy, exclude)));
      return setClass(
        cells.shape(new IntegerVector(cells.sizes()), dnn === null ? null : (dnn?.toStrings() ?? titles)),
        "table",
      );
    },
  ),

  defineGeneric("as.table", { x: arg.atomic, "...": arg.unusedDots }, ({ x }) =>
    x.inherits("table") ? x : asTable(x),
  ),
  define("is.table", { x: arg.value }, ({ x }) => LogicalVector.of(x.inherits("table"))),
];
