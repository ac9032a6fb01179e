import { CharacterVector } from "../../vector/character.ts";
import { mapText } from "../../vector/distinct-text.ts";
import { upperCase } from "../base/text/case.ts";
import { characterCount } from "../base/text/code-points.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

const SMALL_WORDS = new Set(
  "a an and are as at be but by en for if in is nor not of on or per so the to v v. via vs vs. from into than that with".split(
    " ",
  ),
);
const WORDS_LEFT_ALONE = new Set(
  `all above after along also among any both can few it less log many may more over some their then this under until
   using von when where which will without yet you your`.split(/\s+/),
);

const PHRASE_START = /(?<=^|[-:]\s+["(]?|")/y;

function opensPhrase(text: string, offset: number): boolean {
  PHRASE_START.lastIndex = offset;
  return PHRASE_START.test(text);
}

/** Small words are capitalised only at the start and after a colon or dash. Words with inner capitals stay. */
function titleCase(text: string): string {
  return text.replace(/[^\s\-/()"]+/gu, (word: string, offset: number) => {
    if (WORDS_LEFT_ALONE.has(word) || /^.+\p{Lu}/u.test(word) || /^'.*'$/.test(word)) return word;
    const opens = opensPhrase(text, offset);
    if (SMALL_WORDS.has(word.toLowerCase()) && !opens) return word.toLowerCase();
    if (characterCount(word) === 1 && !(opens && offset > 0)) return word;
    return word.replace(/^['`]?./u, upperCase);
  });
}

export const builtins: Definitions = [
  define("toTitleCase", { text: arg.texts }, ({ text }) => mapText(text, CharacterVector, titleCase)),
];
