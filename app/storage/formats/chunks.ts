import type { NotebookDocument } from "../../notebook/document.ts";
import { linesOf, withoutBlankEnds } from "./script.ts";

type DocumentCell = NotebookDocument["cells"][number];

const OPENING_FENCE = /^([ \t>]*)(`{3,}(?=[^`]*$)|~{3,})[ \t]*(.*?)\s*$/;
const CHUNK_HEADER = /^\{([A-Za-z]\w*)([ ,].*)?\}$/;
const OPTION_LINE = /^#\|/;
/** A call of knitr's own that sets options, with up to two levels of parentheses inside. */
const KNITR_SETUP =
  /^[ \t]*(?:(?:knitr::)?opts_(?:chunk|knit)\$set|library(?=\(knitr\))|require(?=\(knitr\)))\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)[ \t]*$/gm;
/** Quarto's and Pandoc's marks around a block, which are no part of the text. */
const DIVISION_LINE = /^:{3,}\s*(\{.*\}|[\w-]+)?\s*$/;

/** Reads R Markdown and Quarto. R chunks become code cells, and all else, chunks that are not to run included, text. */
export function parseChunks(source: string): NotebookDocument {
  const { frontMatter, body } = splitFrontMatter(linesOf(source));
  const cells: DocumentCell[] = [];
  let prose: string[] = [];
  let runsByDefault = flagIn(blockOf("execute", frontMatter), "eval") ?? true;
  const add = (kind: DocumentCell["kind"], lines: readonly string[]): void => {
    const text = withoutBlankEnds(lines);
    if (text !== "") cells.push({ kind, text });
  };

  for (let position = 0; position < body.length; position++) {
    const opening = OPENING_FENCE.exec(body[position]);
    if (!opening) {
      if (!DIVISION_LINE.test(body[position])) prose.push(body[position]);
      continue;
    }
    const [, indent, fence, info] = opening;
    const start = position;
    do position++;
    while (position < body.length && !closes(body[position], fence));
    const header = fence.startsWith("`") ? CHUNK_HEADER.exec(info) : null;
    if (!header) {
      prose = prose.concat(body.slice(start, position + 1));
      continue;
    }
    const lines = body.slice(start + 1, position).map((line) => withoutIndent(line, indent));
    const firstCode = lines.findIndex((line) => !OPTION_LINE.test(line));
    const code = firstCode < 0 ? [] : lines.slice(firstCode);
    const options = [header[2] ?? "", ...lines.slice(0, lines.length - code.length)].join("\n");
    const language = header[1].toLowerCase();
    if (language !== "r" || !(flagIn(options, "eval") ?? runsByDefault)) {
      prose = prose.concat(fence + language, code, fence);
      continue;
    }
    add("markdown", prose);
    prose = [];
    const runnable = code.join("\n").replace(KNITR_SETUP, (call) => {
      runsByDefault = flagIn(call, "eval") ?? runsByDefault;
      return call.replace(/^/gm, "# ");
    });
    // The chunk shows an error on purpose, and the rest of the document is to run all the same.
    add("code", flagIn(options, "error") ? ["try({", runnable, "})"] : [runnable]);
  }
  add("markdown", prose);
  return { title: titleIn(frontMatter), cells };
}

function splitFrontMatter(lines: readonly string[]): { frontMatter: string[]; body: readonly string[] } {
  const start = lines.findIndex((line) => line.trim() !== "");
  const end = lines.findIndex((line, position) => position > start && /^(---|\.\.\.)\s*$/.test(line));
  if (lines[start]?.trimEnd() !== "---" || end < 0) return { frontMatter: [], body: lines };
  return { frontMatter: lines.slice(start + 1, end), body: lines.slice(end + 1) };
}

/** The value of a top-level YAML key, with its indented lines. */
function blockOf(key: string, yaml: readonly string[]): string {
  const start = yaml.findIndex((line) => line.startsWith(`${key}:`));
  if (start < 0) return "";
  const end = yaml.findIndex((line, position) => position > start && /^\S/.test(line));
  return yaml
    .slice(start, end < 0 ? undefined : end)
    .join("\n")
    .slice(key.length + 1);
}

function titleIn(yaml: readonly string[]): string {
  const value = blockOf("title", yaml)
    .replace(/^\s*[|>][+-]?[ \t]*\n/, "")
    .replace(/\s+/g, " ")
    .trim();
  const doubleQuoted = /^"((?:[^"\\]|\\.)*)"/.exec(value)?.[1].replace(/\\(["\\])/g, "$1");
  const singleQuoted = /^'((?:[^']|'')*)'/.exec(value)?.[1].replaceAll("''", "'");
  return doubleQuoted ?? singleQuoted ?? value.replace(/ #.*/, "");
}

/** An option as R or YAML writes it. One that is computed counts as false, as only knitr could tell. */
function flagIn(options: string, name: string): boolean | null {
  const unquoted = options.replace(/"[^"\n]*"|'[^'\n]*'/g, '""');
  const value = new RegExp(`(?:^|[\\s,(|{])${name}\\s*[=:]\\s*([^\\s,)}]+)`).exec(unquoted)?.[1];
  return value === undefined ? null : /^(T|true|yes)$/i.test(value);
}

function closes(line: string, fence: string): boolean {
  const marks = /^[ \t>]*(`+|~+)\s*$/.exec(line)?.[1];
  return marks?.startsWith(fence) ?? false;
}

function withoutIndent(line: string, indent: string): string {
  if (line.startsWith(indent)) return line.slice(indent.length);
  return line.trim() === indent.trim() ? "" : line;
}
