import { displayWidth, type Justify, pad, spaces, widestOf } from "./width.ts";

export interface GridColumn {
  readonly label: string;
  readonly cells: readonly string[];
  readonly justify: Justify;
}

/** Text in rows and columns: what a matrix, a data frame and a data.table all come down to. */
export interface Grid {
  readonly rowLabels: readonly string[];
  readonly columns: readonly GridColumn[];
  /** The width of the row labels, at least. */
  readonly margin?: number;
  readonly hidesHeader?: boolean;
  /** The names of the two dimensions, as a contingency table has them. */
  readonly titles?: readonly [rows: string, columns: string];
}

/** Lays out a grid, in several blocks of columns if it is too wide for one. */
export function gridLines(grid: Grid, width: number, gap = 1): string[] {
  const { rowLabels, columns, titles } = grid;
  const labelsWidth = widestOf(rowLabels, grid.margin);
  const indent = titles ? Math.max(2, displayWidth(titles[0]) - labelsWidth) : 0;
  const margin = labelsWidth + indent;
  const widths = columns.map(({ label, cells }) => widestOf(cells, displayWidth(label)));
  const lines: string[] = [];
  let start = 0;
  do {
    let end = start;
    for (let used = margin; end < columns.length && (end === start || used + gap + widths[end] < width); end++) {
      used += gap + widths[end];
    }
    const block = columns.slice(start, end);
    const line = (label: string, textOf: (column: GridColumn) => string): string =>
      pad(label, margin, "left") +
      block.map((column, k) => spaces(gap) + pad(textOf(column), widths[start + k], column.justify)).join("");
    if (titles) lines.push(spaces(margin) + titles[1]);
    if (!grid.hidesHeader) lines.push(line(titles?.[0] ?? "", ({ label }) => label));
    rowLabels.forEach((label, row) => void lines.push(line(spaces(indent) + label, ({ cells }) => cells[row])));
    start = end;
  } while (start < columns.length);
  return lines;
}
