import { checkTableSize } from "../../io/limits.ts";
import { tableOfColumns } from "../../io/named-columns.ts";
import { workbookFormat } from "../../io/on-demand.ts";
import { type Cell, type Cells, columnPosition } from "../../io/xlsx/cells.ts";
import {
  type Area,
  CELL_TYPES,
  type CellType,
  cellText,
  columnOfCells,
  repairedNames,
  usedArea,
} from "../../io/xlsx/sheet-table.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble, asLogical } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import type { RValue } from "../../vector/value.ts";
import { withInputFile } from "../base/files/open-input.ts";
import { type ArgumentsOf, type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

const signature = {
  path: arg.text,
  sheet: arg.atomic.nullable,
  range: arg.text.nullable,
  col_names: arg.atomic.optional,
  col_types: arg.texts.nullable,
  na: arg.texts.or(CharacterVector.of(""), '""'),
  trim_ws: arg.flag.or(true),
  skip: arg.count.or(0),
  n_max: arg.integer.or(Infinity),
  // Types are always guessed from every row, which is at least as many as any value asks for.
  guess_max: arg.number.optional,
  progress: arg.flag.only(false),
  ".name_repair": arg.choice("unique", "minimal", "unique_quiet"),
};

type ExcelArguments = ArgumentsOf<typeof signature>;

const RANGE = /^(?:'?(.+?)'?!)?\$?([A-Z]{1,3})\$?([1-9]\d{0,6})(?::\$?([A-Z]{1,3})\$?([1-9]\d{0,6}))?$/i;

function parseRange(range: string): { sheet?: string; area: Area } {
  const parts = RANGE.exec(range);
  if (!parts) throw new RError(`\`range\` must look like "B3:D87" or "Budget!B3:D87", not ${JSON.stringify(range)}`);
  const [, sheet, left, top, right = left, bottom = top] = parts;
  const area = {
    top: Number(top) - 1,
    bottom: Number(bottom),
    left: columnPosition(left),
    right: columnPosition(right) + 1,
  };
  if (area.top >= area.bottom || area.left >= area.right)
    throw new RError("`range` must run from top left to bottom right");
  return { sheet, area };
}

function readSheet(path: string, wanted: string | number): Cells {
  return withInputFile(path, (source) => {
    const sheets = workbookFormat.get().sheetsOf(source, path);
    const sheet = typeof wanted === "string" ? sheets.find(({ name }) => name === wanted) : sheets[wanted - 1];
    if (sheet) return sheet.read();
    const names = sheets.map(({ name }) => JSON.stringify(name)).join(", ");
    throw new RError(`the workbook has no sheet ${JSON.stringify(wanted)}. Its sheets are ${names}`);
  });
}

function typesOf(given: CharacterVector | null, count: number): CellType[] {
  const types = (given?.toStrings() ?? ["guess"]) as CellType[];
  if (!types.every((type) => CELL_TYPES.includes(type)))
    throw new RError(`\`col_types\` takes ${CELL_TYPES.join(", ")}`);
  if (types.length === 1) return new Array<CellType>(count).fill(types[0]);
  if (types.length !== count) throw new RError(`the sheet has ${count} columns, but \`col_types\` has ${types.length}`);
  return types;
}

function readExcel(args: ExcelArguments): RValue {
  const { path, sheet, col_names } = args;
  const range = args.range === null ? null : parseRange(args.range);
  if (sheet && sheet.length !== 1) throw new RError("`sheet` must be one name or one number");
  const wanted = sheet instanceof CharacterVector ? sheet.toStrings()[0] : sheet ? asDouble(sheet).values[0] : 1;
  const cells = readSheet(path, range?.sheet ?? wanted);
  const { top, bottom, left, right } = range?.area ?? usedArea(cells, args.skip);
  const givenNames = col_names instanceof CharacterVector ? col_names.toStrings() : null;
  const hasHeader = !col_names || (!givenNames && asLogical(col_names).get(0) === true);
  const first = top + Number(hasHeader);
  const length = Math.max(0, Math.min(bottom - first, range || args.n_max < 0 ? Infinity : args.n_max));
  checkTableSize(path, length, right - left);

  const types = typesOf(args.col_types, right - left);
  const kept = [...types.keys()].filter((k) => types[k] !== "skip");
  if (givenNames && givenNames.length !== types.length && givenNames.length !== kept.length) {
    throw new RError(`the sheet has ${types.length} columns, but \`col_names\` has ${givenNames.length}`);
  }
  const cellAt = (k: number, row: number): Cell => {
    const cell = cells[left + k]?.[row];
    return typeof cell === "string" && args.trim_ws ? cell.trim() : cell;
  };
  const missing = new Set<Cell>(
    args.na.toStrings().flatMap((text) => (text.trim() === "" ? [text] : [text, Number(text)])),
  );
  const found = kept.map((k, position) =>
    givenNames
      ? givenNames[givenNames.length === kept.length ? position : k]
      : hasHeader
        ? cellText(cellAt(k, top) ?? "")
        : "",
  );
  const names = args[".name_repair"] === "minimal" ? found : repairedNames(found);
  return tableOfColumns(
    kept.map((k, position) => {
      const column = Array.from({ length }, (_, i) => cellAt(k, first + i));
      const present = column.map((cell) => (cell === "" || missing.has(cell) ? undefined : cell));
      return { name: names[position], values: columnOfCells(present, types[k], names[position]) };
    }),
  );
}

export const builtins: Definitions = [
  define("read_excel", signature, readExcel),
  define("read_xlsx", signature, readExcel),
  define("excel_sheets", { path: arg.text }, ({ path }) =>
    withInputFile(path, (source) =>
      CharacterVector.from(
        workbookFormat
          .get()
          .sheetsOf(source, path)
          .map(({ name }) => name),
      ),
    ),
  ),
];
