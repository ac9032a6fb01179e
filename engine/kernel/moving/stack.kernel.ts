import { concatenate } from "../../vector/combine.ts";
import { kindOf } from "../../vector/memory.ts";
import { wordsOf } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow } from "../scratch.ts";

/** `concatenate`, on all threads if the pieces are long and of one type. Touching fresh memory is most of the work. */
export function stack(pieces: readonly Vector[]): Vector {
  const [first] = pieces;
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const isWorthThreads = partsFor(length / pieces.length) > 1 && pieces.every(({ type }) => type === first.type);
  const storages = isWorthThreads ? pieces.map((piece) => piece.storageBeside(first)) : [null];
  if (!storages.every((storage) => storage !== null)) return concatenate(pieces);
  return first.withMovedStorage((storage) => {
    const result = borrow(kindOf(storage), length);
    stackKernel({ sources: storages.map(wordsOf), result: wordsOf(result) }, partsFor(length));
    return result;
  }) as Vector;
}

const stackKernel = defineKernel<{ readonly sources: readonly Int32Array[]; readonly result: Int32Array }>(
  "stack",
  ({ sources, result }, part, partCount) => {
    const start = partStart(result.length, part, partCount);
    const end = partStart(result.length, part + 1, partCount);
    for (let k = 0, offset = 0; offset < end; offset += sources[k++].length) {
      const from = Math.max(start - offset, 0);
      if (from < sources[k].length) result.set(sources[k].subarray(from, end - offset), offset + from);
    }
  },
);
