import { CharacterVector } from "../../vector/character.ts";
import type { Dictionary } from "../../vector/dictionary.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import { decodeUtf8, encodeUtf8 } from "../../vector/utf8.ts";
import { gatherInt32 } from "../moving/gather.ts";
import { partsFor } from "../parts.ts";
import { borrow, giveBack } from "../scratch.ts";
import {
  countCharactersKernel,
  type Entries,
  findKernel,
  type Place,
  type Rewriting,
  sliceKernel,
  translateKernel,
} from "./entries.kernel.ts";
import { lookUpKernel } from "./spans.kernel.ts";
import { inWaves, TextAdder } from "./text-adder.ts";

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
  const lookUp = ({ bytes, offsets, answers }: Entries): void => {
    const spans = { bytes, starts: offsets.subarray(0, answers.length), ends: offsets.subarray(1) };
    lookUpKernel({ ...spans, codes: answers, hashes: null, index: target.index() }, partsFor(answers.length));
  };
  return perEntry(texts, lookUp, NA_INTEGER);
}

/** The characters from `start` up to `end`, which count from 0 and may lie outside a text. */
export function sliceEntries(texts: CharacterVector, start: number, end: number): CharacterVector {
  const skipped = Math.max(start, 0);
  return rewriteEntries(texts, (wave, adder, codes) => {
    sliceKernel({ ...wave, skipped, kept: end - skipped }, partsFor(codes.length));
    adder.add(wave, codes);
  });
}

/** For a `translate` that turns each ASCII character into one other, whatever stands around it. */
export function translateEntries(texts: CharacterVector, translate: (text: string) => string): CharacterVector {
  const table = Uint8Array.from({ length: 0x80 }, (_, byte) => translate(String.fromCharCode(byte)).charCodeAt(0));
  return rewriteEntries(texts, (wave, adder, codes) => {
    const { bytes, offsets, starts } = wave;
    const translated = borrow(Uint8Array, offsets[codes.length] - offsets[0]);
    translateKernel({ ...wave, table, translated }, partsFor(codes.length));
    adder.add({ ...wave, bytes: translated }, codes);
    giveBack(translated);
    for (let k = starts.indexOf(-1); k >= 0; k = starts.indexOf(-1, k + 1)) {
      checkInterruptAfter(64 + offsets[k + 1] - offsets[k]);
      codes[k] = adder.dictionary.add(translate(decodeUtf8(bytes, offsets[k], offsets[k + 1])));
    }
  });
}

/** `rewrite` adds what becomes of a wave of entries to a new dictionary, and writes their codes. */
function rewriteEntries(
  texts: CharacterVector,
  rewrite: (wave: Rewriting, adder: TextAdder, codes: Int32Array) => void,
): CharacterVector {
  const adder = new TextAdder(texts.coded().dictionary.size);
  const rewriteAll = ({ bytes, offsets, answers }: Entries): void =>
    inWaves(answers, (first, codes, room) =>
      rewrite({ bytes, offsets: offsets.subarray(first), ...room }, adder, codes),
    );
  return CharacterVector.fromCodes(perEntry(texts, rewriteAll, NA_INTEGER), adder.dictionary);
}

function perEntry(texts: CharacterVector, answer: (entries: Entries) => void, ofMissing: number): Int32Array {
  const { codes, dictionary } = texts.coded();
  const answers = borrow(Int32Array, dictionary.size);
  answer({ bytes: dictionary.bytes, offsets: dictionary.offsets, answers });
  const result = gatherInt32(answers, codes, ofMissing);
  giveBack(answers);
  return result;
}
