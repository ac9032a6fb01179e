/** The parts of a JS regular expression. Inside a lookbehind, a sequence is listed from right to left, as it runs. */
export type Part =
  | { readonly kind: "set"; readonly source: string }
  | { readonly kind: "start" | "end" }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Part[] }
  | { readonly kind: "group"; readonly number: number; readonly body: Part }
  | { readonly kind: "reference"; readonly number: number }
  | { readonly kind: "look"; readonly isBehind: boolean; readonly isNegated: boolean; readonly body: Part }
  | Repeat;

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Part;
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
  /** The groups inside, from the first up to the second. Each round starts with them unset. */
  readonly groups: readonly [number, number];
}

export interface Tree {
  readonly root: Part;
  /** With the whole match, which is group 0. */
  readonly groupCount: number;
  readonly refersBack: boolean;
}

/** Reads what `translate` writes, once `RegExp` has accepted it. */
export function parseTree(source: string): Tree {
  let position = 0;
  let groupCount = 1;
  let refersBack = false;

  function read(form: RegExp): RegExpExecArray | null {
    form.lastIndex = position;
    const found = form.exec(source);
    if (found) position = form.lastIndex;
    return found;
  }

  function choice(isBackward: boolean): Part {
    const parts = [sequence(isBackward)];
    while (source[position++] === "|") parts.push(sequence(isBackward));
    return parts.length === 1 ? parts[0] : { kind: "choice", parts };
  }

  function sequence(isBackward: boolean): Part {
    const parts: Part[] = [];
    while (position < source.length && !"|)".includes(source[position])) parts.push(repeated(isBackward));
    return parts.length === 1 ? parts[0] : { kind: "sequence", parts: isBackward ? parts.reverse() : parts };
  }

  function repeated(isBackward: boolean): Part {
    const firstGroup = groupCount;
    const body = atom(isBackward);
    const found = read(/(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)/y);
    if (!found) return body;
    const [, sign, least, comma, most, lazy] = found;
    const min = sign ? Number(sign === "+") : Number(least);
    const max = sign === "?" ? 1 : most ? Number(most) : sign || comma ? Infinity : min;
    return { kind: "repeat", body, min, max, isLazy: lazy !== "", groups: [firstGroup, groupCount] };
  }

  function atom(isBackward: boolean): Part {
    const start = position;
    const [token, look, reference] = read(/\(\?(<?[=!])|\\(\d+)|\(\?:|\\[upP]\{[^}]*\}|\\?./suy) as RegExpExecArray;
    if (look) {
      const isBehind = look.startsWith("<");
      return { kind: "look", isBehind, isNegated: look.endsWith("!"), body: choice(isBehind) };
    }
    if (reference) {
      refersBack = true;
      return { kind: "reference", number: Number(reference) };
    }
    if (token === "(?:") return choice(isBackward);
    if (token === "(") return { kind: "group", number: groupCount++, body: choice(isBackward) };
    if (token === "^" || token === "$") return { kind: token === "^" ? "start" : "end" };
    // A bracket that stands for itself is always written as `\u{5b}`.
    for (let depth = Number(token === "["); depth > 0; position++) {
      depth += Number(source[position] === "[") - Number(source[position] === "]");
    }
    return { kind: "set", source: source.slice(start, position) };
  }

  const root = choice(false);
  return { root, groupCount, refersBack };
}
