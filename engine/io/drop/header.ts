import type { Layout } from "../csv/layout.ts";
import { afterLines, FILE_START, loadLines, Sample, type SampleRow } from "../csv/sample.ts";
import { repairedText } from "../encoding.ts";
import type { ByteSource } from "../files.ts";
import { type FreadArguments, layoutUnder } from "./trial.ts";

const ROWS_TO_LOOK_AT = 50;
const YEAR = /^(1[6-9]|2[01])\d\d$/;
const NUMBER = /^[+-]?[\d.,]+$/;

export interface FoundHeader {
  readonly given: FreadArguments;
  readonly layout: Layout;
  readonly notes: readonly string[];
}

/** The arguments that bring fread to the right first line, where it would not get there alone. `null` if there is no line. */
export function findHeader(text: ByteSource): FoundHeader | null {
  const notes: string[] = [];
  let given: FreadArguments = separatorLine(text);
  let layout = layoutUnder(text, given);
  if (!layout) return null;
  const titleLines = given.skip ?? 0;
  const padded = paddedTitleEnd(text, layout);
  if (padded !== null || layout.title.hasRows) {
    given = { ...given, skip: padded ?? layout.firstLine - 1 };
    layout = layoutUnder(text, given) as Layout;
  }
  if (layout.title.lineCount > 0 || (given.skip ?? 0) > titleLines) {
    notes.push(`The table starts on line ${layout.firstLine}. What stands above it was taken for a title.`);
  }
  if (!layout.header && hasYearsAsNames(text, layout)) {
    given = { ...given, header: true };
    layout = layoutUnder(text, given) as Layout;
    notes.push("The years in the first line were taken for column names.");
  }
  return { given, layout, notes };
}

/** Excel reads a first line such as `sep=;`. */
function separatorLine(text: ByteSource): FreadArguments {
  const { bytes, limit } = loadLines(text, FILE_START, 1);
  const sep = /^"?sep=([\t -~])"?[,;\t]*[\r\n]+[^\r\n]/i.exec(
    repairedText(bytes.subarray(0, Math.min(limit, 200))),
  )?.[1];
  return sep && !/[."]/.test(sep) ? { sep, skip: 1 } : {};
}

interface FirstRows {
  readonly cells: readonly string[][];
  /** The number of lines above a row. */
  linesAbove(row: number): number;
}

function firstRows(text: ByteSource, layout: Layout): FirstRows {
  const origin = afterLines(text, layout.firstLine - 1);
  const sample = new Sample(loadLines(text, origin), layout.dialect, ROWS_TO_LOOK_AT);
  const rows: SampleRow[] = sample.rows.filter((row) => row.width > 0);
  return {
    cells: rows.map((row) => sample.texts(row)),
    linesAbove: (row) => sample.placeOf(rows[row].start, origin).line - 1,
  };
}

/** A spreadsheet pads a title with separators, so that it looks like a row. The header is the first full row below it. */
function paddedTitleEnd(text: ByteSource, layout: Layout): number | null {
  const { cells, linesAbove } = firstRows(text, layout);
  const counts = cells.map((row) => row.filter((cell) => cell !== "").length);
  const fullest = Math.max(...counts);
  const header = counts.findIndex((count) => count > Math.max(1, fullest / 2));
  if (header <= 0 || header === cells.length - 1) return null;
  const isName = (cell: string): boolean => !NUMBER.test(cell) || YEAR.test(cell);
  // In ",x" over "r1,a" the first row is a header that leaves the row names unnamed.
  const isTitle = counts[0] === 0 || cells[0][0] !== "" || counts[header - 1] === 0 || fullest > 2;
  return counts[header - 1] === 0 || (isTitle && cells[header].every(isName)) ? linesAbove(header) : null;
}

/** Whether the numbers in the first row are distinct years in order, above values that are not all years. */
function hasYearsAsNames(text: ByteSource, layout: Layout): boolean {
  const [first, ...rest] = firstRows(text, layout).cells;
  const columns = [...first.keys()].filter((column) => NUMBER.test(first[column]));
  if (columns.length === 0 || !columns.every((column) => YEAR.test(first[column]))) return false;
  const steps = columns.slice(1).map((column, k) => Math.sign(Number(first[column]) - Number(first[columns[k]])));
  if (steps.some((step) => step === 0 || step !== steps[0])) return false;
  return columns.every((column) => rest.some((row) => !YEAR.test(row[column] ?? "")));
}
