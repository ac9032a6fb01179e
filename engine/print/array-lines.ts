import { dimensionLabels, dimensionTitles } from "../vector/attributes.ts";
import { CharacterVector } from "../vector/character.ts";
import { ListVector } from "../vector/list.ts";
import type { Vector } from "../vector/vector.ts";
import { printedElements, printedLabels } from "./elements.ts";
import { type GridColumn, gridLines } from "./grid.ts";
import type { PrintStyle } from "./style.ts";
import { omissionNote, vectorLines } from "./vector-lines.ts";
import { align, widestOf } from "./width.ts";

/** A vector with a `dim` attribute of any length. */
export function arrayLines(array: Vector, extents: readonly number[], style: PrintStyle): string[] {
  if (extents.length > 2) return sliceLines(array, extents, style);
  if (extents.length === 1) {
    const labels = dimensionLabels(array, 0);
    return [...(labels ? (dimensionTitles(array) ?? []) : []), ...vectorLines(array, labels, style)];
  }
  const [rowCount, columnCount] = extents;
  if (rowCount === 0 && columnCount === 0) return ["<0 x 0 matrix>"];
  const shown = columnCount > 0 ? Math.min(rowCount, Math.floor(style.max / columnCount)) : rowCount;
  const lines = matrixLines(array, extents, 0, shown, style);
  const omitted = rowCount - shown;
  if (omitted > 0) lines.push(omissionNote(`${omitted} ${omitted === 1 ? "row" : "rows"}`));
  return lines;
}

/** The first `shown` rows of the matrix that starts at element `offset`. */
function matrixLines(
  array: Vector,
  [rowCount, columnCount]: readonly number[],
  offset: number,
  shown: number,
  style: PrintStyle,
): string[] {
  const [rowNames, columnNames] = [dimensionLabels(array, 0), dimensionLabels(array, 1)];
  const labels = columnNames && printedLabels(columnNames);
  const isText = array.type === "character" || array instanceof ListVector;
  const justify = isText && !style.right ? "left" : "right";
  const columns = Array.from({ length: columnCount }, (_, column): GridColumn => {
    const start = offset + column * rowCount;
    const cells = printedElements(array.slice(start, start + rowCount), style);
    return {
      label: labels?.[column] ?? `[,${column + 1}]`.padEnd(isText ? widestOf(cells) : 0),
      cells: align(cells.slice(0, shown), justify, widestOf(cells)),
      justify,
    };
  });
  const allLabels = rowNames && printedLabels(rowNames);
  const indexWidth = String(rowCount + 1).length + 3;
  const rowLabels = allLabels
    ? align(allLabels.slice(0, shown), "left", widestOf(allLabels))
    : Array.from({ length: shown }, (_, row) => `[${row + 1},]`.padStart(indexWidth));
  const titles = dimensionTitles(array);
  const grid = { rowLabels, columns, margin: allLabels ? 0 : indexWidth };
  return gridLines(titles ? { ...grid, titles: [titles[0], titles[1]] } : grid, style.width, style.gap);
}

/** An array of three or more dimensions, as one matrix after another. */
function sliceLines(array: Vector, extents: readonly number[], style: PrintStyle): string[] {
  const [rowCount, columnCount, ...outer] = extents;
  const sliceCount = outer.reduce((product, extent) => product * extent, 1);
  if (sliceCount === 0) {
    const heading = `<${extents.join(" x ")} array of ${array.type}>`;
    const blank = CharacterVector.build(rowCount * columnCount, () => "").withAttributes(array.attributes);
    return [heading, ...matrixLines(blank, extents, 0, rowCount, { ...style, quote: false }), ""];
  }
  const titles = dimensionTitles(array);
  const lines: string[] = [];
  let rowsLeft = array.length > style.max ? Math.floor(style.max / columnCount) : Infinity;
  let [slice, shown] = [0, rowCount];
  for (; slice < sliceCount && rowsLeft > 0; slice++) {
    let rest = slice;
    const position = outer.map((extent, k) => {
      const index = rest % extent;
      rest = Math.floor(rest / extent);
      const label = dimensionLabels(array, k + 2)?.toStrings()[index];
      return label === undefined ? String(index + 1) : titles ? `${titles[k + 2]} = ${label}` : label;
    });
    shown = Math.min(rowCount, rowsLeft);
    rowsLeft -= shown;
    lines.push(`, , ${position.join(", ")}`, "");
    for (const line of matrixLines(array, extents, slice * rowCount * columnCount, shown, style)) lines.push(line);
    lines.push("");
  }
  const omitted = [
    ...(shown < rowCount ? [`${rowCount - shown} row(s)`] : []),
    ...(slice < sliceCount ? [`${sliceCount - slice} matrix slice(s)`] : []),
  ];
  if (omitted.length > 0) lines.push(omissionNote(omitted.join(" and ")));
  return lines;
}
