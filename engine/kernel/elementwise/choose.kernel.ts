import { CharacterVector } from "../../vector/character.ts";
import { concatenate } from "../../vector/combine.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { kindOf } from "../../vector/memory.ts";
import { wordsOf } from "../../vector/missing.ts";
import type { Storage, Vector } from "../../vector/vector.ts";
import { BLOCK, copyIn } from "../blocks.ts";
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

const choices = new Int32Array(BLOCK);
const yesBlock = new Int32Array(2 * BLOCK);
const noBlock = new Int32Array(2 * BLOCK);
const naBlock = new Int32Array(2 * BLOCK);
const chosen = new Int32Array(2 * BLOCK);

/** An element is one word or two. */
const chooseKernel = defineKernel<ChooseJob>("choose", ({ test, yes, no, na, result }, part, partCount) => {
  const shift = result.length === test.length ? 0 : 1;
  const first = partStart(test.length, part, partCount);
  const end = partStart(test.length, part + 1, partCount);
  const read = (block: Int32Array, source: Int32Array, start: number, count: number): void => {
    if (source.length === result.length) copyIn(block, source, start << shift, count << shift);
    else if (start === first) for (let i = 0; i < count << shift; i++) block[i] = source[i & shift];
  };
  for (let start = first; start < end; start += BLOCK) {
    const count = Math.min(BLOCK, end - start);
    copyIn(choices, test, start, count);
    read(yesBlock, yes, start, count);
    read(noBlock, no, start, count);
    read(naBlock, na, start, count);
    blendBlocks(count << shift, shift);
    result.set(chosen.subarray(0, count << shift), start << shift);
  }
});

/** A mask does the choosing, as a branch would be wrong half the time. */
function blendBlocks(wordCount: number, shift: number): void {
  for (let i = 0; i < wordCount; i++) {
    const choice = choices[i >> shift];
    chosen[i] = choice < 0 ? naBlock[i] : (yesBlock[i] & (0 - choice)) | (noBlock[i] & (choice - 1));
  }
}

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
