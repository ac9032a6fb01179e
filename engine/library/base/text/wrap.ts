import { session } from "../../../language/session.ts";
import { displayWidth, spaces } from "../../../print/width.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { ListVector } from "../../../vector/list.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

interface Layout {
  readonly width: number;
  readonly indent: number;
  readonly exdent: number;
  /** What starts the very first line, and what all the others. */
  readonly initial: string;
  readonly prefix: string;
}

/** Fills lines that stay shorter than the width. A sentence keeps the two spaces after it, if it had them. */
function wrapParagraph(paragraph: string, { width, indent, exdent, initial, prefix }: Layout): string[] {
  const lines: string[] = [];
  let line: string | null = null;
  let gap = "";
  for (const [, word, after] of paragraph.matchAll(/([^ \t\n]+)([ \t\n]*)/g)) {
    if (line !== null && displayWidth(line + gap + word) + 1 <= width) {
      line += gap + word;
    } else {
      if (line !== null) lines.push(line);
      line = (line === null ? initial + spaces(indent) : prefix + spaces(exdent)) + word;
    }
    gap = after.length > 1 && /[.?!][)"']?$/.test(word) ? "  " : " ";
  }
  return [...lines, line ?? initial];
}

function wrapText(text: string, layout: Layout): string[] {
  const paragraphs = text.split(/\n[ \t\n]*\n/);
  if (paragraphs.length > 1 && paragraphs.at(-1) === "") paragraphs.pop();
  const later = { ...layout, initial: layout.prefix };
  return paragraphs.flatMap((paragraph, k) =>
    k === 0 ? wrapParagraph(paragraph, layout) : [layout.prefix, ...wrapParagraph(paragraph, later)],
  );
}

export const builtins: Definitions = [
  define(
    "strwrap",
    {
      x: arg.texts,
      width: arg.number.optional,
      indent: arg.count.or(0),
      exdent: arg.count.or(0),
      prefix: arg.text.or(""),
      simplify: arg.flag.or(true),
      initial: arg.text.defaulting("prefix"),
    },
    ({ x, width = 0.9 * session().scalarOption("width", 80), indent, exdent, prefix, simplify, initial = prefix }) => {
      const wrapped = x
        .toStrings()
        .map((text, i) => wrapText(text, { width, indent, exdent, prefix, initial: i === 0 ? initial : prefix }));
      return simplify ? CharacterVector.from(wrapped.flat()) : new ListVector(wrapped.map(CharacterVector.from));
    },
  ),
];
