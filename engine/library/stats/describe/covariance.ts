import { completeRows } from "../../../kernel/elementwise/missing.kernel.ts";
import { singleGroup } from "../../../kernel/grouping/group.ts";
import { groupCovariances, groupDeviations, groupVariances } from "../../../kernel/reducing/moments.ts";
import { ranksOf } from "../../../kernel/sorting/rank.ts";
import { orderRowsAsBase } from "../../../kernel/sorting/sort.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { dimensionLabels, keepShape, setDimensions } from "../../../vector/attributes.ts";
import type { CharacterVector } from "../../../vector/character.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, warn, withWarnings } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { isFrame, rowsIn } from "../../../vector/frame.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { isAtomic } from "../../../vector/list.ts";
import { allocate } from "../../../vector/memory.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { matrixOf } from "../../base/arrays/construct.ts";
import { requireMatrix } from "../../base/arrays/dimensions.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

const USES = ["everything", "all.obs", "complete.obs", "na.or.complete", "pairwise.complete.obs"] as const;
const METHODS = ["pearson", "kendall", "spearman"] as const;

interface Request {
  readonly owner: "var" | "cov" | "cor";
  readonly use: (typeof USES)[number];
  readonly method: (typeof METHODS)[number];
}

interface Variables {
  readonly columns: readonly Vector[];
  readonly labels: CharacterVector | null;
  readonly isMatrix: boolean;
}

function numericColumn(value: RValue, owner: string): Vector {
  if (isNumberLike(value) && !isFactor(value)) return value;
  const converts =
    value.type === "integer64" ||
    (owner !== "cor" && owner !== "cov" && (value.type === "character" || value.length === 0));
  if (converts) return asDouble(value);
  throw new RError(`${owner}() needs numbers, not ${describe(value)}`);
}

function variablesOf(value: RValue, owner: string): Variables {
  if (isFrame(value))
    return { columns: value.items.map((each) => numericColumn(each, owner)), labels: value.names(), isMatrix: true };
  const numbers = numericColumn(value, owner);
  const extents = value.dimensions();
  if (extents?.length !== 2) return { columns: [numbers], labels: null, isMatrix: false };
  const columns = Array.from({ length: extents[1] }, (_, k) => numbers.slice(k * extents[0], (k + 1) * extents[0]));
  return { columns, labels: dimensionLabels(value, 1), isMatrix: true };
}

function averageRanks(column: Vector): Vector {
  return ranksOf(orderRowsAsBase([{ column }]), [column], "average");
}

/** Kendall's tau-b, or R's covariance of the signs of all differences. */
function kendall(measure: "cor" | "cov", x: Float64Array, y: Float64Array): number | null {
  let [both, inX, inY] = [0, 0, 0];
  for (let i = 1; i < x.length; i++) {
    checkInterruptAfter(i);
    for (let j = 0; j < i; j++) {
      const dx = +(x[i] > x[j]) - +(x[i] < x[j]);
      const dy = +(y[i] > y[j]) - +(y[i] < y[j]);
      both += dx * dy;
      inX += dx * dx;
      inY += dy * dy;
    }
  }
  if (measure === "cov") return 2 * both;
  if (inX > 0 && inY > 0) return both / Math.sqrt(inX * inY);
  warn("values that never vary have no correlation, so it is NA");
  return null;
}

function associationOf(left: Vector, right: Vector, { owner, use, method }: Request): number | null {
  checkInterruptAfter(left.length);
  const rows = use === "pairwise.complete.obs" ? completeRows(left, right) : null;
  const [x, y] = rows ? [left.take(rows), right.take(rows)] : [left, right];
  if (x.length < 2 || x.hasMissing() || y.hasMissing()) return null;
  const measure = owner === "cor" ? "cor" : "cov";
  if (method === "kendall") return kendall(measure, asDouble(x).values, asDouble(y).values);
  const [a, b] = method === "spearman" ? [averageRanks(x), averageRanks(y)] : [x, y];
  return groupCovariances(measure, a, b, singleGroup(a.length)).get(0);
}

