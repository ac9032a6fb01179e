import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { dimensionLabels, dimensionTitles, setDimensions } from "../../../vector/attributes.ts";
import { recycle } from "../../../vector/combine.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import { isFrame } from "../../../vector/frame.ts";
import { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { caller, collectResults } from "../functional/loop.ts";
import { isIdentical } from "../objects/identical.ts";
import { stretchOf } from "../subscript/dispatched.ts";
import { unlist } from "../vectors/combine.ts";
import { zeroVector } from "../vectors/construct.ts";
import { matrixOf } from "./construct.ts";
import { dimensionsNamed } from "./dimensions.ts";
import { cellCount } from "./extents.ts";
import { permuted } from "./transpose.ts";

function requireArray(x: RValue, owner: string): Vector {
  const array = isFrame(x) ? matrixOf(x) : x;
  if (array.attribute("dim")) return array as Vector;
  throw new RError(`${owner}() needs a matrix, array or table, not ${describe(x)}: sapply() goes through a vector`);
}

/** Shapes new cells like these dimensions of `x`, with `leading` before them. One dimension alone gives names. */
export function shapedLike<V extends RValue>(
  cells: V,
  x: RValue,
  dimensions: readonly number[],
  leading?: { extent: number; labels: RValue | null; title: string },
): V {
  const all = x.dimensions() ?? [];
  const extents = dimensions.map((k) => all[k]);
  const labels = dimensions.map((k) => dimensionLabels(x, k));
  const known = dimensionTitles(x);
  const titles = known && dimensions.map((k) => known[k]);
  if (leading)
    return setDimensions(
      cells,
      [leading.extent, ...extents],
      [leading.labels, ...labels],
      titles && [leading.title, ...titles],
    );
  return dimensions.length > 1 ? setDimensions(cells, extents, labels, titles) : cells.setAttribute("names", labels[0]);
}

/** The array cut along its margins. */
class Slices {
  readonly within: number[];
  readonly count: number;
  private readonly size: number;
  private readonly cells: Vector;

  constructor(
    private readonly array: Vector,
    margins: readonly number[],
  ) {
    const extents = array.dimensions() ?? [];
    this.within = [...extents.keys()].filter((k) => !margins.includes(k));
    this.count = cellCount(margins.map((k) => extents[k]));
    this.size = cellCount(this.within.map((k) => extents[k]));
    this.cells = permuted(array, [...this.within, ...margins]);
  }

  /** A slice of zeros, which shows the type of the result when there are no slices. */
  blank(): Vector {
    return shapedLike(zeroVector(this.array.type, this.size), this.array, this.within);
  }

  at(i: number): Vector {
    return shapedLike(this.cells.slice(i * this.size, (i + 1) * this.size), this.array, this.within);
  }
}

function assembled(results: ListVector, array: Vector, margins: readonly number[], within: readonly number[]): RValue {
  const [first] = results.items;
  if (first instanceof ListVector || results.items.some(({ length }) => length !== first.length)) {
    return shapedLike(results, array, margins);
  }
  const flat = unlist(results, false, false);
  const cells = isFactor(flat) ? factorLabels(flat) : flat;
  if (first.length <= 1) return first.length === 0 ? cells : shapedLike(cells, array, margins);
  const names = first.names();
  const labels = names && results.items.every((item) => isIdentical(item.names() ?? item, names)) ? names : null;
  const keepsTitle = within.length === 1 && labels && labels.length === dimensionLabels(array, within[0])?.length;
  return shapedLike(cells, array, margins, {
    extent: first.length,
    labels,
    title: (keepsTitle && dimensionTitles(array)?.[within[0]]) || "",
  });
}

/** `values`, one for each cell of the margins, spread over the whole array. */
function spread(values: Vector, extents: readonly number[], margins: readonly number[]): Vector {
  const order = [...margins, ...[...extents.keys()].filter((k) => !margins.includes(k))];
  const cells = setDimensions(
    recycle(values, cellCount(extents)).withAttributes(null),
    order.map((k) => extents[k]),
  );
  return permuted(
    cells,
    order.map((_, k) => order.indexOf(k)),
  );
}

export const builtins: Definitions = [
  define(
    "apply",
    { X: arg.value, MARGIN: arg.value, FUN: arg.func, "...": arg.lazyDots, simplify: arg.flag.or(true) },
    ({ X, MARGIN, FUN, "...": extras, simplify }, { environment }) => {
      const array = requireArray(X, "apply");
      const margins = dimensionsNamed(array, MARGIN, "MARGIN");
      const slices = new Slices(array, margins);
      const call = caller(FUN, extras, environment);
      if (slices.count === 0) return stretchOf(call([slices.blank()]), 0, 0).withAttribute("names", null);
      const results = collectResults(slices.count, (i) => call([slices.at(i)]));
      return simplify ? assembled(results, array, margins, slices.within) : shapedLike(results, array, margins);
    },
  ),
  define("asplit", { x: arg.value, MARGIN: arg.value }, ({ x, MARGIN }) => {
    const array = requireArray(x, "asplit");
    const margins = dimensionsNamed(array, MARGIN, "MARGIN");
    const slices = new Slices(array, margins);
    const parts = ListVector.build(slices.count, (i) => callBuiltin("as.array", [slices.at(i)]));
    return callBuiltin("as.array", [shapedLike(parts, array, margins)]);
  }),
  define(
    "sweep",
    {
      x: arg.value,
      MARGIN: arg.value,
      STATS: arg.vector,
      FUN: arg.func.defaulting('"-"'),
      "check.margin": arg.flag.or(true),
      "...": arg.lazyDots,
    },
    ({ x, MARGIN, STATS, FUN, "check.margin": checks, "...": extras }, { environment }) => {
      const array = requireArray(x, "sweep");
      const extents = array.dimensions() ?? [];
      const margins = dimensionsNamed(array, MARGIN, "MARGIN");
      const count = cellCount(margins.map((k) => extents[k]));
      if (checks && count % STATS.length !== 0)
        warn(`${STATS.length} values in \`STATS\` do not fit a margin of ${count}`);
      const operands = [x, spread(STATS, extents, margins)];
      return FUN ? caller(FUN, extras, environment)(operands) : callBuiltin("-", operands);
    },
  ),
];
