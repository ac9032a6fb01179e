import DOMPurify from "dompurify";
import { markdown } from "./parser.ts";

const TAGS =
  "a blockquote br code details em h1 h2 h3 h4 h5 h6 hr img li ol p pre s strong summary table tbody td th thead tr ul";

/** A second line of defence, which allows only what the parser makes. */
const SANITISING = {
  ALLOWED_TAGS: TAGS.split(" "),
  ALLOWED_ATTR: ["align", "alt", "href", "rel", "src", "start", "target", "title"],
  ALLOW_DATA_ATTR: false,
};

/** Gives sanitised HTML, which an element of the class `prose` styles. */
export function renderMarkdown(text: string): string {
  return DOMPurify.sanitize(markdown.render(text), SANITISING);
}
