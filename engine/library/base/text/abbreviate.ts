import { CharacterVector } from "../../../vector/character.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { checkInterrupt } from "../../../vector/interrupt.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

const VOWEL = /[aeiouàáâãäåèéêëìíîïòóôõöøùúûü]/;
const LOWER_CASE = /\p{Ll}/u;
const ANYTHING = /\S/;

/** What may be dropped, in turn, and whether only at the end of a word. A word's first letter always stays. */
const ROUNDS: readonly (readonly [RegExp, boolean])[] = [
  [VOWEL, true],
  [VOWEL, false],
  [LOWER_CASE, true],
  [LOWER_CASE, false],
  [ANYTHING, false],
];

function shorten(text: string, length: number, useClasses: boolean): string {
  const letters = Array.from(text.trim());
  const isSpace = (i: number): boolean => !ANYTHING.test(letters[i] ?? " ");
  let excess = letters.filter((_, i) => !isSpace(i)).length - length;
  for (const [droppable, onlyLast] of useClasses ? ROUNDS : ROUNDS.slice(-1)) {
    for (let i = letters.length - 1; i > 0 && excess > 0; i--) {
      if (!droppable.test(letters[i]) || isSpace(i - 1) || (onlyLast && !isSpace(i + 1))) continue;
      letters.splice(i, 1);
      excess--;
    }
  }
  for (let i = letters.length - 1; i > 0 && letters.length > length; i--) if (isSpace(i)) letters.splice(i, 1);
  return letters.join("");
}

const backwards = (text: string): string => Array.from(text).reverse().join("");

export const builtins: Definitions = [
  define(
    "abbreviate",
    {
      "names.arg": arg.texts,
      minlength: arg.count.or(4),
      "use.classes": arg.flag.or(true),
      dot: arg.flag.or(false),
      strict: arg.flag.or(false),
      method: arg.choice("left.kept", "both.sides"),
      named: arg.flag.or(true),
    },
    (given) => {
      const full = mapText(given["names.arg"], CharacterVector, (text) => text.trim());
      const short = new Map<string, string>();
      let pending = [...new Set(full.toStrings())];
      const attempt = (abbreviate: (text: string) => string): void => {
        checkInterrupt();
        for (const text of pending) short.set(text, abbreviate(text));
        const uses = new Map<string, number>();
        for (const each of short.values()) uses.set(each, (uses.get(each) ?? 0) + 1);
        pending = given.strict ? [] : [...short.keys()].filter((text) => uses.get(short.get(text) as string) !== 1);
      };
      // Those that clash try again, one letter longer.
      for (let length = given.minlength; pending.length > 0; length++) {
        attempt((text) => shorten(text, length, given["use.classes"]));
        if (given.method === "left.kept") continue;
        const firstUsers = new Map(pending.toReversed().map((text) => [short.get(text), text]));
        pending = pending.filter((text) => firstUsers.get(short.get(text)) !== text);
        attempt((text) => backwards(shorten(backwards(text), length, given["use.classes"])));
      }
      const result = mapText(
        full,
        CharacterVector,
        (text) => short.get(text) + (given.dot && short.get(text) !== text ? "." : ""),
      );
      return result.setAttribute("names", given.named ? given["names.arg"].bare() : null);
    },
  ),
];
