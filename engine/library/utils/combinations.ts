import { setDimensions } from "../../vector/attributes.ts";
import { asDouble, asInteger } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { allocate } from "../../vector/memory.ts";
import { caller, collectResults } from "../base/functional/loop.ts";
import { isNumeric } from "../base/objects/type-tests.ts";
import { partAt } from "../base/subscript/dispatched.ts";
import { elementsAt, keepElementClass } from "../base/subscript/extract.ts";
import { range } from "../base/subscript/positions.ts";
import { unlist } from "../base/vectors/combine.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

/** Every choice of `size` among `count` positions, end to end, in dictionary order. */
function choices(count: number, size: number): { positions: Int32Array; total: number } {
  let total = 1;
  for (let k = 1; k <= size; k++) total = Math.round((total * (count - size + k)) / k);
  const positions = allocate(Int32Array, total * size);
  const current = range(0, size);
  for (let at = 0; at < positions.length; at += size) {
    checkInterruptAfter(size);
    positions.set(current, at);
    const moving = current.findLastIndex((position, k) => position < count - size + k);
    for (let k = moving, next = current[moving] + 1; k >= 0 && k < size; k++) current[k] = next++;
  }
  return { positions, total };
}

export const builtins: Definitions = [
  define(
    "combn",
    { x: arg.vector, m: arg.count, FUN: arg.func.nullable, simplify: arg.flag.or(true), "...": arg.lazyDots },
    ({ x, m, FUN, simplify, "...": extras }, { environment }) => {
      const isCount = x.length === 1 && isNumeric(x) && asDouble(x).values[0] > 0 && asDouble(x).values[0] % 1 === 0;
      const pool = isCount ? IntegerVector.sequence(1, asInteger(x).values[0]) : x;
      if (m > pool.length) throw new RError(`combn() cannot choose ${m} of ${pool.length}`);
      const { positions, total } = choices(pool.length, m);
      if (!FUN && simplify) return setDimensions(keepElementClass(pool.take(positions), pool), [m, total]);
      const call = FUN && caller(FUN, extras, environment);
      const results = collectResults(total, (i) => {
        const chosen = positions.subarray(i * m, (i + 1) * m);
        const part = pool.hasClass() ? partAt(pool, chosen) : elementsAt(pool, chosen);
        return call ? call([part]) : part;
      });
      if (!simplify) return results;
      const [first] = results.items;
      if (results.items.some(({ length }) => length !== first.length)) {
        throw new RError("the results in combn() differ in length: use simplify = FALSE");
      }
      return setDimensions(unlist(results, false, false), [
        ...(first.dimensions() ?? (first.length === 1 ? [] : [first.length])),
        total,
      ]);
    },
  ),
];
