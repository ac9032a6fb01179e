import { CharacterVector } from "../vector/character.ts";
import { concatenate } from "../vector/combine.ts";
import type { Dictionary } from "../vector/dictionary.ts";
import { DoubleVector } from "../vector/double.ts";
import { IntegerVector } from "../vector/integer.ts";
import { LogicalVector } from "../vector/logical.ts";
import { wordsOf } from "../vector/missing.ts";
import { MultiPartVector } from "../vector/multi-part.ts";
import type { Vector } from "../vector/vector.ts";
import { partStart, partsFor } from "./parts.ts";
import { defineKernel } from "./pool.ts";
import { borrow } from "./scratch.ts";

const MIN_KERNEL_LENGTH = 64;

/**
 * Takes each element from `yes`, `no` or `na` as the test is TRUE, FALSE or NA. The three have one type,
 * and each has one element or as many as the test. The result has no attributes.
 */
export function choose(test: LogicalVector, yes: Vector, no: Vector, na: Vector = yes.blank(1)): Vector {
  if ([yes, no, na].some((branch) => branch instanceof MultiPartVector)) return chooseByRows(test, yes, no, na);
  const { length } = test;
  const sources = [no, yes, na];
  if (length >= MIN_KERNEL_LENGTH) {
    if (yes instanceof DoubleVector) {
      const result = borrow(Float64Array, length);
      chooseWords(
        test,
        (sources as DoubleVector[]).map(({ words }) => words),
        wordsOf(result),
      );
      return new DoubleVector(result);
    }
    if (yes instanceof CharacterVector) {
      const texts = sources as CharacterVector[];
      const dictionary = largestDictionary(texts);
      const codes = chooseWords(
        test,
        texts.map((each) => each.codesIn(dictionary)),
        borrow(Int32Array, length),
      );
      return CharacterVector.fromCodes(codes, dictionary);
    }
    if (yes instanceof IntegerVector || yes instanceof LogicalVector) {
      const result = chooseWords(
        test,
        (sources as IntegerVector[]).map(({ values }) => values),
        borrow(Int32Array, length),
      );
      return yes instanceof IntegerVector ? new IntegerVector(result) : new LogicalVector(result);
    }
  }
  return yes.blank(length).fillWith((i) => {
    const source = sources[test.values[i] < 0 ? 2 : test.values[i]];
    return source.get(source.length === 1 ? 0 : i);
  });
}

function largestDictionary(texts: readonly CharacterVector[]): Dictionary {
  return texts.map((each) => each.coded().dictionary).reduce((a, b) => (b.size > a.size ? b : a));
}

function chooseWords(
  { values: test }: LogicalVector,
  [no, yes, na]: readonly Int32Array[],
  result: Int32Array,
): Int32Array {
  chooseKernel({ test, yes, no, na, result }, partsFor(test.length));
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

/** For vectors that only their own `take` can move. */
function chooseByRows(test: LogicalVector, yes: Vector, no: Vector, na: Vector = yes.blank(1)): Vector {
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
