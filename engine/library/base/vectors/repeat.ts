import { gather } from "../../../kernel/moving/gather.ts";
import { describe } from "../../../language/describe.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { recycle } from "../../../vector/combine.ts";
import { RError, warn } from "../../../vector/errors.ts";
import type { IntegerVector } from "../../../vector/integer.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { keepElementClass } from "../subscript/extract.ts";

/** Each element as many times in a row as `countAt` says. */
export function stretched<V extends Vector>(x: V, countAt: (i: number) => number): V {
  const { length } = x;
  let total = 0;
  for (let i = 0; i < length; i++) total += countAt(i);
  const rows = allocate(Int32Array, total);
  for (let i = 0, next = 0; i < length; i++) for (const end = next + countAt(i); next < end; next++) rows[next] = i;
  return gather(x, rows);
}

function repeated<V extends Vector>(x: V, times: IntegerVector | undefined, length: number | null, each: number): V {
  const base = each === 1 ? x : stretched(x, () => each);
  if (length !== null) return recycle(base, length);
  const counts = times?.values ?? Int32Array.of(1);
  if (counts.some((count) => count < 0)) throw new RError("`times` in rep() must be from 0 to 2147483647, and not NA");
  if (counts.length === 1) return recycle(base, base.length * counts[0]);
  if (counts.length === base.length) return stretched(base, (i) => counts[i]);
  throw new RError(
    `\`times\` in rep() must have 1 value, or one for each of ${base.length} elements, not ${counts.length}`,
  );
}

/** `null` for NA, which stands for "not given". */
function optionalCount(value: RValue, name: string): number | null {
  if (value.length > 1) warn(`rep() used only the first of ${value.length} values of \`${name}\``);
  const count = asDouble(value).values[0] ?? NaN;
  if (count < 0) throw new RError(`\`${name}\` in rep() must be 0 or more, not ${describe(value)}`);
  return Number.isFinite(count) ? Math.trunc(count) : null;
}

/** `elements` may be `x` itself. */
function ofKind(elements: Vector, x: Vector): Vector {
  return keepElementClass(elements === x ? x.withAttributes(null) : elements, x);
}

export const builtins: Definitions = [
  defineGeneric(
    "rep",
    {
      x: arg.vector.nullable,
      times: arg.integers.optional,
      "length.out": arg.value.or(NULL),
      each: arg.value.or(NULL),
      "...": arg.unusedDots,
    },
    ({ x, times, ...given }) => {
      if (!x) return NULL;
      const length = optionalCount(given["length.out"], "length.out");
      const each = optionalCount(given.each, "each") ?? 1;
      const names = x.names();
      return ofKind(repeated(x, times, length, each), x).setAttribute(
        "names",
        names && repeated(names, times, length, each),
      );
    },
  ),
  define("rep.int", { x: arg.vector, times: arg.integers }, ({ x, times }) => ofKind(repeated(x, times, null, 1), x)),
  define("rep_len", { x: arg.vector, "length.out": arg.count }, ({ x, "length.out": length }) => {
    if (x.length === 0 && length > 0) throw new RError("rep_len() has no elements to repeat");
    return ofKind(recycle(x, length), x);
  }),
];
