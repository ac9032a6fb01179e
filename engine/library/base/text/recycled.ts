import type { CharacterVector } from "../../../vector/character.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { perDistinctText } from "../../../vector/distinct-text.ts";
import type { Vector } from "../../../vector/vector.ts";

type Elements<Vectors> = { -readonly [K in keyof Vectors]: Vectors[K] extends Vector<infer Element> ? Element : never };

interface Buildable<Element, V> {
  build(length: number, elementAt: (i: number) => Element | null): V;
}

/**
 * `mapText` with further arguments, all recycled: NA in any gives NA. When the others are single
 * values, as they nearly always are, `transform` runs once for each distinct text.
 */
export function mapRecycled<const Others extends readonly Vector[], Element, V extends Vector<Element>>(
  texts: CharacterVector,
  others: Others,
  Result: Buildable<Element, V>,
  transform: (text: string, ...elements: Elements<Others>) => NoInfer<Element> | null,
  length: number = recycledLength(texts, ...others),
): V {
  const elementsAt = (i: number): Elements<Others> | null => {
    const elements = others.map((other) => other.get(i % other.length));
    return elements.includes(null) ? null : (elements as Elements<Others>);
  };
  const constants = others.every((other) => other.length === 1) ? elementsAt(0) : undefined;
  const compute = (source: CharacterVector, count: number): V =>
    Result.build(count, (i) => {
      const text = source.get(i % source.length);
      const elements = constants === undefined ? elementsAt(i) : constants;
      return text === null || elements === null ? null : transform(text, ...elements);
    });
  if (constants === undefined || length !== texts.length) return compute(texts, length);
  return perDistinctText(texts, (distinct) => compute(distinct, distinct.length));
}
