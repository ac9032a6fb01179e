import { forEachWindow, type Windows } from "../../../kernel/windows/rolling.ts";
import { callFunction } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { isFunction, type RFunction } from "../../../language/functions.ts";
import { bindRows } from "../../../table/bind.ts";
import { keepKind } from "../../../vector/attributes.ts";
import { asDouble, asInteger } from "../../../vector/coerce.ts";
import { recycle } from "../../../vector/combine.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { automaticRowNames, isFrame, rowsIn } from "../../../vector/frame.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { LogicalVector, NA } from "../../../vector/logical.ts";
import { MAX_INTEGER } from "../../../vector/missing.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { caller } from "../../base/functional/loop.ts";
import { listOf } from "../../base/objects/convert.ts";
import { unlist } from "../../base/vectors/combine.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { forEachInputAndWidth } from "./rolling-windows.ts";

function lengthOf(input: Vector): number {
  return input instanceof ListVector ? rowsIn(input.items[0]) : input.length;
}

/** Some elements of a vector, or some rows of a table or list of columns. */
function windowOf(input: Vector, start: number, end: number): Vector {
  if (!(input instanceof ListVector)) return keepKind(input.slice(start, end), input);
  const rows = new ListVector(input.items.map((column) => windowOf(column as Vector, start, end)));
  rows.setAttribute("names", input.names());
  return isFrame(input)
    ? rows.setAttribute("row.names", automaticRowNames(end - start)).setAttribute("class", input.attribute("class"))
    : rows;
}

function inputsOf(x: RValue, byColumn: boolean): { items: readonly Vector[]; list: RValue | null } {
  const isColumnSet = (value: RValue): value is ListVector =>
    value instanceof ListVector &&
    value.items.every((column) => isAtomic(column) && column.length === value.items[0].length);
  const isInput = byColumn ? isAtomic : isColumnSet;
  if (isInput(x)) return { items: [x], list: null };
  if (x instanceof ListVector && x.items.every(isInput)) return { items: x.items as readonly Vector[], list: x };
  const wanted = byColumn ? "a vector, or a table or list of vectors" : "a table or a list of equally long vectors";
  throw new RError(`\`X\` in frollapply() must be ${wanted}, not ${describe(x)}`);
}

/** A single fill value stands for each part of results that have several. */
function withFillWidened(results: ListVector, fill: RValue): ListVector {
  const model = results.items.find((item) => item !== fill);
  if (!model || !isAtomic(fill) || fill.length !== 1) return results;
  const isRow = model instanceof ListVector ? model.length > 0 : isAtomic(model) && model.length > 1;
  if (!isRow) return results;
  const row = model instanceof ListVector ? ListVector.build(model.length, () => fill) : recycle(fill, model.length);
  row.setAttribute("names", model.names());
  return new ListVector(results.items.map((item) => (item === fill ? row : item)));
}

/** Single values become a vector, and longer results that are alike become the rows of a table. */
function simplified(results: ListVector, fill: RValue): RValue {
  const { items } = withFillWidened(results, fill);
  if (items.length === 0 || items.some((item) => item.length !== items[0].length)) return results;
  if (items.every((item) => isAtomic(item) && item.length === 1)) {
    const model = items.find((item) => item !== fill) ?? fill;
    const joined = unlist(results, false, false);
    // `fill = 0` is no reason for integers to become doubles.
    const staysWhole =
      fill.type === "double" &&
      !(asDouble(fill).values[0] % 1) &&
      items.every((item) => item === fill || item.type === "integer");
    const values =
      staysWhole && model !== fill && Math.abs(asDouble(fill).values[0] || 0) <= MAX_INTEGER
        ? asInteger(joined)
        : joined;
    return model.hasClass() && values.type === model.type ? keepKind(values, model) : values;
  }
  if (items[0].length === 0 || !(items.every(isAtomic) || items.every((item) => item instanceof ListVector)))
    return results;
  return bindRows(
    items.map((item) => (isAtomic(item) ? listOf(item) : item)),
    { byName: false },
  );
}

const simplifier = arg.parameter<boolean | RFunction>("TRUE, FALSE or a function", (given) => {
  if (isFunction(given)) return given;
  return given instanceof LogicalVector && given.length === 1 ? (given.get(0) ?? undefined) : undefined;
});

export const builtins: Definitions = [
  define(
    "frollapply",
    {
      X: arg.value.optional,
      N: arg.value.optional,
      FUN: arg.func,
      "...": arg.lazyDots,
      "by.column": arg.flag.or(true),
      fill: arg.value.or(NA, "NA"),
      align: arg.choice("right", "left", "center"),
      adaptive: arg.flag.or(false),
      partial: arg.flag.or(false),
      "give.names": arg.flag.or(false),
      simplify: simplifier.or(true),
      x: arg.value.optional,
      n: arg.value.optional,
    },
    (given, { environment }) => {
      const { fill, simplify } = given;
      if (given.x || given.n) warn("`x` and `n` in frollapply() are now called `X` and `N`");
      const [x, n] = [given.X ?? given.x, given.N ?? given.n];
      if (!x || !n) throw new RError("frollapply() needs the values `X` and the window width `N`");
      if (x.length === 0) return x;
      const call = caller(given.FUN, given["..."], environment);
      const apply = (input: Vector, windows: Windows): RValue => {
        if (input.length === 0) return input;
        const results = ListVector.build(lengthOf(input), () => fill);
        forEachWindow(results.length, windows, (row, start, end) =>
          results.set(row, call([windowOf(input, start, end)])),
        );
        if (typeof simplify !== "boolean") return callFunction(simplify, [results], null, environment);
        return simplify ? simplified(results, fill) : results;
      };
      return forEachInputAndWidth("apply", { ...inputsOf(x, given["by.column"]), lengthOf }, n, given, apply);
    },
  ),
];
