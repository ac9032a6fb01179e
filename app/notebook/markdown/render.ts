import DOMPurify from "dompurify";
import MarkdownIt from "markdown-it";

// Markdown may be a stranger's, so the HTML from it can neither run nor make a request. Raw HTML stays text, and a
// picture from elsewhere becomes a link. The sanitiser is a second line of defence, which allows only what is made here.

const LINK = /^(?:https?:|mailto:|#)/i;
const EMBEDDED_PICTURE = /^data:image\/(?:png|jpeg|gif|webp);/i;

const SANITISING = {
  ALLOWED_TAGS:
    "a blockquote br code em h1 h2 h3 h4 h5 h6 hr img li ol p pre s strong table tbody td th thead tr ul".split(" "),
  ALLOWED_ATTR: ["align", "alt", "href", "rel", "src", "start", "target", "title"],
  ALLOW_DATA_ATTR: false,
};

export const markdown = new MarkdownIt({ html: false, linkify: true });
const { escapeHtml } = markdown.utils;

function openLink(address: string, title: string | null): string {
  const titled = title ? ` title="${escapeHtml(title)}"` : "";
  if (!LINK.test(address)) return `<a${titled}>`;
  const away = address.startsWith("#") ? "" : ' target="_blank" rel="noopener noreferrer"';
  return `<a href="${escapeHtml(address)}"${titled}${away}>`;
}

markdown.renderer.rules.link_open = (tokens, at) =>
  openLink(String(tokens[at].attrGet("href")), tokens[at].attrGet("title") as string | null);

markdown.renderer.rules.image = (tokens, at) => {
  const address = String(tokens[at].attrGet("src"));
  const description = escapeHtml(tokens[at].content);
  if (EMBEDDED_PICTURE.test(address)) return `<img src="${escapeHtml(address)}" alt="${description}">`;
  return `${openLink(address, "Pictures from elsewhere are not loaded")}${description || escapeHtml(address)}</a>`;
};

for (const tag of ["th", "td"]) {
  markdown.renderer.rules[`${tag}_open`] = (tokens, at) => {
    const side = /left|center|right/.exec(String(tokens[at].attrGet("style")));
    return side ? `<${tag} align="${side[0]}">` : `<${tag}>`;
  };
}

/** Gives sanitised HTML, which an element of the class `prose` styles. */
export function renderMarkdown(text: string): string {
  return DOMPurify.sanitize(markdown.render(text), SANITISING);
}
