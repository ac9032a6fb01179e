import { STYLES, styleOf } from "../syntax/colors.ts";
import { tokenize } from "../syntax/tokens.ts";

export type Content = Node | string;

export function element(tag: string, className: string, ...content: readonly Content[]): HTMLElement {
  const created = document.createElement(tag);
  if (className) created.className = className;
  created.append(...content);
  return created;
}

export function colored(code: string): Content[] {
  return tokenize(code).map((token) => {
    const style = styleOf(token, code);
    if (!style) return token.text;
    const span = element("span", "", token.text);
    Object.assign(span.style, STYLES[style]);
    return span;
  });
}

/** A line of help, which has code between backticks. */
export function prose(line: string): HTMLElement {
  return element(
    "p",
    "",
    ...line.split("`").map((part, place) => (place % 2 === 1 ? element("code", "", part) : part)),
  );
}
