import { callBuiltin, callFunction } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { isFunction } from "../../../language/functions.ts";
import { isCallTo } from "../../../language/syntax.ts";
import { printLines } from "../../../print/style.ts";
import { dimensionTitles } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger } from "../../../vector/coerce.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { addMargins } from "../../base/tables/margins.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

type Summary = [label: string, reduce: (piece: RValue) => RValue];

function summariesOf(FUN: arg.Lazy): Summary[] {
  const given = FUN.force();
  const functions = given instanceof ListVector ? given.items : [given];
  const code = isCallTo(FUN.expression, "list", "c") ? FUN.expression.args : [FUN.expression];
  return functions.map((each, k) => {
    if (!isFunction(each)) throw unsupported("`FUN` in addmargins() as anything but a function or a list of functions");
    return [given.nameList()?.[k] || deparseLine(code[k] ?? code[0]), (piece) => callFunction(each, [piece])];
  });
}

export const builtins: Definitions = [
  define(
    "addmargins",
    {
      A: arg.atomic,
      margin: arg.value.defaulting("seq_along(dim(A))"),
      FUN: arg.lazy.defaulting("sum"),
      quiet: arg.flag.or(false),
    },
    ({ A, margin = IntegerVector.sequence(1, A.dimensions()?.length ?? 0), FUN, quiet }) => {
      if (!FUN) return addMargins(A, margin, [["Sum", (piece) => callBuiltin("sum", [piece])]]);
      const summaries = summariesOf(FUN);
      const titles =
        margin instanceof CharacterVector
          ? margin.toStrings()
          : Array.from(asInteger(margin).values, (k) => dimensionTitles(A)?.[k - 1] ?? "");
      if (!quiet && margin.length > 1) {
        printLines([
          "Margins computed over dimensions",
          "in the following order:",
          ...titles.map((title, k) => `${k + 1}: ${title}`),
        ]);
      }
      // A list has one function for each margin, unless there is only one margin.
      if (margin.length === 1 || summaries.length === 1) return addMargins(A, margin, summaries);
      if (summaries.length !== margin.length)
        throw new RError(`\`FUN\` must list ${margin.length} functions, one for each margin`);
      return summaries.reduce((whole, summary, k) => addMargins(whole, (margin as Vector).at(k), [summary]), A);
    },
  ),
];
