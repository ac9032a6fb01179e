import { IntegerVector } from "../../vector/integer.ts";
import { checkInterrupt } from "../../vector/interrupt.ts";
import type { Block, Copied } from "../protocol.ts";
import { exactTexts, valueKindOf } from "./exact-values.ts";
import { guardFormula } from "./formula-guard.ts";
import type { Sheet } from "./sheet.ts";

const MAX_CELLS = 1_000_000;
const MAX_CHARACTERS = 50_000_000;
const ADVICE = "For more, download the table from the explorer, or write it with fwrite().";

const grouped = (count: number): string => count.toLocaleString("en");

/** Tab-separated text for a spreadsheet. NA is an empty field. */
export function copyCells(sheet: Sheet, { rows, columns }: Block, withNames: boolean): Copied {
  const rowCount = rows.end - rows.start;
  const cellCount = rowCount * columns.length;
  if (cellCount > MAX_CELLS) {
    return { refusal: `A copy takes up to ${grouped(MAX_CELLS)} cells, and this is ${grouped(cellCount)}. ${ADVICE}` };
  }
  const positions = IntegerVector.sequence(rows.start, rowCount).values;
  const fields: string[][] = [];
  let size = 0;
  for (const position of columns) {
    checkInterrupt();
    const column = sheet.columns[position];
    const texts = exactTexts(column, positions);
    for (const text of texts) size += text?.length ?? 0;
    if (size > MAX_CHARACTERS)
      return { refusal: `A copy takes up to ${grouped(MAX_CHARACTERS)} characters. ${ADVICE}` };
    const isText = ["text", "other"].includes(valueKindOf(column));
    fields.push(texts.map((text) => (text && isText ? textField(text) : (text ?? ""))));
  }
  const lines = Array.from({ length: rowCount }, (_, row) => fields.map((column) => column[row]).join("\t"));
  if (withNames) lines.unshift(columns.map((position) => textField(sheet.names[position] ?? "")).join("\t"));
  return { text: lines.join("\n") };
}

function textField(text: string): string {
  const guarded = guardFormula(text);
  return /[\t\r\n"]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
