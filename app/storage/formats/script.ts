import type { NotebookDocument } from "../../notebook/document.ts";

type DocumentCell = NotebookDocument["cells"][number];

const FORMAT = 1;
const FORMAT_LINE = /^# Bracket notebook, format (\d+)\s*$/;
const TITLE_LINE = /^# Title: ?(.*)$/s;
/** Bracket has it attached from the start, and R does not. */
const ATTACH_LINE = "library(data.table)";

const MARKER = /^# ?%%(?:[ \t]+(.*))?$/s;
const KIND_TAG = /^\[(\w+)\]|\[(markdown|md)\](?=\s*$)/;
/**
 * How many of the following lines look like markers, but belong to the cell. Escaping them would change what
 * R makes of one that is inside a string.
 */
const SKIP_TAG = /\bskip=(\d+)\s*$/;

interface Section {
  readonly isMarkdown: boolean;
  readonly lines: string[];
}

export function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

export function withoutBlankEnds(lines: readonly string[]): string {
  const first = lines.findIndex((line) => line.trim() !== "");
  return first < 0 ? "" : lines.slice(first).join("\n").trimEnd();
}

/** A notebook as an R script, from which `parseScript` gives back the same title and cells. */
export function writeScript({ title, cells }: NotebookDocument): string {
  const header = [`# Bracket notebook, format ${FORMAT}`];
  if (title !== "") header.push(`# Title: ${linesOf(title).join(" ")}`);
  return `${[[...header, ATTACH_LINE].join("\n"), ...cells.map(writeCell)].join("\n\n")}\n`;
}

function writeCell({ kind, text }: DocumentCell): string {
  const lines = kind === "code" ? linesOf(text) : linesOf(text).map((line) => (line === "" ? "#" : `# ${line}`));
  const skipped = lines.filter((line) => MARKER.test(line)).length;
  const marker = `# %%${kind === "markdown" ? " [markdown]" : ""}${skipped > 0 ? ` skip=${skipped}` : ""}`;
  return [marker, ...lines].join("\n");
}

/** Reads any R script. In one that Bracket did not write, blank lines around cells and empty cells are left out. */
export function parseScript(script: string): NotebookDocument {
  const lines = linesOf(script.replace(/^\uFEFF/, ""));
  const format = FORMAT_LINE.exec(lines[0])?.[1];
  if (format === undefined) return { title: "", cells: sectionsOf(lines).flatMap(tidyCells) };
  if (Number(format) > FORMAT) {
    throw new Error(
      `a newer Bracket wrote it, in format ${format}. Update Bracket, or delete the file's first line to open it as a plain script`,
    );
  }
  const [{ lines: header }, ...sections] = sectionsOf(lines.slice(1));
  const title = TITLE_LINE.exec(header[0] ?? "")?.[1];
  const addedByHand = header.slice(title === undefined ? 0 : 1).filter((line) => line !== ATTACH_LINE);
  return {
    title: title ?? "",
    cells: [...tidyCells({ isMarkdown: false, lines: addedByHand }), ...sections.flatMap(exactCells)],
  };
}

/** The first section is what comes before any marker. A title after a marker becomes a comment. */
function sectionsOf(lines: readonly string[]): Section[] {
  const sections: Section[] = [{ isMarkdown: false, lines: [] }];
  let skipped = 0;
  for (const line of lines) {
    const marker = MARKER.exec(line);
    if (!marker || skipped-- > 0) {
      sections[sections.length - 1].lines.push(line);
      continue;
    }
    const options = marker[1] ?? "";
    skipped = Number(SKIP_TAG.exec(options)?.[1] ?? 0);
    const tag = KIND_TAG.exec(options);
    const title = options.replace(SKIP_TAG, "").replace(KIND_TAG, "").trim();
    const isMarkdown = /^(markdown|md)$/.test(tag?.[1] ?? tag?.[2] ?? "");
    sections.push({ isMarkdown, lines: title === "" ? [] : [`# ${title}`] });
  }
  return sections;
}

/** Code that someone has put under a text cell's comments is code to R, so it gets a cell too. */
function tidyCells({ isMarkdown, lines }: Section): DocumentCell[] {
  const firstCode = isMarkdown ? lines.findIndex((line) => line.trim() !== "" && !line.startsWith("#")) : 0;
  const split = firstCode < 0 ? lines.length : firstCode;
  const cells: DocumentCell[] = [
    { kind: "markdown", text: withoutBlankEnds(lines.slice(0, split).map(uncommented)) },
    { kind: "code", text: withoutBlankEnds(lines.slice(split)) },
  ];
  return cells.filter((cell) => cell.text !== "");
}

function exactCells(section: Section): DocumentCell[] {
  const lines = section.lines.at(-1) === "" ? section.lines.slice(0, -1) : section.lines;
  if (!section.isMarkdown) return [{ kind: "code", text: lines.join("\n") }];
  if (!lines.every((line) => line.startsWith("#"))) return tidyCells(section);
  return [{ kind: "markdown", text: lines.map(uncommented).join("\n") }];
}

function uncommented(line: string): string {
  return line.replace(/^# ?/, "");
}
