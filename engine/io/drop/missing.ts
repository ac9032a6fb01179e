import { CharacterVector } from "../../vector/character.ts";
import type { Vector } from "../../vector/vector.ts";
import { columnCode } from "./r-code.ts";
import type { Trial } from "./trial.ts";
import { everyValue, someValue } from "./values.ts";

const MARKERS = [
  "N/A",
  "n/a",
  "#N/A",
  "NULL",
  "null",
  "None",
  "\\N",
  "na",
  "-",
  "--",
  "\u2013",
  "\u2014",
  ".",
  "..",
  "?",
];
const NUMBER_OR_DATE = /^[+-]?[\d.,]*\d([eE][+-]?\d+)?$|^\d{1,4}([-/.]\d{1,4}){2}([ T][\d:.]+Z?)?$/;

/** The words for "no value" among numbers or dates. One that also stands in a text column may mean something there. */
export function missingMarkers({ columns }: Trial): string[] {
  const texts = columns.filter((column) => column instanceof CharacterVector);
  const isMeasure = (column: CharacterVector): boolean =>
    everyValue(column, (text) => NUMBER_OR_DATE.test(text) || MARKERS.includes(text)) &&
    someValue(column, (text) => NUMBER_OR_DATE.test(text));
  return MARKERS.filter((marker) => {
    const holders = texts.filter((column) => column.coded().dictionary.find(marker) >= 0);
    return holders.length > 0 && holders.every(isMeasure);
  });
}

/** A program that quotes every field quotes NA too, which `fread` then takes for a text. */
export function hasQuotedNa(column: CharacterVector): boolean {
  const isNumber = (text: string): boolean => /^-?(0|[1-9]\d{0,14})(\.\d+)?([eE][+-]?\d+)?$/.test(text);
  return (
    column.coded().dictionary.find("NA") >= 0 &&
    everyValue(column, (text) => text === "NA" || isNumber(text)) &&
    someValue(column, isNumber)
  );
}

/** Whether NA stands only among two-letter codes, where it is Namibia or North America. */
export function hasCodeNa({ columns }: Trial): boolean {
  const holders = columns.filter((column) => column instanceof CharacterVector).filter((column) => column.hasMissing());
  return holders.length > 0 && holders.every((column) => everyValue(column, (text) => /^[A-Z]{2}$/.test(text)));
}

function emptyCellTest(column: Vector): (row: number) => boolean {
  if (!(column instanceof CharacterVector)) return (row) => column.isMissing(row);
  const { codes, dictionary } = column.coded();
  const blank = dictionary.find("");
  return (row) => codes[row] < 0 || codes[row] === blank;
}

export interface EmptyRows {
  readonly count: number;
  /** Holds for just the other rows. */
  readonly condition: string;
}

/** The rows with nothing in them, which spreadsheets leave below a table and between its parts. */
export function findEmptyRows({ columns, names, rowCount }: Trial): EmptyRows | null {
  if (columns.length < 2) return null;
  const isEmpty = columns.map(emptyCellTest);
  const codes = names.map((_, position) => columnCode(names, position));
  /** As few columns as it takes for every other row to have a value in one. */
  const witnesses: number[] = [];
  let count = 0;
  for (let row = 0; row < rowCount; row++) {
    if (witnesses.some((column) => !isEmpty[column](row))) continue;
    const witness = isEmpty.findIndex((test, column) => codes[column] !== null && !test(row));
    if (witness >= 0) witnesses.push(witness);
    else if (isEmpty.every((test) => test(row))) count++;
    else return null;
  }
  if (count === 0 || count === rowCount) return null;
  const tests = witnesses.map((column) =>
    columns[column] instanceof CharacterVector ? `${codes[column]} != ""` : `!is.na(${codes[column]})`,
  );
  return { count, condition: tests.join(" | ") };
}
