import { withWarnings } from "../../vector/errors.ts";
import type { Vector } from "../../vector/vector.ts";
import { DEFAULT_DIALECT, spellings } from "../csv/dialect.ts";
import { findLayout, type Layout } from "../csv/layout.ts";
import { readTable } from "../csv/read-table.ts";
import { afterLines } from "../csv/sample.ts";
import type { ByteSource } from "../files.ts";
import { stringCode, vectorCode } from "./r-code.ts";

/** The arguments that a drop may give to fread. One that is left out has its default. */
export interface FreadArguments {
  readonly sep?: string;
  readonly skip?: number;
  readonly header?: true;
  readonly missingTexts?: readonly string[];
  readonly keepLeadingZeros?: true;
  readonly skipsBlankLines?: true;
  /** Positions, from 0. */
  readonly drop?: readonly number[];
}

export function freadCode(path: string, given: FreadArguments): string {
  // A first argument with a line break in it would be taken for the data itself.
  const parts = [/[\r\n]/.test(path) ? `file = ${stringCode(path)}` : stringCode(path)];
  if (given.sep) parts.push(`sep = ${stringCode(given.sep)}`);
  if (given.skip) parts.push(`skip = ${given.skip}`);
  if (given.header) parts.push("header = TRUE");
  if (given.missingTexts) parts.push(`na.strings = ${vectorCode(given.missingTexts.map(stringCode))}`);
  if (given.keepLeadingZeros) parts.push("keepLeadingZeros = TRUE");
  if (given.skipsBlankLines) parts.push("blank.lines.skip = TRUE");
  if (given.drop) parts.push(`drop = ${vectorCode(given.drop.map((position) => String(position + 1)))}`);
  return `fread(${parts.join(", ")})`;
}

export function layoutUnder(text: ByteSource, given: FreadArguments): Layout | null {
  return findLayout(text, {
    from: afterLines(text, given.skip ?? 0),
    dialect: {
      ...DEFAULT_DIALECT,
      separator: given.sep?.charCodeAt(0) ?? DEFAULT_DIALECT.separator,
      missingTexts: spellings(given.missingTexts ?? ["NA"]),
      keepLeadingZeros: given.keepLeadingZeros ?? false,
    },
    detectsSeparator: !given.sep,
    detectsDecimalMark: true,
    header: given.header ?? null,
    fill: false,
    skipsBlankLines: given.skipsBlankLines ?? false,
  });
}

/** What fread would make of the first rows. */
export interface Trial {
  readonly layout: Layout;
  readonly names: readonly string[];
  readonly columns: readonly Vector[];
  readonly types: readonly number[];
  readonly rowCount: number;
  readonly hasBlankLines: boolean;
}

/** It is silent: the warnings come when the cell runs. */
export function tryReading(text: ByteSource, layout: Layout, maxRows: number): Trial {
  const read = withWarnings(
    () => {},
    () => readTable(text, layout, { fill: false, skipsBlankLines: false, maxRows }),
  );
  return { ...read, layout, columns: read.columns as Vector[], hasBlankLines: read.irregularRows.has("blank") };
}
