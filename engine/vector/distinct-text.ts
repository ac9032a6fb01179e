import { CharacterVector, mapCodes } from "./character.ts";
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

/** The distinct texts, perhaps with NA among them, and the position of each element there. */
export function distinctTexts(texts: CharacterVector): { distinct: CharacterVector; positions: Int32Array } {
  const coded = texts.coded();
  const usedCodes: number[] = [];
  const positions = mapCodes(coded, (code) => usedCodes.push(code) - 1);
  const distinct = new Int32Array(usedCodes.length + 1);
  distinct.set(usedCodes);
  let count = usedCodes.length;
  for (let i = 0; i < positions.length; i++) {
    if (positions[i] >= 0) continue;
    distinct[usedCodes.length] = positions[i];
    positions[i] = usedCodes.length;
    count = distinct.length;
  }
  return { distinct: CharacterVector.fromCodes(distinct.subarray(0, count), coded.dictionary), positions };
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
