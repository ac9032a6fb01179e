import { warn } from "../../vector/errors.ts";
import type { ByteSource } from "../files.ts";
import type { Body, Irregularity } from "./block-reader.ts";
import { EMPTY, INTEGER64, joinTypes, SKIPPED } from "./field-types.ts";
import type { Layout, LayoutRequest } from "./layout.ts";
import { type Progress, type ReadColumns, readColumns } from "./read-columns.ts";

export const CHUNK_BYTES = 1 << 18;
const MAX_QUOTED_CHARACTERS = 60;

export interface ReadOptions extends Pick<LayoutRequest, "fill" | "skipsBlankLines"> {
  /** The narrowest type that each column may have, or `SKIPPED`. */
  readonly types?: readonly number[];
  /** Whether to pass over the columns that long rows add. */
  readonly skipsExtraColumns?: boolean;
  /** What whole numbers past 32 bits are read as. */
  readonly longIntegerType?: number;
  readonly maxRows?: number;
  readonly chunkBytes?: number;
  readonly progress?: Progress;
}

export interface ReadTable extends ReadColumns {
  readonly names: readonly string[];
}

/** A header that is one field short leaves out the row names, as `write.table` does. */
export function columnNames({ header, sampleTypes }: Layout, fill: boolean, count = sampleTypes.length): string[] {
  const lacksRowNames = !fill && header?.length === sampleTypes.length - 1;
  return Array.from(
    { length: count },
    (_, column) => header?.[lacksRowNames ? column - 1 : column] || `V${column + 1}`,
  );
}

/** Reads the rows of a layout, and warns of every line that is not read as it stands. */
export function readTable(source: ByteSource, layout: Layout, options: ReadOptions): ReadTable {
  const { maxRows = Infinity, longIntegerType = INTEGER64 } = options;
  const chooseType = (type: number): number => (type === INTEGER64 ? longIntegerType : type);
  const types = layout.sampleTypes.map((sampled, column) => {
    const wanted = options.types?.[column] ?? EMPTY;
    return maxRows === 0 && wanted !== SKIPPED ? joinTypes(wanted, chooseType(sampled)) : wanted;
  });
  const body: Body = {
    source,
    start: layout.body.position,
    end: layout.end.position,
    firstLine: layout.body.line,
    dialect: layout.dialect,
    fieldCount: types.length,
    skipsBlankLines: layout.skipsBlankLines,
    chunkBytes: options.chunkBytes ?? CHUNK_BYTES,
    extraColumnType: options.skipsExtraColumns ? SKIPPED : EMPTY,
    chooseType,
  };
  const read = readColumns(body, types, maxRows, options.progress);
  for (const message of irregularities(layout, read, options)) warn(message);
  return { ...read, names: columnNames(layout, options.fill, read.columns.length) };
}

function* irregularities(layout: Layout, read: ReadColumns, options: ReadOptions): Generator<string> {
  const { header, title, firstLine, end } = layout;
  const width = layout.sampleTypes.length;
  if (title.hasRows) {
    yield `the table starts on line ${firstLine}: the ${title.lineCount} lines above it have another number of fields, and were not read`;
  }
  if (header && header.length < width && !options.fill) {
    const added = header.length === width - 1 ? "the first column is named V1" : "the last columns were given names";
    yield `the header on line ${firstLine} names ${header.length} of the ${width} columns, so ${added}`;
  }
  const explanations: Record<Irregularity, string | false> = {
    short:
      !options.fill && `has fewer than ${width} fields, and the rest were left empty. fill = TRUE expects such rows`,
    long: !options.fill && `has more than ${width} fields, which went into new columns. fill = TRUE expects such rows`,
    blank: !options.skipsBlankLines && "is blank, and was passed over. blank.lines.skip = TRUE expects such lines",
    strayQuote:
      'has a quote that does not enclose a whole field, and it was kept as text. quote = "" turns quoting off',
  };
  for (const [kind, { count, firstLine: line }] of read.irregularRows) {
    const others = count > 1 && kind !== "long" ? ` (the first of ${count})` : "";
    if (explanations[kind]) yield `line ${line}${others} ${explanations[kind]}`;
  }
  if (end.footer && read.lineAfter !== null && read.rowCount !== options.maxRows) {
    const { firstText, linesBelow, lineCount } = end.footer;
    const line = read.lineAfter + linesBelow;
    const which = lineCount === 1 ? `line ${line}` : `the text from line ${line} on`;
    const text = JSON.stringify(firstText.slice(0, MAX_QUOTED_CHARACTERS));
    yield `${which} looks like a footer, and was not read: ${text}. fill = TRUE keeps it`;
  }
}
