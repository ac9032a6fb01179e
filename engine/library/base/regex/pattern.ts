import { RError } from "../../../vector/errors.ts";
import { type Run, Searcher } from "./search/searcher.ts";
import { type Dialect, literal } from "./syntax.ts";
import { type Translation, translate } from "./translate.ts";

/** A stretch of a text, in UTF-16 offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Match extends Span {
  /** The text of the whole match and then of each group, `undefined` for a group that took no part. */
  readonly groups: readonly (string | undefined)[];
}

const MAX_CACHED_PATTERNS = 500;
const compiled = new Map<string, Pattern>();

/** `flags` holds the letters of inline flags, such as "i" to ignore case. */
export function compilePattern(source: string, dialect: Dialect | "fixed", flags = ""): Pattern {
  const key = `${dialect} ${flags} ${source}`;
  let pattern = compiled.get(key);
  if (!pattern) {
    try {
      pattern = new Pattern(
        dialect === "fixed" ? literalTranslation(source, flags) : translate(source, dialect, flags),
      );
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw new RError(
        `${JSON.stringify(source)} is not a valid regular expression:${error.message.split(":").at(-1)}`,
      );
    }
    if (compiled.size >= MAX_CACHED_PATTERNS) compiled.clear();
    compiled.set(key, pattern);
  }
  return pattern;
}

function literalTranslation(text: string, flags: string): Translation {
  const plain = { groups: [0], groupNames: [], keepMarks: [], skipMarks: [], prefersLongest: false };
  return { ...plain, source: literal(text), ignoreCase: flags.includes("i") };
}

/** The offset of the character after the one at `offset`. */
export function nextCharacter(text: string, offset: number): number {
  return offset + ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1);
}

export class Pattern {
  private readonly searcher: Searcher;

  constructor(private readonly translation: Translation) {
    this.searcher = new Searcher(translation.source, translation.ignoreCase ? "vi" : "v");
  }

  get groupNames(): readonly string[] {
    return this.translation.groupNames;
  }

  test(text: string): boolean {
    if (this.translation.skipMarks.length > 0) return this.find(text) !== null;
    return this.searcher.test(text);
  }

  /** The first match at or after `from`. */
  find(text: string, from = 0): Match | null {
    const run = this.run(text, from, this.translation.keepMarks.length > 0);
    return run && this.matchOf(run);
  }

  /** Like `find`, with the span of the whole match and of each group. */
  locate(text: string, from = 0): (Match & { readonly spans: readonly (Span | undefined)[] }) | null {
    const run = this.run(text, from, true);
    if (!run) return null;
    const match = this.matchOf(run);
    const spans = this.translation.groups.map((group) => {
      const pair = run.found.indices?.[group];
      return group === 0 ? match : pair && { start: run.offset + pair[0], end: run.offset + pair[1] };
    });
    return { ...match, spans };
  }

  /** All matches that do not overlap, empty ones included. */
  findAll(text: string): Match[] {
    const matches: Match[] = [];
    for (let match = this.find(text); match; match = this.find(text, resumeAfter(match, text))) matches.push(match);
    return matches;
  }

  private run(text: string, from: number, needsIndices: boolean): Run | null {
    const { skipMarks, prefersLongest } = this.translation;
    for (let position = from; ; ) {
      const found = this.searcher.exec(text, position, needsIndices);
      if (!found) return null;
      if (!skipMarks.some((mark) => found[mark] !== undefined)) {
        return prefersLongest ? this.searcher.longest(found, text) : { found, offset: 0 };
      }
      position = resumeAfter({ start: found.index, end: found.index + found[0].length }, text);
    }
  }

  private matchOf({ found, offset }: Run): Match {
    const end = offset + found.index + found[0].length;
    const groups = this.translation.groups.map((group) => found[group]);
    let start = offset + found.index;
    for (const mark of this.translation.keepMarks) {
      start = Math.max(start, found.indices?.[mark]?.[0] ?? 0);
      groups[0] = found.input.slice(start, end);
    }
    return { start, end, groups };
  }
}

/** Where the search for the next match starts. */
export function resumeAfter({ start, end }: Span, text: string): number {
  return end > start ? end : nextCharacter(text, end);
}

/** The text with each of these spans, which are in order, replaced. */
export function replaceSpans<S extends Span>(
  text: string,
  spans: readonly S[],
  replacement: (span: S, k: number) => string,
): string {
  let result = "";
  let position = 0;
  for (let k = 0; k < spans.length; k++) {
    result += text.slice(position, spans[k].start) + replacement(spans[k], k);
    position = spans[k].end;
  }
  return result + text.slice(position);
}

/** The pieces before, between and after these spans. */
export function piecesAround(text: string, spans: readonly Span[]): string[] {
  const pieces = spans.map((span, k) => text.slice(k === 0 ? 0 : spans[k - 1].end, span.start));
  pieces.push(text.slice(spans.at(-1)?.end ?? 0));
  return pieces;
}
