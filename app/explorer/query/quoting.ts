// Whatever a name or a text holds, it ends up as one token of R.

const RESERVED = /^(if|else|for|in|while|repeat|function|break|next|TRUE|FALSE|NULL|Inf|NaN|NA|NA_\w+_)$/;

/** JSON's escapes are all R's too. R's text cannot hold NUL or half a surrogate pair. */
export function textCode(text: string): string {
  return JSON.stringify(text.replace(/[\0\p{Cs}]/gu, "\uFFFD"));
}

export function isPlainName(name: string): boolean {
  return /^\p{L}[\p{L}\p{Nd}._]*$/u.test(name) && !RESERVED.test(name);
}

export function nameCode(name: string): string {
  return isPlainName(name) ? name : `\`${name.replace(/[`\\\p{Cc}]/gu, escaped)}\``;
}

/** R allows no `\u` between backticks, so what is beyond ASCII stays as it is. */
function escaped(character: string): string {
  const code = character.charCodeAt(0);
  if (character === "\n") return "\\n";
  if (code >= 0x80) return character;
  return code < 0x20 || code === 0x7f ? `\\${code.toString(8).padStart(3, "0")}` : `\\${character}`;
}

export function vectorCode(elements: readonly string[]): string {
  return elements.length === 1 ? elements[0] : `c(${elements.join(", ")})`;
}

export function textsCode(texts: readonly string[]): string {
  return vectorCode(texts.map(textCode));
}

/** A call, without the arguments that are `false`. */
export function callCode(callee: string, ...args: readonly (string | false)[]): string {
  return `${callee}(${args.filter((each) => each !== false).join(", ")})`;
}
