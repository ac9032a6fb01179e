import { type Dialect, literal, type PatternReader, readEscapedCharacter } from "./syntax.ts";

// Sets are JS source for the `v` flag, under which they nest.

export const ANY = "[\\s\\S]";

const ASCII_CLASSES = {
  alpha: "A-Za-z",
  digit: "0-9",
  alnum: "A-Za-z0-9",
  upper: "A-Z",
  lower: "a-z",
  space: "\\t-\\r ",
  blank: "\\t ",
  punct: "\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e",
  cntrl: "\\x00-\\x1f\\x7f",
  graph: "\\x21-\\x7e",
  print: "\\x20-\\x7e",
  xdigit: "0-9A-Fa-f",
  word: "A-Za-z0-9_",
  ascii: "\\x00-\\x7f",
};

const UNICODE_CLASSES = {
  ...ASCII_CLASSES,
  alpha: "\\p{Alphabetic}",
  digit: "\\p{Nd}",
  alnum: "\\p{Alphabetic}\\p{Nd}",
  upper: "\\p{Uppercase}",
  lower: "\\p{Lowercase}",
  space: "\\p{White_Space}",
  blank: "\\t\\p{Zs}",
  punct: "\\p{P}",
  cntrl: "\\p{Cc}",
  graph: "[^\\p{White_Space}\\p{Cc}\\p{Cn}]",
  print: "[^\\p{Cc}\\p{Cn}\\p{Zl}\\p{Zp}]",
  word: "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}",
};

const NO_BREAK_SPACES = "[\\x85\\xa0\\u2007\\u202f]";

/** As in a UTF-8 locale, where symbols count as punctuation and a no-break space is no space. */
const LOCALE_CLASSES = {
  ...UNICODE_CLASSES,
  digit: "0-9",
  space: `[\\p{White_Space}--${NO_BREAK_SPACES}]`,
  blank: `[[\\t\\p{Zs}]--${NO_BREAK_SPACES}]`,
  punct: "[[\\p{P}\\p{S}\\p{No}\\p{M}\\p{Cf}\\xa0]--\\p{Alphabetic}]",
  word: "\\p{Alphabetic}\\p{Nd}_",
};

export type ClassName = keyof typeof ASCII_CLASSES;

const CLASSES: Record<Dialect, Record<ClassName, string>> = {
  posix: LOCALE_CLASSES,
  perl: ASCII_CLASSES,
  icu: UNICODE_CLASSES,
};

/** How the named classes and letter case are read at some point of a pattern. */
export interface SetRules {
  readonly classes: Dialect;
  /** Whether letters must be written in both cases, because only a part of the pattern ignores case. */
  readonly bothCases: boolean;
}

export function namedClass(name: ClassName, { classes }: SetRules, negated = false): string {
  return `[${negated ? "^" : ""}${CLASSES[classes][name]}]`;
}

export function characterSource(character: string, { bothCases }: SetRules): string {
  return bothCases ? `[${literal(character)}${otherCases(character)}]` : literal(character);
}

function otherCases(character: string): string {
  const others = [character.toLowerCase(), character.toUpperCase()];
  return literal(others.filter((other) => other !== character && other.length === character.length).join(""));
}

const SHORTHANDS: Record<string, ClassName> = { d: "digit", s: "space", w: "word" };
const LINE_SETS: Record<string, string> = { h: "\\t\\p{Zs}", v: "\\n-\\r\\x85\\u2028\\u2029" };

/** After a backslash: a class such as `\d` or `\p{Lu}`, or else nothing. */
export function readEscapedClass(reader: PatternReader, rules: SetRules): string | undefined {
  const letter = reader.read(reader.dialect === "posix" ? /^[dsw]/i : /^[dswhv]/i)?.[0];
  if (letter) {
    const lower = letter.toLowerCase();
    const negated = letter !== lower;
    return lower in SHORTHANDS
      ? namedClass(SHORTHANDS[lower], rules, negated)
      : `[${negated ? "^" : ""}${LINE_SETS[lower]}]`;
  }
  const property = reader.read(/^([pP])(?:\{(\^?)([^}]*)\}|([A-Z]))/);
  if (!property) return undefined;
  if (reader.dialect === "posix") throw reader.invalid("Unicode properties such as \\p{L} need `perl = TRUE`");
  return propertyClass(reader, property[3] ?? property[4], (property[1] === "P") !== (property[2] === "^"));
}

