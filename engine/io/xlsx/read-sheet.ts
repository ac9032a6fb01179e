import { DAY, MILLISECONDS_PER_DAY } from "../../vector/calendar.ts";
import { decoding } from "../damage.ts";
import type { ByteSource } from "../files.ts";
import { type Cell, type Cells, columnPosition, DateCell } from "./cells.ts";
import { type Sheet, TextRuns, Workbook } from "./workbook.ts";
import { type Attributes, scanXml } from "./xml.ts";

const [MAX_SHEET_ROWS, MAX_SHEET_COLUMNS] = [1 << 20, 1 << 14];
const [DAYS_FROM_1900, DAYS_FROM_1904] = [25_569, 24_107];
/** Excel counts a 29 February 1900, which never was. */
const FIRST_TRUE_DAY = 61;

export interface SheetReader {
  readonly name: string;
  readonly isHidden: boolean;
  read(): Cells;
}

export function sheetsOf(source: ByteSource, name: string): SheetReader[] {
  const workbook = decoding(name, "a workbook", () => new Workbook(source, name));
  return workbook.sheets.map((sheet) => ({
    ...sheet,
    read: () => decoding(name, "a workbook", () => readCells(workbook, sheet)),
  }));
}

function readCells(workbook: Workbook, sheet: Sheet): Cells {
  const [texts, dateStyles] = [workbook.sharedTexts(), workbook.dateStyles()];
  const columns: Cell[][] = [];
  const runs = new TextRuns();
  let [row, column] = [-1, -1];
  let cell: Attributes = {};

  const cellValue = (text: string): Cell => {
    if (cell.t === "s") return texts[Number(text)];
    if (cell.t === "str" || cell.t === "inlineStr") return text;
    if (cell.t === "e" || text === "") return undefined;
    if (cell.t === "b") return text === "1" || text === "true";
    if (cell.t === "d") return isoCell(text);
    const number = Number(text);
    return dateStyles[Number(cell.s ?? 0)] ? dateCell(number, workbook.countsFrom1904) : number;
  };
  const store = (value: Cell): void => {
    if (!(row >= 0 && row < MAX_SHEET_ROWS && column >= 0 && column < MAX_SHEET_COLUMNS)) {
      throw new Error("a cell lies outside the sheet");
    }
    columns[column] ??= [];
    columns[column][row] = value;
  };
  scanXml(sheet.part, {
    open: (tag, attributes) => {
      if (tag === "row") [row, column] = [Number(attributes().r ?? row + 2) - 1, -1];
      if (tag !== "c") return;
      cell = attributes();
      column = cell.r ? columnPosition(cell.r) : column + 1;
    },
    close: (tag, text) => {
      if (tag === "v") store(cellValue(text));
      else if (tag === "is") store(runs.take());
      else runs.close(tag, text);
    },
  });
  return columns;
}

function dateCell(serial: number, countsFrom1904: boolean): DateCell {
  const days = serial - (countsFrom1904 ? DAYS_FROM_1904 : DAYS_FROM_1900 - (serial < FIRST_TRUE_DAY ? 1 : 0));
  return new DateCell(Math.round(days * MILLISECONDS_PER_DAY) / 1000, serial);
}

function isoCell(text: string): Cell {
  const seconds = Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text) / 1000;
  return Number.isNaN(seconds) ? text : new DateCell(seconds, seconds / DAY + DAYS_FROM_1900);
}
