import { emptyVectorText } from "../language/deparse/constants.ts";
import type { CharacterVector } from "../vector/character.ts";
import type { Vector } from "../vector/vector.ts";
import { printedElements, printedLabels } from "./elements.ts";
import type { PrintStyle } from "./style.ts";
import { align, displayWidth, pad, spaces, widestOf } from "./width.ts";

/** How many of `length` elements are shown: a note about a single omitted one would save nothing. */
export function shownCount(length: number, { max }: PrintStyle): number {
  return length <= max + 1 ? length : max;
}

export function omissionNote(what: string): string {
  return ` [ reached getOption("max.print") -- omitted ${what} ]`;
}

/** An atomic vector, under its names if it has any. */
export function vectorLines(vector: Vector, names: CharacterVector | null, style: PrintStyle): string[] {
  if (vector.length === 0) return [(names ? "named " : "") + emptyVectorText(vector)];
  const shown = shownCount(vector.length, style);
  const cells = printedElements(vector.slice(0, shown), style);
  const lines = names
    ? namedLines(cells, printedLabels(names.slice(0, shown)), style)
    : indexedLines(align(cells, vector.type === "character" && !style.right ? "left" : "right"), style);
  if (shown < vector.length) lines.push(omissionNote(`${vector.length - shown} entries`));
  return lines;
}

function indexedLines(cells: readonly string[], { width, gap }: PrintStyle): string[] {
  const labelWidth = String(cells.length).length + 2;
  const perLine = Math.max(1, Math.floor((width - labelWidth) / (displayWidth(cells[0] ?? "") + gap)));
  const lines: string[] = [];
  for (let start = 0; start < cells.length; start += perLine) {
    lines.push([`[${start + 1}]`.padStart(labelWidth), ...cells.slice(start, start + perLine)].join(spaces(gap)));
  }
  return lines;
}

function namedLines(cells: readonly string[], names: readonly string[], { width, gap }: PrintStyle): string[] {
  const cellWidth = widestOf(cells, widestOf(names));
  const perLine = Math.max(1, Math.floor(width / (cellWidth + gap)));
  const lines: string[] = [];
  for (let start = 0; start < cells.length; start += perLine) {
    for (const texts of [names, cells]) {
      const run = texts.slice(start, start + perLine);
      lines.push(run.map((text) => pad(text, cellWidth) + spaces(gap)).join(""));
    }
  }
  return lines;
}
