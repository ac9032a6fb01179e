// Whatever a name or a text holds, it ends up as one token of R.

export { nameAsCode as nameCode } from "../../editor/syntax/tokens.ts";

/** JSON's escapes are all R's too. R's text cannot hold NUL or half a surrogate pair. */
export function textCode(text: string): string {
  return JSON.stringify(text.replace(/[\0\p{Cs}]/gu, "\uFFFD"));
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
