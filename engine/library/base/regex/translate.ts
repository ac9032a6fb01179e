import { ANY, characterSource, namedClass, readEscapedClass, readSet, type SetRules } from "./character-sets.ts";
import { type Dialect, PatternReader, readEscapedCharacter } from "./syntax.ts";

/** A regular expression of R's as one of JS, for the `v` flag. */
export interface Translation {
  readonly source: string;
  readonly ignoreCase: boolean;
  /** The JS group of each group of the original, starting with the whole match. */
  readonly groups: readonly number[];
  /** The name of each group from the first, "" where it has none. */
  readonly groupNames: readonly string[];
  /** Empty JS groups that stand where `\K` did: the match is reported from there. */
  readonly keepMarks: readonly number[];
  /** Empty JS groups that stand where `(*SKIP)(*FAIL)` did: the match is thrown away, and the search goes on after it. */
  readonly skipMarks: readonly number[];
  /** Whether POSIX, which takes the longest alternative, might disagree with JS, which takes the first. */
  readonly prefersLongest: boolean;
}

/** `flags` holds the letters of inline flags that are on from the start. */
export function translate(source: string, dialect: Dialect, flags: string): Translation {
  return new Translator(new PatternReader(source, dialect), flags).translation();
}

const FLAG_SWITCH = /^\?([imsxUJ]*)(?:-([imsxUJ]*))?([:)])/;

/** Groups get labels as they are met, and numbers at the end, as a possessive quantifier adds one further back. */
class Translator {
  private flags: Set<string>;
  private classes: Dialect;
  private readonly groupNames: string[] = [];
  private helperCount = 0;
  private ambiguous = false;
  private lazy = false;
  /** JS can ignore case only for a whole pattern. */
  private readonly caseVaries: boolean;

  constructor(
    private readonly reader: PatternReader,
    flags: string,
  ) {
    this.flags = new Set(flags);
    this.classes = reader.dialect;
    for (let verb = reader.read(/^\(\*(UCP|UTF8?)\)/); verb; verb = reader.read(/^\(\*(UCP|UTF8?)\)/)) {
      if (verb[1] === "UCP") this.classes = "icu";
    }
    if (reader.read(/^\(\?i\)/)) this.flags.add("i");
    this.caseVaries = /\(\?[a-zA-Z-]*i[a-zA-Z-]*[:)]/.test(reader.rest);
  }

