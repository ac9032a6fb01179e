import { describe } from "../../../language/describe.ts";
import { CharacterVector, type Text } from "../../../vector/character.ts";
import { perDistinctText } from "../../../vector/distinct-text.ts";
import { RError } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { fromByteText, toByteText } from "../text/code-points.ts";
import { nextCharacter } from "./pattern.ts";
import { patternFor, type SearchOptions } from "./search-options.ts";

type Splitter = (text: string) => string[];

/** R searches what is left as a text of its own, drops a last empty piece, and takes one character at an empty match. */
function splitterFor(separator: Text, options: SearchOptions): Splitter {
  if (separator === null) return (text) => [text];
  if (options.useBytes) {
    const splitBytes = splitterFor(toByteText(separator), { ...options, useBytes: false });
    return (text) => splitBytes(toByteText(text)).map(fromByteText);
  }
  if (separator === "") return (text) => Array.from(text);
  if (options.fixed || !/[\\^$.|?*+()[\]{}]/.test(separator)) {
    return (text) => {
      const pieces = text.split(separator);
      if (pieces.at(-1) === "") pieces.pop();
      return pieces;
    };
  }
  const pattern = patternFor(separator, options);
  return (text) => {
    const pieces: string[] = [];
    for (let rest = text; rest !== ""; ) {
      const match = pattern.find(rest) ?? { start: rest.length, end: rest.length };
      const end = match.end > 0 ? match.end : nextCharacter(rest, 0);
      pieces.push(rest.slice(0, match.end > 0 ? match.start : end));
      rest = rest.slice(end);
    }
    return pieces;
  };
}

export const splitSignature = {
  split: arg.texts,
  fixed: arg.flag.or(false),
  perl: arg.flag.or(false),
  useBytes: arg.flag.or(false),
};

/** Gives the pieces of element `i` of `texts`, recycling the separators. */
export function piecesBy(texts: CharacterVector, given: ArgumentsOf<typeof splitSignature>): (i: number) => Text[] {
  const { split } = given;
  const single = split.length > 1 ? null : splitterFor(split.length === 0 ? "" : split.get(0), given);
  return (i) => {
    const text = texts.get(i);
    return text === null ? [null] : (single ?? splitterFor(split.get(i % split.length), given))(text);
  };
}

function requireText(x: RValue): CharacterVector {
  if (x instanceof CharacterVector) return x;
  throw new RError(`strsplit() splits text, not ${describe(x)}: use as.character() first`);
}

export const builtins: Definitions = [
  define("strsplit", { x: arg.value, ...splitSignature }, (given) => {
    const x = requireText(given.x);
    const splitAll = (texts: CharacterVector): ListVector => {
      const piecesAt = piecesBy(texts, given);
      return ListVector.build(texts.length, (i) => CharacterVector.from(piecesAt(i)));
    };
    return (given.split.length > 1 ? splitAll(x) : perDistinctText(x, splitAll)).setAttribute("names", x.names());
  }),
];
