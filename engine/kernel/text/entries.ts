import { CharacterVector } from "../../vector/character.ts";
import { Dictionary } from "../../vector/dictionary.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { checkInterruptAt } from "../../vector/interrupt.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import { TextBatch } from "../../vector/text-batch.ts";
import { encodeUtf8 } from "../../vector/utf8.ts";
import { gatherInt32 } from "../moving/gather.ts";
import { partsFor } from "../parts.ts";
import { borrow, giveBack } from "../scratch.ts";
import {
  advance,
  countCharactersKernel,
  type Entries,
  findKernel,
  findSlicesKernel,
  lookUpKernel,
  type Place,
  type Slices,
} from "./entries.kernel.ts";

// The commonest text functions, on the bytes of a whole dictionary. They are for vectors that `fillsDictionary`.

/** Whether a pass over all the entries costs less than decoding those that the vector uses. */
export function fillsDictionary(texts: CharacterVector): boolean {
  return !texts.isPlain && texts.length >= 64 && texts.coded().dictionary.size <= 4 * texts.length;
}

export function findLiteral(
  texts: CharacterVector,
  literal: string,
  place: Place,
  ofMissing: false | null,
): LogicalVector {
  const find = (entries: Entries): void =>
    findKernel({ ...entries, sought: encodeUtf8(literal), place }, partsFor(entries.answers.length));
  return new LogicalVector(perEntry(texts, find, ofMissing === null ? NA_INTEGER : 0));
}

export function countCharacters(texts: CharacterVector, ofMissing: number | null): IntegerVector {
  const count = (entries: Entries): void => countCharactersKernel(entries, partsFor(entries.answers.length));
  return new IntegerVector(perEntry(texts, count, ofMissing ?? NA_INTEGER));
}

/** Like `codesFoundIn`, on all threads. */
export function codesAmong(texts: CharacterVector, target: Dictionary): Int32Array {
  if (!fillsDictionary(texts) || texts.coded().dictionary === target || partsFor(texts.coded().dictionary.size) === 1)
    return texts.codesFoundIn(target);
  const lookUp = (entries: Entries): void =>
    lookUpKernel({ ...entries, index: target.index() }, partsFor(entries.answers.length));
  return perEntry(texts, lookUp, NA_INTEGER);
}

/** The characters from `start` up to `end`, which count from 0 and may lie outside a text. */
export function sliceEntries(texts: CharacterVector, start: number, end: number): CharacterVector {
  const dictionary = new Dictionary();
  const skipped = Math.max(start, 0);
  const slice = (entries: Entries): void => addSlices({ ...entries, skipped, kept: end - skipped }, dictionary);
  return CharacterVector.fromCodes(perEntry(texts, slice, NA_INTEGER), dictionary);
}

const WAVE_ENTRIES = 1 << 18;

/** While slices mostly repeat, all threads look a wave of them up, and this one adds only what they missed. */
function addSlices(slices: Slices, dictionary: Dictionary): void {
  const { bytes, skipped, kept } = slices;
  for (let first = 0, newShare = 1; first < slices.answers.length; first += WAVE_ENTRIES) {
    const answers = slices.answers.subarray(first, first + WAVE_ENTRIES);
    const offsets = slices.offsets.subarray(first);
    if (newShare > 0.1) answers.fill(-1);
    else findSlicesKernel({ ...slices, offsets, answers, index: dictionary.index() }, partsFor(answers.length));
    const known = dictionary.size;
    const batch = new TextBatch(dictionary, answers);
    for (let code = 0; code < answers.length; code++) {
      checkInterruptAt(code);
      if (answers[code] >= 0) continue;
      const from = advance(bytes, offsets[code], offsets[code + 1], skipped);
      batch.addBytes(code, bytes, from, advance(bytes, from, offsets[code + 1], kept));
    }
    batch.flush();
    newShare = (dictionary.size - known) / answers.length;
  }
}

function perEntry(texts: CharacterVector, answer: (entries: Entries) => void, ofMissing: number): Int32Array {
  const { codes, dictionary } = texts.coded();
  const answers = borrow(Int32Array, dictionary.size);
  answer({ bytes: dictionary.bytes, offsets: dictionary.offsets, answers });
  const result = gatherInt32(answers, codes, ofMissing);
  giveBack(answers);
  return result;
}
