import { CharacterVector } from "./character.ts";
import { IntegerVector } from "./integer.ts";
import { allocate } from "./memory.ts";
import { NA_INTEGER } from "./missing.ts";
import type { Vector } from "./vector.ts";

/**
 * Computes an element-wise result once for each distinct text. `compute` gets the texts, perhaps with
 * NA among them, and returns one element for each. The result has no attributes.
 */
export function perDistinctText<V extends Vector>(
  texts: CharacterVector,
  compute: (distinct: CharacterVector) => V,
): V {
  if (texts.isPlain || texts.length < 64) return compute(texts.bare());
  const { distinct, positions } = distinctTexts(texts);
  return compute(distinct).take(positions);
}

/**
 * The distinct texts, perhaps with NA among them, and the position of each element there. A few texts out of a
 * huge dictionary are not worth telling apart, and come back as they are.
 */
export function distinctTexts(texts: CharacterVector): { distinct: CharacterVector; positions: Int32Array } {
  const { codes, dictionary } = texts.coded();
  if (dictionary.size > 16 * codes.length)
    return { distinct: texts.bare(), positions: IntegerVector.sequence(0, codes.length).values };
  // NA has the place after the last entry. Entries keep their order, in which they are quickest to read.
  const places = allocate(Int32Array, dictionary.size + 1);
  markUsed(codes, places);
  const used = allocate(Int32Array, Math.min(places.length, codes.length));
  let count = 0;
  for (let code = 0; code < places.length; code++) {
    if (places[code] === 0) continue;
    used[count] = code === dictionary.size ? NA_INTEGER : code;
    places[code] = count++;
  }
  return {
    distinct: CharacterVector.fromCodes(used.subarray(0, count), dictionary),
    positions: placesOf(codes, places),
  };
}

function markUsed(codes: Int32Array, places: Int32Array): void {
  const last = places.length - 1;
  for (let i = 0; i < codes.length; i++) places[codes[i] < 0 ? last : codes[i]] = 1;
}

function placesOf(codes: Int32Array, places: Int32Array): Int32Array {
  const last = places.length - 1;
  const positions = allocate(Int32Array, codes.length);
  for (let i = 0; i < codes.length; i++) positions[i] = places[codes[i] < 0 ? last : codes[i]];
  return positions;
}

interface Buildable<Element, V> {
  build(length: number, elementAt: (i: number) => Element | null): V;
}

/** Applies `transform` once to each distinct text, as in `mapText(x, IntegerVector, (text) => text.length)`. NA stays NA. */
export function mapText<Element, V extends Vector<Element>>(
  texts: CharacterVector,
  Result: Buildable<Element, V>,
  transform: (text: string) => Element | null,
): V {
  return perDistinctText(texts, (distinct) =>
    Result.build(distinct.length, (i) => {
      const text = distinct.get(i);
      return text === null ? null : transform(text);
    }),
  );
}
