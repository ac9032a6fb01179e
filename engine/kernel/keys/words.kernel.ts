import { NA_INTEGER } from "../../vector/missing.ts";
import { BLOCK, copyOut } from "../blocks.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow } from "../scratch.ts";
import { firstWords, hashKey, type PackedKey, readKeys, secondWords } from "./pack.ts";

/** "ordered" makes the words compare as signed integers; "hashed" keeps only which keys are equal. */
type Form = "packed" | "ordered" | "hashed";

/** The one or two words of each row's key, in borrowed arrays. */
export function writeWords(key: PackedKey, rowCount: number, form: Form): Int32Array[] {
  const words = [borrow(Int32Array, rowCount)];
  if (key.span === Infinity) words.push(borrow(Int32Array, rowCount));
  wordsKernel({ key, form, words }, partsFor(rowCount));
  return words;
}

const wordsKernel = defineKernel<{ readonly key: PackedKey; readonly form: Form; readonly words: Int32Array[] }>(
  "key words",
  ({ key, form, words: [first, second] }, part, partCount) => {
    const end = partStart(first.length, part + 1, partCount);
    for (let start = partStart(first.length, part, partCount); start < end; start += BLOCK) {
      const count = Math.min(BLOCK, end - start);
      readKeys(key, start, count);
      if (form === "hashed") hashBlock(count, second ? -1 : 0);
      if (form === "ordered") flipSigns(count);
      copyOut(firstWords, first, start, count);
      if (second) copyOut(secondWords, second, start, count);
    }
  },
);

function hashBlock(count: number, secondMask: number): void {
  for (let i = 0; i < count; i++) firstWords[i] = hashKey(firstWords[i], secondWords[i] & secondMask);
}

function flipSigns(count: number): void {
  for (let i = 0; i < count; i++) {
    firstWords[i] ^= NA_INTEGER;
    secondWords[i] ^= NA_INTEGER;
  }
}
