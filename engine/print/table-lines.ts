import { withDefaults } from "../language/arguments.ts";
import { callGeneric } from "../language/call.ts";
import { escapeText } from "../language/deparse/escape.ts";
import { orderOfIndex } from "../table/ordering.ts";
import { Table } from "../table/table.ts";
import { CharacterVector, type Text } from "../vector/character.ts";
import { asCharacter } from "../vector/coerce.ts";
import { type Frame, isDataTable, isFrame } from "../vector/frame.ts";
import { FALSE } from "../vector/logical.ts";
import type { Vector } from "../vector/vector.ts";
import { rowsOf, typeAbbreviation } from "./columns.ts";
import { printedElements } from "./elements.ts";
import { type GridColumn, gridLines } from "./grid.ts";
import type { PrintStyle } from "./style.ts";
import { omissionNote } from "./vector-lines.ts";
import { align, widestOf } from "./width.ts";

/** The choices of `print.data.table`. */
export interface TableStyle extends PrintStyle {
  /** How many rows show at each end of a table that has more than `maxRows`. */
  readonly endRows: number;
  readonly maxRows: number;
  readonly showsTypes: boolean;
  readonly showsRowNumbers: boolean;
  readonly header: "auto" | "top" | "none";
  readonly showsKeys: boolean;
  readonly showsIndices: boolean;
  /** Whether columns that do not fit are left out, and not wrapped. */
  readonly cutsColumns: boolean;
}

interface TextColumn {
  readonly name: string;
  readonly type: string;
  readonly texts: readonly Text[];
}

/** A table with more lines than this has its header below too. */
const MAX_LINES_WITH_ONE_HEADER = 20;

export function tableLines(frame: Frame, style: TableStyle): string[] {
  const table = Table.of(frame);
  const lines = style.showsKeys ? keyLines(table) : [];
  const { rowCount, columns, names } = table;
  const kind = isDataTable(frame) ? "data.table" : "data.frame";
  if (columns.length === 0 && rowCount === 0) return [...lines, `Null ${kind} (0 rows and 0 cols)`];
  if (columns.length === 0 || rowCount === 0) {
    const listed = columns.length > 0 ? `: ${names.slice(0, 6).join(",")}${names.length > 6 ? "..." : ""}` : "";
    return [...lines, `Empty ${kind} (${rowCount} rows and ${columns.length} cols)${listed}`];
  }
  const isCut = rowCount > style.maxRows && rowCount > 2 * style.endRows + 1;
  const length = isCut ? 2 * style.endRows : rowCount;
  const rows = Array.from({ length }, (_, i) => (isCut && i >= style.endRows ? rowCount - length + i : i));
  const all = textColumns(table, rows, style);
  const fitting = style.cutsColumns ? fittingCount(all, rowCount, style) : all.length;
  const body = fitting > 0 ? bodyLines(all.slice(0, fitting), rows, isCut, style) : [];
  return lines.concat(body, fitting < all.length ? [cutColumnsNote(all.slice(fitting), style)] : []);
}

function keyLines({ key, indices }: Table): string[] {
  const listed = indices.map(({ names }) => `<${names.join("__")}>`).join(", ");
  return [
    ...(key.length > 0 ? [`Key: <${key.join(", ")}>`] : []),
    ...(indices.length > 0 ? [`${indices.length > 1 ? "Indices" : "Index"}: ${listed}`] : []),
  ];
}

function textColumns(table: Table, rows: readonly number[], style: TableStyle): TextColumn[] {
  const passed = withDefaults(style.passed, { "na.encode": FALSE, justify: CharacterVector.of("none") });
  const textsOf = (column: Vector): readonly Text[] => {
    const shown = column.dimensions() || isFrame(column) ? column : rowsOf(column, rows);
    const texts = asCharacter(callGeneric("format_col", shown, passed));
    return rows.map((_, i) => texts.get(i % texts.length));
  };
  const indices = style.showsIndices ? table.indices : [];
  return [
    ...table.columns.map((column, k) => ({
      name: table.names[k] ?? "",
      type: `<${typeAbbreviation(column)}>`,
      texts: textsOf(column),
    })),
    ...indices.map((index, k) => ({
      name: `index${indices.length > 1 ? k + 1 : ""}:${index.names.join("__")}`,
      type: "<index>",
      texts: rows.map((row) => String(orderOfIndex(table, index)[row] + 1)),
    })),
  ];
}

function fittingCount(columns: readonly TextColumn[], rowCount: number, style: TableStyle): number {
  // data.table reckons each type to be as wide as "<char>" at least.
  let used = style.showsRowNumbers ? Math.ceil(Math.log10(rowCount)) + 2 : 0;
  const firstOutside = columns.findIndex(({ name, type, texts }) => {
    const header = style.header === "none" ? [] : style.showsTypes ? [name, type, "<char>"] : [name];
    used += 1 + widestOf([...header, ...texts.map((text) => text ?? "NA")]);
    return used >= style.width;
  });
  return firstOutside < 0 ? columns.length : firstOutside;
}

function cutColumnsNote(columns: readonly TextColumn[], { showsTypes, header }: TableStyle): string {
  const named = columns.map(({ name, type }) => (showsTypes && header !== "none" ? `${name} ${type}` : name));
  const listed = (named.length > 10 ? [...named.slice(0, 10), "..."] : named).join(", ");
  return `${columns.length} ${columns.length === 1 ? "variable" : "variables"} not shown: [${listed}]`;
}

function bodyLines(
  columns: readonly TextColumn[],
  rows: readonly number[],
  isCut: boolean,
  style: TableStyle,
): string[] {
  const hasTypes = style.showsTypes && style.header !== "none";
  const hasFooter = !isCut && style.header === "auto" && rows.length + Number(hasTypes) > MAX_LINES_WITH_ONE_HEADER;
  const framed = <T>(cells: readonly T[], name: T, type: T, gap: T): T[] => {
    const types = hasTypes ? [type] : [];
    const middle = isCut ? cells.toSpliced(style.endRows, 0, gap) : cells;
    return [...types, ...middle, ...(hasFooter ? [name, ...types] : [])];
  };
  const numbers = align(rows.map((row) => (style.showsRowNumbers ? `${row + 1}:` : "")));
  const rowLabels = align(framed(numbers, "", "", style.showsRowNumbers ? "---" : ""));
  const gridColumns = columns.map(({ name, type, texts }): GridColumn => {
    const label = style.header === "none" ? "" : style.quote ? `"${name}"` : name;
    const cells = printedElements(
      CharacterVector.from(framed(texts, name, type, style.showsRowNumbers ? "" : "---")),
      style,
    );
    return { label: escapeText(label), cells, justify: "right" };
  });
  const shown = Math.min(rowLabels.length, Math.floor(style.max / columns.length));
  const grid = { rowLabels: rowLabels.slice(0, shown), columns: gridColumns, hidesHeader: style.header === "none" };
  const lines = gridLines(grid, style.width, style.gap);
  return shown < rowLabels.length ? [...lines, omissionNote(`${rowLabels.length - shown} rows`)] : lines;
}
