import type { CharacterVector } from "../../vector/character.ts";
import type { Dictionary } from "../../vector/dictionary.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { allocate } from "../../vector/memory.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import type { NarrowField } from "../keys/fields.ts";
import { gatherInt32 } from "../moving/gather.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow, giveBack } from "../scratch.ts";
import { collate } from "./collation.ts";
import { radixOrder, type TextSource, textWord } from "./radix.kernel.ts";

/** Numbers that are in the order of the texts, by bytes or as in a dictionary. NA stays NA. */
export function textRanks(texts: CharacterVector, collated: boolean): NarrowField {
  const { codes, dictionary } = texts.coded();
  if (dictionary.size <= codes.length) {
    const ranks = rankEntries(dictionary, IntegerVector.sequence(0, dictionary.size).values, collated);
    return { values: gatherInt32(ranks, codes), lowest: 0, highest: dictionary.size - 1 };
  }
  const present = codes.filter((code) => code !== NA_INTEGER);
  const ranks = rankEntries(dictionary, present, collated);
  const values = allocate(Int32Array, codes.length);
  for (let row = 0, next = 0; row < codes.length; row++)
    values[row] = codes[row] === NA_INTEGER ? NA_INTEGER : ranks[next++];
  return { values, lowest: 0, highest: present.length - 1 };
}

function rankEntries(dictionary: Dictionary, codes: Int32Array, collated: boolean): Int32Array {
  const order = collated ? orderByCollation(dictionary, codes) : orderByBytes(dictionary, codes);
  const ranks = allocate(Int32Array, codes.length);
  const mayRepeat = codes.length < dictionary.size;
  for (let i = 1, rank = 0; i < order.length; i++) {
    if (!mayRepeat || codes[order[i]] !== codes[order[i - 1]]) rank++;
    ranks[order[i]] = rank;
  }
  return ranks;
}

function orderByCollation(dictionary: Dictionary, codes: Int32Array): ArrayLike<number> {
  const texts = Array.from(codes, (code) => dictionary.text(code));
  return texts.map((_, i) => i).sort((a, b) => collate(texts[a], texts[b]) || codes[a] - codes[b]);
}

function orderByBytes({ bytes, offsets }: Dictionary, codes: Int32Array): Int32Array {
  if (codes.length === 0) return codes;
  // A start that all texts share, such as "id000", would put them all in one bucket.
  const model = offsets[codes[0]];
  let skipped = Infinity;
  let longest = 0;
  for (let i = 0; i < codes.length; i++) {
    const start = offsets[codes[i]];
    const length = offsets[codes[i] + 1] - start;
    let same = 0;
    while (same < skipped && same < length && bytes[start + same] === bytes[model + same]) same++;
    skipped = same;
    if (length > longest) longest = length;
  }
  const text = { bytes, offsets, codes, skipped };
  const words = [borrow(Int32Array, codes.length), borrow(Int32Array, codes.length)];
  leadingWordsKernel({ text, words }, partsFor(codes.length));
  const order = radixOrder({ words, text, wordCount: Math.ceil((longest - skipped) / 4) });
  words.forEach(giveBack);
  return order;
}

const leadingWordsKernel = defineKernel<{ readonly text: TextSource; readonly words: Int32Array[] }>(
  "leading words",
  ({ text, words: [first, second] }, part, partCount) => {
    const end = partStart(first.length, part + 1, partCount);
    for (let row = partStart(first.length, part, partCount); row < end; row++) {
      first[row] = textWord(text, row, 0);
      second[row] = textWord(text, row, 1);
    }
  },
);
