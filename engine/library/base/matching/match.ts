import { matchRows } from "../../../kernel/joining/match.ts";
import { coerce, commonType } from "../../../vector/coerce.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { plainTextOf } from "../../text-of.ts";
import { hasFractions } from "../maths/whole-numbers.ts";
import { matchableTimes } from "../time/comparable.ts";

/** Up to this many comparisons, a plain search is quicker than building a table. */
const MAX_SEARCHED_PAIRS = 200;

/** R's `match`, as rows: the first place of each element of `x` in `table`, or -1. The array is the caller's. */
export function findElements(x: Vector, table: Vector): Int32Array {
  const [needles, haystack] = inOneType(matchable(x, table), matchable(table, x));
  const isLong = needles.length * haystack.length > MAX_SEARCHED_PAIRS || needles.length > MAX_SEARCHED_PAIRS;
  if (isLong || needles.type === "complex") {
    return matchRows([needles], [haystack], { exact: true });
  }
  const rows = new Int32Array(needles.length).fill(-1);
  for (let i = 0; i < rows.length; i++) {
    const needle = needles.get(i);
    for (let j = 0; j < haystack.length && rows[i] < 0; j++) {
      const candidate = haystack.get(j);
      if (candidate === needle || Object.is(candidate, needle)) rows[i] = j;
    }
  }
  return rows;
}

/** The atomic vector that stands for `given` when it is matched with `other`. */
export function matchable(given: Vector, other: Vector): Vector {
  const vector = matchableTimes(given, other);
  if (isFactor(vector)) return factorLabels(vector);
  return vector instanceof ListVector ? plainTextOf(vector) : vector;
}

function inOneType(a: Vector, b: Vector): [Vector, Vector] {
  // As doubles, long ids that differ in their last digits would match.
  const isWhole = (vector: Vector): boolean =>
    vector.type !== "character" && vector.type !== "complex" && !hasFractions(vector);
  const isExact = (a instanceof Integer64Vector || b instanceof Integer64Vector) && isWhole(a) && isWhole(b);
  const type = isExact ? "integer64" : commonType(a.type, b.type);
  return [coerce(a, type), coerce(b, type)];
}

/** Turns rows into what `match` gives. */
export function asPositions(rows: Int32Array, nomatch: number | null): IntegerVector {
  const absent = nomatch ?? NA_INTEGER;
  for (let i = 0; i < rows.length; i++) rows[i] = rows[i] < 0 ? absent : rows[i] + 1;
  return new IntegerVector(rows);
}

/** R's `%in%`, or its negation. */
export function membership(x: Vector, table: Vector, wanted = true): LogicalVector {
  const rows = findElements(x, table);
  const flip = wanted ? 1 : 0;
  for (let i = 0; i < rows.length; i++) rows[i] = (rows[i] >>> 31) ^ flip;
  return new LogicalVector(rows);
}

/** The values that never count as equal, or `null` for FALSE and NULL, which mean none. */
export const incomparableValues = arg
  .parameter<Vector | null>("a vector", (given) => {
    if (given.length === 0 || (given instanceof LogicalVector && given.length === 1 && given.get(0) === false))
      return null;
    return given instanceof Vector ? given : undefined;
  })
  .or(null, "FALSE");

export const builtins: Definitions = [
  define(
    "match",
    {
      x: arg.vector,
      table: arg.vector,
      nomatch: arg.integers.defaulting("NA_integer_"),
      incomparables: incomparableValues,
    },
    ({ x, table, nomatch, incomparables }) => {
      const rows = findElements(x, table);
      const barred = incomparables && findElements(x, incomparables);
      if (barred) for (let i = 0; i < rows.length; i++) if (barred[i] >= 0) rows[i] = -1;
      return asPositions(rows, nomatch?.length ? nomatch.get(0) : null);
    },
  ),
  define("%in%", { x: arg.vector, table: arg.vector }, ({ x, table }) => membership(x, table)),
  define("is.element", { el: arg.vector, table: arg.vector }, ({ el, table }) => membership(el, table)),
];
