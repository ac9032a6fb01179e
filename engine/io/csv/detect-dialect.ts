import { BACKSLASH, COMMA, type Dialect, NO_BYTE, PIPE, POINT, SEMICOLON, SPACE, TAB } from "./dialect.ts";
import { DOUBLE, INTEGER, TEXT } from "./field-types.ts";
import type { Block } from "./lines.ts";
import { Sample, type SampleRow } from "./sample.ts";

const SAMPLE_ROWS = 100;
/** In order of preference. Spaces are tried only when none of these fits. */
const SEPARATORS = [COMMA, PIPE, SEMICOLON, TAB];

/** The rows that agree on the commonest number of fields above one. */
export interface Agreement {
  readonly width: number;
  readonly rows: readonly SampleRow[];
}

export function agreementOf(rows: readonly SampleRow[]): Agreement {
  const rowsByWidth = new Map<number, SampleRow[]>();
  for (const row of rows) {
    if (row.width < 2) continue;
    if (!rowsByWidth.has(row.width)) rowsByWidth.set(row.width, []);
    rowsByWidth.get(row.width)?.push(row);
  }
  let best: Agreement = { width: 1, rows: [] };
  for (const [width, same] of rowsByWidth) if (same.length > best.rows.length) best = { width, rows: same };
  return best;
}

interface Trial extends Agreement {
  readonly sample: Sample;
  readonly filledRows: readonly SampleRow[];
  readonly score: number;
}

/** Tries a separator, with quotes inside quotes doubled and, if that reads better, escaped by a backslash. */
function trySeparator(block: Block, dialect: Dialect, separator: number): Trial {
  const trial = (backslashEscapes: boolean): Trial => {
    const sample = new Sample(block, { ...dialect, separator, backslashEscapes }, SAMPLE_ROWS);
    const filledRows = sample.rows.filter((row) => row.width > 0);
    const agreement = agreementOf(filledRows);
    const strays = filledRows.filter((row) => row.hasStrayQuote).length;
    return { ...agreement, sample, filledRows, score: agreement.rows.length - strays / 4 };
  };
  const doubled = trial(false);
  if (!block.bytes.subarray(0, block.limit).includes(BACKSLASH)) return doubled;
  const escaped = trial(true);
  return escaped.score > doubled.score ? escaped : doubled;
}

/** Whether the separator is more than a character that turns up in some values of a single column. */
function splitsRows({ rows, filledRows }: Trial): boolean {
  if (rows.length === 0) return false;
  if (filledRows[0].width > 1) return true;
  const fromFirst = filledRows.slice(filledRows.indexOf(rows[0]));
  return rows.length > 1 && fromFirst.filter((row) => row.width > 1).length >= 0.75 * fromFirst.length;
}

/** Whether the rows are names with numbers below each, which a single column of phrases would not be. */
function hasNamedNumbers({ sample, rows: [header, ...rest], width }: Trial): boolean {
  const isNumber = (type: number): boolean => type === INTEGER || type === DOUBLE;
  return (
    sample.columnTypes([header], width).every((type) => type === TEXT) &&
    sample.columnTypes(rest, width).every(isNumber)
  );
}

function spacesSplitRows(trial: Trial, fill: boolean): boolean {
  const { rows, filledRows } = trial;
  if (rows.length === 0 || (filledRows[0].width === 1 && !hasNamedNumbers(trial))) return false;
  return fill || rows.length >= 0.75 * (filledRows.length - filledRows.indexOf(rows[0]));
}

/** Whether each field reads as a number, or as text without a comma: then the commas are decimal marks. */
function hasOnlyDecimalCommas({ sample, rows }: Trial): boolean {
  return rows.every((row) => sample.texts(row).every((text) => /^([^,]*|[+-]?[\d.]+,\d+)$/.test(text)));
}

function isBetter(trial: Trial, best: Trial): boolean {
  if (trial.score !== best.score) return trial.score > best.score;
  return trial.width > best.width || (best.sample.dialect.separator === COMMA && hasOnlyDecimalCommas(trial));
}

/** Finds the separator under which most rows have one number of fields. With `fill`, rows need not agree. */
export function detectSeparator(block: Block, dialect: Dialect, fill: boolean): Dialect {
  const isFree = (separator: number): boolean => separator !== dialect.decimalMark;
  const trials = SEPARATORS.filter(isFree)
    .map((separator) => trySeparator(block, dialect, separator))
    .filter((trial) => (fill ? trial.rows.length > 0 : splitsRows(trial)));
  const best = trials.reduce((leader, trial) => (isBetter(trial, leader) ? trial : leader), trials[0]);
  const splitCount = best?.filledRows.filter((row) => row.width > 1).length ?? 0;
  if (best && 2 * splitCount >= best.filledRows.length) return best.sample.dialect;
  const spaces = trySeparator(block, dialect, SPACE);
  if (spacesSplitRows(spaces, fill) && spaces.score > splitCount) return spaces.sample.dialect;
  return best?.sample.dialect ?? detectEscapes(block, { ...dialect, separator: NO_BYTE });
}

export function detectEscapes(block: Block, dialect: Dialect): Dialect {
  return trySeparator(block, dialect, dialect.separator).sample.dialect;
}

/** A comma if more fields are numbers with one than with a point. `1.234` counts only when nothing else does. */
export function detectDecimalMark(block: Block, dialect: Dialect): Dialect {
  if (dialect.separator === COMMA || dialect.separator === NO_BYTE) return dialect;
  const sample = new Sample(block, dialect, 10 * SAMPLE_ROWS);
  let [clearVotes, doubtfulVotes] = [0, 0];
  for (const text of sample.rows.flatMap((row) => sample.texts(row))) {
    const mark = /^[+-]?\d*([.,])\d+([eE][+-]?\d+)?$/.exec(text)?.[1];
    if (!mark) continue;
    const vote = mark === "," ? 1 : -1;
    if (/^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text)) doubtfulVotes += vote;
    else clearVotes += vote;
  }
  return { ...dialect, decimalMark: (clearVotes || doubtfulVotes) > 0 ? COMMA : POINT };
}
