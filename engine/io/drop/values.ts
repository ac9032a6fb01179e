import type { CharacterVector } from "../../vector/character.ts";

/** The distinct values of a column that was just read, other than blanks. They are decoded as they are asked for. */
export function* valuesOf(column: CharacterVector): Generator<string> {
  const { dictionary } = column.coded();
  for (let code = 0; code < dictionary.size; code++) {
    const text = dictionary.text(code);
    if (text !== "") yield text;
  }
}

export function someValue(column: CharacterVector, test: (text: string) => boolean): boolean {
  for (const text of valuesOf(column)) if (test(text)) return true;
  return false;
}

/** False for a column without values. */
export function everyValue(column: CharacterVector, test: (text: string) => boolean): boolean {
  return someValue(column, () => true) && !someValue(column, (text) => !test(text));
}
