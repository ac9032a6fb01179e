import { permuted } from "../kernel/moving/gather.ts";
import { withoutInterrupts } from "../vector/interrupt.ts";
import { allocate } from "../vector/memory.ts";
import type { Vector } from "../vector/vector.ts";

/** Gives a function that takes `permuted(column, order)` back. It works even when memory or a thread has failed. */
export function movingBack(order: Int32Array): (column: Vector) => Vector {
  let inverse: Int32Array | undefined;
  return (column) =>
    withoutInterrupts(() => {
      try {
        inverse ??= inverseOf(order);
        return permuted(column, inverse);
      } catch {
        return followCycles(column.writable(), order);
      }
    });
}

function inverseOf(order: Int32Array): Int32Array {
  const inverse = allocate(Int32Array, order.length);
  for (let i = 0; i < order.length; i++) inverse[order[i]] = i;
  return inverse;
}

/** Slow, but needs no memory: the rows that are done are marked in `order` itself for a while. */
function followCycles(column: Vector, order: Int32Array): Vector {
  for (let start = 0; start < order.length; start++) {
    let carried = column.at(start);
    for (let from = start; order[from] >= 0; ) {
      const to = order[from];
      const displaced = column.at(to);
      column.putRun(to, carried);
      order[from] = ~to;
      [from, carried] = [to, displaced];
    }
  }
  for (let i = 0; i < order.length; i++) order[i] = ~order[i];
  return column;
}
