import { CharacterVector } from "../../../vector/character.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { perDistinctText } from "../../../vector/distinct-text.ts";
import { RError } from "../../../vector/errors.ts";
import { paste } from "./paste.ts";

// Joining as stringr and glue do it, which is stricter than paste().

/** Only single values are repeated. */
export function requireRecyclable(vectors: readonly { readonly length: number }[]): void {
  const lengths = [...new Set(vectors.map(({ length }) => length))].filter((length) => length > 1);
  if (lengths.length > 1)
    throw new RError(
      `vectors of ${lengths[0]} and ${lengths[1]} values do not pair up: only a single value is repeated`,
    );
}

/** NA in any part gives NA, and an empty part gives nothing. */
export function pasteKeepingMissing(parts: readonly CharacterVector[], separator: string): CharacterVector {
  if (recycledLength(...parts) === 0) return CharacterVector.from([]);
  const joined = paste(parts, separator);
  for (const part of parts.filter((each) => each.hasMissing())) {
    for (let i = 0; i < joined.length; i++) if (part.isMissing(i % part.length)) joined.set(i, null);
  }
  return joined;
}

export function replaceMissing(texts: CharacterVector, replacement: string): CharacterVector {
  return perDistinctText(texts, (distinct) =>
    CharacterVector.build(distinct.length, (i) => distinct.get(i) ?? replacement),
  );
}

/** As in "a, b and c". */
export function joinWithLast(texts: readonly string[], separator: string, last: string): string {
  return texts.length < 2 ? texts.join("") : texts.slice(0, -1).join(separator) + last + texts.at(-1);
}