function propertyClass(reader: PatternReader, name: string, negated: boolean): string {
  const titled = name.replace(/^Is/, "").replace(/(?:^|[ _])./g, (start) => start.toUpperCase().replace(" ", "_"));
  for (const spelling of [name === "L&" ? "LC" : name, titled, `Script=${titled}`]) {
    if (!/^[\w=]+$/.test(spelling)) continue;
    try {
      return new RegExp(`\\${negated ? "P" : "p"}{${spelling}}`, "v").source;
    } catch {
      // Only the JS engine knows which properties there are.
    }
  }
  throw reader.invalid(`there is no class or Unicode property named ${name}`);
}

/** After `[`: a class such as `:alpha:]`, or else nothing. */
function readNamedClass(reader: PatternReader, rules: SetRules): string | undefined {
  const found = reader.read(/^:(\^?)(\w+):\]/);
  if (!found) return undefined;
  const name = rules.bothCases && /^(upper|lower)$/.test(found[2]) ? "alpha" : found[2];
  if (Object.hasOwn(ASCII_CLASSES, name)) return namedClass(name as ClassName, rules, found[1] !== "");
  if (reader.dialect === "icu") return propertyClass(reader, name, found[1] !== "");
  throw reader.invalid(`there is no class [:${name}:]`);
}

/** After `[`: the whole set, up to its `]`. */
export function readSet(reader: PatternReader, rules: SetRules): string {
  const icu = reader.dialect === "icu";
  const named = icu ? readNamedClass(reader, rules) : undefined;
  if (named) return named;
  const negation = reader.skip("^") ? "^" : "";
  let members = readMember(reader, rules);
  while (!reader.skip("]")) {
    const operator = icu ? reader.read(/^(?:&&|--)(?!\])/)?.[0] : undefined;
    if (!operator) {
      members += readMember(reader, rules);
      continue;
    }
    let operand = "";
    while (!/^(\]|&&|--)/.test(reader.rest)) operand += readMember(reader, rules);
    members = `[[${members}]${operator}[${operand}]]`;
  }
  return `[${negation}${members}]`;
}

function readMember(reader: PatternReader, rules: SetRules): string {
  const first = readEndpoint(reader, rules);
  if (first.set !== undefined) return first.set;
  if (!reader.read(reader.dialect === "icu" ? /^-(?![\][-])/ : /^-(?!\])/))
    return characterSource(first.character, rules);
  const last = readEndpoint(reader, rules).character;
  const from = first.character.codePointAt(0) as number;
  const to = last?.codePointAt(0) ?? -1;
  if (last === undefined || to < from) {
    throw reader.invalid("a range in [ ] must run upward between two characters; put a plain `-` last");
  }
  let source = `${literal(first.character)}-${literal(last)}`;
  if (rules.bothCases) for (let point = from; point <= to; point++) source += otherCases(String.fromCodePoint(point));
  return source;
}

type Endpoint = { character: string; set?: undefined } | { character?: undefined; set: string };

function readEndpoint(reader: PatternReader, rules: SetRules): Endpoint {
  if (reader.done) throw reader.invalid("a `[` is never closed; write \\\\[ for the character itself");
  if (reader.skip("[")) {
    const set = reader.dialect === "icu" ? readSet(reader, rules) : readNamedClass(reader, rules);
    return set ? { set } : { character: "[" };
  }
  // In POSIX brackets a backslash is an ordinary character.
  if (reader.dialect === "posix" || !reader.skip("\\")) return { character: reader.character() };
  if (reader.skip("b")) return { character: "\b" };
  const quoted = reader.read(/^Q(.*?)\\E/s);
  const set = quoted ? `[${literal(quoted[1])}]` : readEscapedClass(reader, rules);
  return set ? { set } : { character: readEscapedCharacter(reader) };
}