function associations(x: RValue, y: RValue | null, request: Request): DoubleVector {
  const { owner, use } = request;
  const left = variablesOf(x, owner);
  const right = y ? variablesOf(y, owner) : left;
  if (!y && !left.isMatrix && owner !== "var") throw new RError(`${owner}() needs two vectors, or a matrix or table`);
  const all = [...left.columns, ...right.columns];
  const odd = all.find((column) => column.length !== all[0].length);
  if (odd)
    throw new RError(`${owner}() needs equally many values on both sides, not ${all[0].length} and ${odd.length}`);
  if (use === "all.obs" && all.some((column) => column.hasMissing())) {
    throw new RError(`${owner}() found missing values, which use = "all.obs" forbids`);
  }
  const rows = (use === "complete.obs" || use === "na.or.complete") && all.length > 0 ? completeRows(...all) : null;
  if (use === "complete.obs" && rows?.length === 0) throw new RError(`${owner}() found no row without a missing value`);
  const [xs, ys] = [left, right].map(({ columns }) => columns.map((column) => (rows ? column.take(rows) : column)));

  const warnings = new Set<string>();
  const cell = (i: number, j: number): number | null =>
    owner === "cor" && !y && i === j && use !== "pairwise.complete.obs" && xs[i].length > 1
      ? 1
      : associationOf(xs[i], ys[j], request);
  const result = withWarnings(
    (message) => warnings.add(message),
    () => DoubleVector.build(xs.length * ys.length, (k) => cell(k % xs.length, Math.floor(k / xs.length))),
  );
  warnings.forEach(warn);
  return left.isMatrix || right.isMatrix
    ? setDimensions(result, [xs.length, ys.length], [left.labels, right.labels])
    : result;
}

const PAIR = { x: arg.value, y: arg.value.nullable };
const use = arg.choice(...USES);

export const builtins: Definitions = [
  define("var", { ...PAIR, "na.rm": arg.flag.or(false), use: use.optional }, ({ x, y, "na.rm": naRm, use }) => {
    if (!y && !use && isAtomic(x) && !x.dimensions())
      return groupVariances(numericColumn(x, "var"), singleGroup(x.length), naRm);
    return associations(x, y, {
      owner: "var",
      use: use ?? (naRm ? "na.or.complete" : "everything"),
      method: "pearson",
    });
  }),

  define("sd", { x: arg.value, "na.rm": arg.flag.or(false) }, ({ x, "na.rm": naRm }) =>
    groupDeviations(numericColumn(x, "sd"), singleGroup(x.length), naRm),
  ),

  ...(["cov", "cor"] as const).map((owner) =>
    define(owner, { ...PAIR, use, method: arg.choice(...METHODS) }, ({ x, y, ...options }) =>
      associations(x, y, { owner, ...options }),
    ),
  ),

  define("cov2cor", { V: arg.numbers }, ({ V }) => {
    const [size, width] = requireMatrix(V, "cov2cor");
    if (size !== width) throw new RError("cov2cor() needs a square matrix");
    const scale = (k: number): number => Math.sqrt(1 / V.values[k * (size + 1)]);
    const cells = V.values.map((value, i) =>
      i % (size + 1) === 0 ? 1 : scale(i % size) * value * scale(Math.floor(i / size)),
    );
    return keepShape(new DoubleVector(cells), V);
  }),

  define(
    "mahalanobis",
    { x: arg.value, center: arg.numbers, cov: arg.value, inverted: arg.flag.or(false) },
    ({ x, center, cov, inverted }) => {
      const points = isFrame(x) || x.dimensions() ? callBuiltin("t", [matrixOf(x)]) : matrixOf(x);
      if (rowsIn(points) !== center.length)
        throw new RError("`center` in mahalanobis() needs one value for each column of `x`");
      const centred = callBuiltin("-", [points, center.bare()]);
      return callBuiltin("colSums", [
        callBuiltin("*", [centred, callBuiltin(inverted ? "%*%" : "solve", [cov, centred])]),
      ]);
    },
  ),

  define("toeplitz", { x: arg.atomic }, ({ x }) => {
    const size = x.length;
    const distances = allocate(Int32Array, size * size).map((_, i) => Math.abs((i % size) - Math.floor(i / size)));
    return setDimensions(x.bare().take(distances), [size, size]);
  }),
];
