import { CharacterVector } from "../../vector/character.ts";
import { concatenate } from "../../vector/combine.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { kindOf } from "../../vector/memory.ts";
import { wordsOf } from "../../vector/missing.ts";
import type { Storage, Vector } from "../../vector/vector.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow } from "../scratch.ts";

const MIN_KERNEL_LENGTH = 64;

/**
 * Takes each element from `yes`, `no` or `na` as the test is TRUE, FALSE or NA. The three have one type,
 * and each has one element or as many as the test. The result has no attributes.
 */
export function choose(test: LogicalVector, yes: Vector, no: Vector, na: Vector = yes.blank(1)): Vector {
  const branches = [yes, no, na];
  const model = branches.reduce((a, b) => (dictionarySize(b) > dictionarySize(a) ? b : a));
  const storages = test.length < MIN_KERNEL_LENGTH ? [null] : branches.map((branch) => branch.storageBeside(model));
  if (!storages.every((storage) => storage !== null)) return chooseByRows(test, yes, no, na);
  return model.withMovedStorage((storage) => blend(test, storages, borrow(kindOf(storage), test.length))) as Vector;
}

/** Texts are brought into the largest of their dictionaries, which leaves the fewest to look up. */
function dictionarySize(branch: Vector): number {
  return branch instanceof CharacterVector && !branch.isPlain ? branch.coded().dictionary.size : 0;
}

function blend<A extends Storage>(test: LogicalVector, storages: readonly Storage[], result: A): A {
  const [yes, no, na] = storages.map(wordsOf);
  chooseKernel({ test: test.values, yes, no, na, result: wordsOf(result) }, partsFor(test.length));
  return result;
}

type ChooseJob = Readonly<Record<"test" | "yes" | "no" | "na" | "result", Int32Array>>;

/** An element is one word or two. TRUE and FALSE are blended by a mask, as a branch would be wrong half the time. */
const chooseKernel = defineKernel<ChooseJob>("choose", ({ test, yes, no, na, result }, part, partCount) => {
  const shift = result.length === test.length ? 0 : 1;
  const [yesMask, noMask, naMask] = [yes, no, na].map((source) => (source.length === result.length ? -1 : shift));
  const end = partStart(test.length, part + 1, partCount) << shift;
  for (let i = partStart(test.length, part, partCount) << shift; i < end; i++) {
    const choice = test[i >> shift];
    result[i] = choice < 0 ? na[i & naMask] : (yes[i & yesMask] & (0 - choice)) | (no[i & noMask] & (choice - 1));
  }
});

/** For a short test, and for vectors that only their own `take` can move. */
function chooseByRows(test: LogicalVector, yes: Vector, no: Vector, na: Vector): Vector {
  const rows = test.values.map((truth, i) => {
    if (truth === 1) return i % yes.length;
    return yes.length + (truth === 0 ? i % no.length : no.length + (i % na.length));
  });
  return concatenate([yes, no, na]).take(rows);
}

/** The rows of `open` where the condition is TRUE, and how many they are. They are closed. */
export function takeOpenRows(open: Int32Array, condition: LogicalVector): { taken: LogicalVector; count: number } {
  const taken = borrow(Int32Array, open.length);
  const counts = new Int32Array(partsFor(open.length));
  takeOpenKernel({ open, condition: condition.values, taken, counts }, counts.length);
  return { taken: new LogicalVector(taken), count: counts.reduce((sum, count) => sum + count) };
}

const takeOpenKernel = defineKernel<Readonly<Record<"open" | "condition" | "taken" | "counts", Int32Array>>>(
  "take open rows",
  ({ open, condition, taken, counts }, part, partCount) => {
    const mask = condition.length === 1 ? 0 : -1;
    const end = partStart(open.length, part + 1, partCount);
    let count = 0;
    for (let i = partStart(open.length, part, partCount); i < end; i++) {
      const isTaken = open[i] & condition[i & mask];
      taken[i] = isTaken;
      open[i] ^= isTaken;
      count += isTaken;
    }
    counts[part] = count;
  },
);
