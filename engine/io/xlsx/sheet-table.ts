import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { warn } from "../../vector/errors.ts";
import { ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { makeTimes } from "../../vector/time.ts";
import type { Vector } from "../../vector/vector.ts";
import { type Cell, type Cells, DateCell } from "./cells.ts";

export const CELL_TYPES = ["guess", "skip", "logical", "numeric", "date", "text", "list"] as const;
export type CellType = (typeof CELL_TYPES)[number];

/** From 0. The ends are not included. */
export interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The smallest area that holds every value from row `from` on. */
export function usedArea(cells: Cells, from: number): Area {
  let [top, bottom, left, right] = [Infinity, 0, Infinity, 0];
  cells.forEach((column, position) => {
    column?.forEach((cell, row) => {
      if (row < from || cell === undefined || cell === "") return;
      top = Math.min(top, row);
      bottom = Math.max(bottom, row + 1);
      left = Math.min(left, position);
      right = position + 1;
    });
  });
  return right === 0 ? { top: 0, bottom: 0, left: 0, right: 0 } : { top, bottom, left, right };
}

export function cellText(cell: Exclude<Cell, undefined>): string {
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell === "number") return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(15)));
  if (typeof cell === "string") return cell;
  const date = new Date(cell.seconds * 1000);
  if (Number.isNaN(date.getTime())) return String(cell.serial);
  return date
    .toISOString()
    .replace(/(T00:00:00)?\.000Z|Z/, "")
    .replace("T", " ");
}

/** Every cell has a say, so a guess loses no value. */
export function guessType(cells: readonly Cell[]): CellType {
  const all = (test: (cell: Cell) => boolean): boolean => cells.every((cell) => cell === undefined || test(cell));
  if (all((cell) => typeof cell === "boolean")) return "logical";
  if (all((cell) => cell instanceof DateCell)) return "date";
  return all((cell) => typeof cell === "number" || typeof cell === "boolean") ? "numeric" : "text";
}

export function columnOfCells(cells: readonly Cell[], wanted: CellType, name: string): Vector {
  const type = wanted === "guess" ? guessType(cells) : wanted;
  const { length } = cells;
  if (type === "list") return ListVector.build(length, (i) => columnOfCells([cells[i]], "guess", name));
  const read = (convert: (cell: Exclude<Cell, undefined>) => number | null) => (i: number) => {
    const cell = cells[i];
    return cell === undefined ? null : convert(cell);
  };
  if (type === "text") return CharacterVector.from(cells.map((cell) => (cell === undefined ? null : cellText(cell))));
  const numbers = DoubleVector.build(
    length,
    read(type === "date" ? secondsOf : type === "logical" ? truthOf : numberOf),
  );
  const lost = cells.findIndex((cell, i) => cell !== undefined && numbers.isMissing(i));
  if (lost >= 0)
    warn(`column ${JSON.stringify(name)} has cells that are not ${type} and became NA, first in row ${lost + 1}`);
  if (type === "logical")
    return LogicalVector.build(length, (i) => (numbers.isMissing(i) ? null : numbers.get(i) !== 0));
  return type === "date" ? makeTimes(numbers, "UTC") : numbers;
}

function numberOf(cell: Cell): number | null {
  const number = cell instanceof DateCell ? cell.serial : Number(cell);
  return Number.isNaN(number) ? null : number;
}

function secondsOf(cell: Cell): number | null {
  return cell instanceof DateCell ? cell.seconds : null;
}

function truthOf(cell: Cell): number | null {
  if (typeof cell !== "string") return cell instanceof DateCell ? null : Number(cell);
  return /^t(rue)?$/i.test(cell) ? 1 : /^f(alse)?$/i.test(cell) ? 0 : null;
}

/** A blank name becomes `...3`, and a repeated one gets that after it, as in readxl. */
export function repairedNames(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return names.map((name, k) => (name === "" || counts.get(name) !== 1 ? `${name}...${k + 1}` : name));
}
