import { DAY } from "../../vector/calendar.ts";
import { RError } from "../../vector/errors.ts";
import type { ByteSource } from "../files.ts";
import { workbookFormat } from "../on-demand.ts";
import { type Cell, type Cells, DateCell } from "../xlsx/cells.ts";
import { type Area, cellText, guessType, repairedNames, usedArea } from "../xlsx/sheet-table.ts";
import type { DropNote, DropPlan } from "./plan.ts";
import { stringCode, updateCode, variableFor } from "./r-code.ts";

const ROWS_TO_INSPECT = 30;

const isBlank = (cell: Cell): boolean => cell === undefined || (typeof cell === "string" && cell.trim() === "");

/** Reads the first sheet that shows any values, and offers the others. */
export function planWorkbookDrop(path: string, source: ByteSource, variable: string): DropPlan {
  const sheets = workbookFormat.get().sheetsOf(source, path);
  const load = (target: string, more: readonly string[]): string =>
    `${target} <- as.data.table(readxl::read_excel(${[stringCode(path), ...more].join(", ")}))`;
  for (const sheet of sheets.filter(({ isHidden }) => !isHidden)) {
    const cells = sheet.read();
    const used = usedArea(cells, 0);
    if (used.right === 0) continue;
    const headerRow = findHeaderRow(cells, used);
    const given = sheets.length > 1 ? [`sheet = ${stringCode(sheet.name)}`] : [];
    const notes: DropNote[] = [];
    if (headerRow > used.top) {
      given.push(`skip = ${headerRow}`);
      notes.push({ text: `The header is in row ${headerRow + 1}. What stands above it was left out.`, choices: [] });
    }
    const choices = sheets
      .filter((other) => other !== sheet)
      .map(({ name }) => ({
        label: `Read ${name}`,
        code: load(variableFor(`${variable} ${name}.xlsx`), [`sheet = ${stringCode(name)}`]),
      }));
    if (choices.length > 0)
      notes.push({ text: `This is the sheet ${stringCode(sheet.name)}, one of ${sheets.length}.`, choices });
    const lines = tidyingCode(variable, cells, usedArea(cells, headerRow));
    return { variable, code: [load(variable, given), ...lines].join("\n"), notes };
  }
  throw new RError(`${stringCode(path)} is empty`);
}

function valuesInRow(cells: Cells, row: number): number {
  return cells.filter((column) => !isBlank(column?.[row])).length;
}

/** A title fills a cell or two. The header is the first row that is about as wide as the table. */
function findHeaderRow(cells: Cells, { top, bottom }: Area): number {
  const widths = Array.from({ length: Math.min(ROWS_TO_INSPECT, bottom - top) }, (_, i) => valuesInRow(cells, top + i));
  const widest = Math.max(...widths);
  const first = widths.findIndex((width) => width > widest / 2);
  const isApart = first > 0 && widths[first - 1] === 0;
  const isAllText = cells.every(
    (column) => isBlank(column?.[top + first]) || typeof column?.[top + first] === "string",
  );
  // Otherwise the narrow row may be a header with gaps, and the wide one data.
  return isApart || isAllText ? top + first : top;
}

/** Lines that leave out empty rows, and turn times into dates or clock times where that is all that they hold. */
function tidyingCode(variable: string, cells: Cells, { top, bottom, left, right }: Area): string[] {
  const columns = Array.from({ length: right - left }, (_, k) => cells[left + k] ?? []);
  const names = repairedNames(columns.map((column) => cellText(column[top] ?? "").trim()));
  const lines = columns.flatMap((column, position) => {
    const values = column.slice(top + 1).filter((cell) => !isBlank(cell));
    if (guessType(values) !== "date") return [];
    const dates = values.filter((cell) => cell instanceof DateCell);
    const isClock = dates.every(({ serial, seconds }) => serial >= 0 && serial < 1 && seconds % 1 === 0);
    if (!isClock && dates.some(({ seconds }) => seconds % DAY !== 0)) return [];
    return [updateCode(variable, names, position, (old) => `${isClock ? "as.ITime" : "as.IDate"}(${old})`)];
  });
  for (let row = top + 1; row < bottom; row++) {
    if (columns.every((column) => isBlank(column[row])))
      return [`${variable} <- ${variable}[rowSums(!is.na(${variable})) > 0]`, ...lines];
  }
  return lines;
}
