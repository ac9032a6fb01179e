import { RError } from "../../vector/errors.ts";

export interface Delimiters {
  readonly open: string;
  readonly close: string;
  readonly comment: string;
  /** Whether quotes and comments in the code are ordinary characters. */
  readonly literal: boolean;
}

export interface Segment {
  readonly text: string;
  readonly isCode: boolean;
}

/** Cuts a template into text and code. A doubled delimiter is the delimiter itself. */
export function segmentsOf(template: string, delimiters: Delimiters): Segment[] {
  const { open, close } = delimiters;
  if (open === "" || close === "") return [{ text: template, isCode: false }];
  const segments: Segment[] = [];
  let text = "";
  for (let at = 0; at < template.length; ) {
    const doubled = [open, close].find((delimiter) => template.startsWith(delimiter + delimiter, at));
    if (doubled) {
      text += doubled;
      at += 2 * doubled.length;
    } else if (template.startsWith(open, at)) {
      const end = endOfCode(template, at + open.length, delimiters);
      if (text !== "") segments.push({ text, isCode: false });
      segments.push({ text: template.slice(at + open.length, end), isCode: true });
      text = "";
      at = end + close.length;
    } else {
      text += template[at++];
    }
  }
  return text !== "" || segments.length === 0 ? [...segments, { text, isCode: false }] : segments;
}

function endOfCode(template: string, start: number, { open, close, comment, literal }: Delimiters): number {
  let depth = 0;
  // What ends the string or comment that the scan is in.
  let awaited: string | null = null;
  for (let at = start; at < template.length; at++) {
    const character = template[at];
    if (awaited) {
      if (character === awaited) awaited = null;
      else if (character === "\\" && awaited !== "\n") at++;
    } else if (template.startsWith(close, at)) {
      if (depth-- === 0) return at;
      at += close.length - 1;
    } else if (template.startsWith(open, at)) {
      depth++;
      at += open.length - 1;
    } else if (!literal) {
      awaited = "'\"`".includes(character) ? character : character === comment ? "\n" : null;
    }
  }
  throw new RError(`a \`${open}\` in the template is never closed; write ${open}${open} for the character itself`);
}

/** Drops a blank first and last line and the indentation that the later lines share, and joins lines that end in a backslash. */
export function trimTemplate(template: string): string {
  const [first, ...later] = template.split("\n");
  const indents = later.filter((line) => /[^ \t]/.test(line)).map((line) => line.search(/[^ \t]/));
  const shared = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  const lines = later.map((line) => (line.length < shared && indents.length > 0 ? line : line.slice(shared)));
  if (lines.length > 0 && !/[^ \t]/.test(lines[lines.length - 1])) lines.pop();
  if (later.length === 0) return first;
  if (/[^ \t]/.test(first)) lines.unshift(first.replace(/^[ \t]+/, ""));
  return lines.join("\n").replaceAll("\\\n", "");
}