  translation(): Translation {
    const ignoreCase = !this.caseVaries && this.flags.has("i");
    const labelled = this.alternatives(0);
    const labels = ["group0", ...Array.from(labelled.matchAll(/\(\?<(\w+)>/g), (found) => found[1])];
    const source = labelled.replace(/\(\?<\w+>/g, "(").replace(/\\k<(\w+)>/g, (_, label) => {
      if (!labels.includes(label)) throw this.reader.invalid("it refers back to a group that it does not have");
      return `(?:\\${labels.indexOf(label)})`;
    });
    const numbers = (kind: string): number[] => labels.flatMap((label, k) => (label.startsWith(kind) ? [k] : []));
    return {
      source,
      ignoreCase,
      groups: numbers("group"),
      groupNames: this.groupNames,
      keepMarks: numbers("keep"),
      skipMarks: numbers("skip"),
      prefersLongest: this.reader.dialect === "posix" && this.ambiguous && !this.lazy,
    };
  }

  private get rules(): SetRules {
    return { classes: this.classes, bothCases: this.caseVaries && this.flags.has("i") };
  }

  private alternatives(depth: number): string {
    const branches = [this.sequence(depth)];
    while (this.reader.skip("|")) branches.push(this.sequence(depth));
    if (branches.length > 1) {
      const initials = branches.map((branch) => /^(\w|\\u\{\w+\})/.exec(branch)?.[0].toLowerCase());
      if (initials.includes(undefined) || new Set(initials).size < initials.length) this.ambiguous = true;
    }
    return branches.join("|");
  }

  private sequence(depth: number): string {
    const { reader } = this;
    let source = "";
    for (this.skipComments(); !reader.done && !reader.sees("|"); this.skipComments()) {
      if (reader.sees(")") && depth > 0) break;
      const quoted = reader.read(/^\\Q(.*?)(?:\\E|$)/s);
      if (quoted) {
        const characters = Array.from(quoted[1], (character) => characterSource(character, this.rules));
        source += characters.slice(0, -1).join("") + this.quantified(characters.at(-1) ?? "");
      } else {
        source += this.quantified(this.atom(depth));
      }
    }
    return source;
  }

  private skipComments(): void {
    this.reader.read(this.flags.has("x") ? /^(?:\s|#.*|\(\?#[^)]*\))+/ : /^(?:\(\?#[^)]*\))+/);
  }

  private quantified(atom: string): string {
    const { reader } = this;
    const posix = reader.dialect === "posix";
    let source = atom;
    for (;;) {
      this.skipComments();
      const found = reader.read(posix ? /^[*+?]|^\{(\d*)(,\d*)?\}/ : /^[*+?]|^\{(\d+)(,\d*)?\}/);
      if (!found) return source;
      const quantifier = found[1] === undefined ? found[0] : `{${found[1] || 0}${found[2] ?? ""}}`;
      const lazy = reader.skip("?") !== this.flags.has("U");
      this.lazy ||= lazy;
      source = `(?:${source})${quantifier}${lazy ? "?" : ""}`;
      if (!posix && reader.skip("+")) source = this.atomic(source);
    }
  }

  /** A lookahead never backtracks, and a reference then consumes what it matched. */
  private atomic(source: string): string {
    const label = `atomic${this.helperCount++}`;
    return `(?:(?=(?<${label}>${source}))\\k<${label}>)`;
  }

  private atom(depth: number): string {
    const { reader, flags } = this;
    const posix = reader.dialect === "posix";
    if (/^[*+?]/.test(reader.rest)) {
      if (posix) return "";
      throw reader.invalid(
        `\`${reader.rest[0]}\` has nothing to repeat; write \\\\${reader.rest[0]} for the character`,
      );
    }
    const character = reader.character();
    switch (character) {
      case "(":
        return this.group(depth + 1);
      case "[":
        return readSet(reader, this.rules);
      case "\\":
        return this.escape();
      case ".":
        return posix || flags.has("s") ? ANY : reader.dialect === "icu" ? "[^\\n-\\r\\x85\\u2028\\u2029]" : "[^\\n]";
      case "^":
        return flags.has("m") ? `(?:^|(?<=\\n)(?=${ANY}))` : "^";
      case "$":
        return flags.has("m") ? "(?![^\\n])" : posix ? "$" : "(?=\\n?$)";
      case ")":
        if (!posix) throw reader.invalid("a `)` closes nothing; write \\\\) for the character itself");
        break;
      case "{":
        if (reader.dialect !== "perl") throw reader.invalid("a `{` starts no count; write \\\\{ for the character");
    }
    return characterSource(character, this.rules);
  }

  private group(depth: number): string {
    const { reader } = this;
    const outerFlags = this.flags;
    const body = (): string => {
      const source = this.alternatives(depth);
      if (!reader.skip(")")) throw reader.invalid("a `(` is never closed; write \\\\( for the character itself");
      this.flags = outerFlags;
      return source;
    };
    const switches = reader.read(FLAG_SWITCH);
    if (switches) {
      this.flags = new Set([...outerFlags, ...switches[1]].filter((flag) => !switches[2]?.includes(flag)));
      return switches[3] === ":" ? `(?:${body()})` : "";
    }
    if (reader.dialect === "posix" && reader.sees("?")) {
      throw reader.invalid("lookarounds and other `(?` groups need `perl = TRUE`");
    }
    const lookaround = reader.read(/^\?<?[=!]/);
    if (lookaround) return `(${lookaround[0]}${body()})`;
    if (reader.skip("?>")) return this.atomic(body());
    if (reader.read(/^\*SKIP\)\(\*F(AIL)?\)/)) return `(?<skip${this.helperCount++}>)`;
    if (reader.read(/^\*F(AIL)?\)/)) return "(?!)";
    const reference = reader.read(/^\?P=(\w+)\)/);
    if (reference) return this.reference(reference[1]);
    const name = reader.read(/^\?P?[<'](\w+)[>']/)?.[1] ?? "";
    if (reader.dialect !== "posix" && /^[?*]/.test(reader.rest)) {
      throw reader.unsupported("a recursion, a condition or a control verb");
    }
    return `(?<group${this.groupNames.push(name)}>${body()})`;
  }

  private reference(target: string): string {
    if (this.rules.bothCases) throw this.reader.unsupported("a back reference where only a part ignores case");
    const number = /^-?\d+$/.test(target) ? Number(target) : this.groupNames.indexOf(target) + 1;
    if (number === 0) throw this.reader.invalid(`it has no group ${target}`);
    return `\\k<group${number < 0 ? Math.max(this.groupNames.length + 1 + number, 1) : number}>`;
  }

  private escape(): string {
    const { reader } = this;
    const posix = reader.dialect === "posix";
    const reference = reader.read(posix ? /^([1-9])/ : /^([1-9])(?!\d\d)|^[gk][{<'](-?\w+)[}>']|^g(-?\d+)/);
    if (reference) return this.reference(reference[1] ?? reference[2] ?? reference[3]);
    const word = namedClass("word", this.rules);
    const wordStart = `(?<!${word})(?=${word})`;
    const wordEnd = `(?<=${word})(?!${word})`;
    switch (reader.read(posix ? /^[bB<>]/ : /^[bBAzZKRNXE]/)?.[0]) {
      case "b":
        return `(?:${wordStart}|${wordEnd})`;
      case "B":
        return `(?!${wordStart}|${wordEnd})`;
      case "<":
        return wordStart;
      case ">":
        return wordEnd;
      case "A":
        return "^";
      case "z":
        return "$";
      case "Z":
        return "(?=\\n?$)";
      case "K":
        return `(?<keep${this.helperCount++}>)`;
      case "R":
        return "(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])";
      case "N":
        if (reader.dialect === "icu") throw reader.unsupported("a character given by name");
        return "[^\\n]";
      case "X":
        return "(?:\\P{M}\\p{M}*)";
      case "E":
        return "";
    }
    return readEscapedClass(reader, this.rules) ?? characterSource(readEscapedCharacter(reader), this.rules);
  }
}
