import MarkdownIt from "markdown-it";

// Markdown may be a stranger's, so the HTML from it can neither run nor make a request: raw HTML stays text, and a
// picture from elsewhere becomes a link.

const LINK = /^(?:https?:|mailto:|#)/i;
const EMBEDDED_PICTURE = /^data:image\/(?:png|jpeg|gif|webp);/i;

export const markdown = new MarkdownIt({ html: false, linkify: true });
const { escapeHtml } = markdown.utils;
const { rules } = markdown.renderer;

function openLink(address: string, title: string | null): string {
  const titled = title ? ` title="${escapeHtml(title)}"` : "";
  if (!LINK.test(address)) return `<a${titled}>`;
  const away = address.startsWith("#") ? "" : ' target="_blank" rel="noopener noreferrer"';
  return `<a href="${escapeHtml(address)}"${titled}${away}>`;
}

rules.link_open = (tokens, at) =>
  openLink(String(tokens[at].attrGet("href")), tokens[at].attrGet("title") as string | null);

rules.image = (tokens, at) => {
  const address = String(tokens[at].attrGet("src"));
  const description = escapeHtml(tokens[at].content);
  if (EMBEDDED_PICTURE.test(address)) return `<img src="${escapeHtml(address)}" alt="${description}">`;
  const text = description || escapeHtml(address);
  // A link cannot hold another, as a badge would ask.
  if (tokens[at - 1]?.type === "link_open") return text;
  return `${openLink(address, "Pictures from elsewhere are not loaded")}${text}</a>`;
};

// A block marked "r solution" stays folded until the reader asks for it.
const renderFence = rules.fence as NonNullable<typeof rules.fence>;
rules.fence = (tokens, at, ...rest) => {
  const block = renderFence(tokens, at, ...rest);
  return /\bsolution$/.test(tokens[at].info) ? `<details><summary>Show a solution</summary>${block}</details>` : block;
};

// The sanitiser allows no `style`.
for (const tag of ["th", "td"]) {
  rules[`${tag}_open`] = (tokens, at) => {
    const side = /left|center|right/.exec(String(tokens[at].attrGet("style")));
    return side ? `<${tag} align="${side[0]}">` : `<${tag}>`;
  };
}

export interface Heading {
  readonly level: number;
  readonly text: string;
}

export function headingsOf(text: string): Heading[] {
  const tokens = markdown.parse(text, {});
  return tokens.flatMap(({ type, tag }, at) => {
    if (type !== "heading_open") return [];
    const words = tokens[at + 1].children?.map((child) => (child.type === "softbreak" ? " " : child.content)) ?? [];
    return { level: Number(tag[1]), text: words.join("") };
  });
}

/** What a link to a heading is compared by, so that GitHub's `#my-title` and Jupyter's `#My-Title` both find it. */
export function slugOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}
