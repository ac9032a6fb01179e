import { RError } from "../../vector/errors.ts";
import { MAX_LENGTH } from "../../vector/memory.ts";
import type { ByteSource } from "../files.ts";
import { BlockLoader } from "./block-loader.ts";
import { ColumnBuilder } from "./column-builder.ts";
import type { Dialect } from "./dialect.ts";
import { joinTypes, SKIPPED } from "./field-types.ts";
import { checkCellCount, checkColumnCount, MAX_ROW_BYTES, rowTooLong, runForColumns } from "./limits.ts";
import { type Block, countLines, nextLineStart } from "./lines.ts";
import {
  countLinesOfParts,
  END,
  FIRST_ROW,
  HAS_NEW_TEXT,
  IRREGULAR_ROWS,
  MAX_ROWS,
  PART_WORDS,
  type ParseJob,
  parsePart,
  parseParts,
  ROW_COUNT,
  START,
  STOPPED_AT,
  WIDEST_ROW,
} from "./parse.kernel.ts";
import { FieldScanner } from "./scanner.ts";

/** The rows of a file, and how to read them. */
export interface Body {
  readonly source: ByteSource;
  readonly start: number;
  readonly end: number;
  /** The number of the line at `start`, from 1. */
  readonly firstLine: number;
  readonly dialect: Dialect;
  readonly fieldCount: number;
  readonly skipsBlankLines: boolean;
  /** The bytes that a thread takes at a time. */
  readonly chunkBytes: number;
  /** The type to start with for a column that a long row adds. */
  readonly extraColumnType: number;
  /** The type to use where the fields call for `type`. */
  readonly chooseType: (type: number) => number;
}

export type Irregularity = keyof typeof IRREGULAR_ROWS;
export type IrregularRows = Map<Irregularity, { count: number; readonly firstLine: number }>;

/** Enough to share out evenly among the threads. */
const CHUNKS_PER_BLOCK = 64;
const LINES_TRIED_FOR_A_CUT = 50;
const ROWS_THAT_CONFIRM_A_CUT = 3;
const SPARE_ROOM = 1.25;

/** A block cut into parts at line starts, with the number of lines in each. */
interface CutBlock {
  readonly block: Block;
  readonly cuts: Int32Array;
  readonly lineCounts: Int32Array;
}

/**
 * Reads a body block by block, each in parallel parts. Every part guesses that its first line starts a
 * row. If the part before it ends elsewhere, a quoted line break fooled it, and it is parsed again.
 */
export class BlockReader {
  position: number;
  readonly irregularRows: IrregularRows = new Map();
  /** The number of the line at `position`. */
  line: number;
  /** Blocks start small: types settle and dictionaries fill while that is cheap. */
  private blockBytes: number;
  private readonly loader: BlockLoader;

  constructor(private readonly body: Body) {
    this.position = body.start;
    this.line = body.firstLine;
    this.blockBytes = body.chunkBytes;
    this.loader = new BlockLoader(body.source, body.end, body.chunkBytes * CHUNKS_PER_BLOCK);
  }

  get isDone(): boolean {
    return this.position >= this.body.end;
  }

  /**
   * Reads the next block's rows into `columns` from `firstRow` on, and counts them. Columns are widened
   * and added as the rows demand. Those that must grow get room for the whole file if `keepsRows`.
   */
  read(columns: ColumnBuilder[], firstRow: number, maxRows: number, keepsRows: boolean): number {
    const cut = this.cut(this.loader.load(this.position, this.blockBytes));
    const needed = firstRow + cut.lineCounts.reduce((sum, count) => sum + count);
    if (needed > MAX_LENGTH) throw new RError(`a table holds at most ${MAX_LENGTH} rows, and the file has more`);
    const likely = keepsRows ? Math.min(this.likelyRows(cut.block, needed), firstRow + maxRows) : 0;
    checkCellCount(likely, columns.filter(({ type }) => type !== SKIPPED).length);
    const spare = cut.block.isLast ? 1 : SPARE_ROOM;
    const room = Math.max(needed, Math.min(Math.ceil(likely * spare), firstRow + maxRows, MAX_LENGTH));
    const shared = this.body.end - this.body.start > this.body.chunkBytes;
    for (;;) {
      for (const column of columns) column.reserve(firstRow, needed, room, shared);
      const job = this.parse(cut, columns, firstRow, maxRows);
      if (!this.adapt(cut, job, columns, firstRow)) return this.accept(cut, job, columns, firstRow);
    }
  }

  private cut(block: Block): CutBlock {
    const { dialect, chunkBytes } = this.body;
    const scanner = new FieldScanner(block, dialect);
    const step = Math.max(chunkBytes, Math.ceil(block.limit / CHUNKS_PER_BLOCK));
    const starts = [0];
    for (let at = step; at < block.limit; at += step) {
      at = this.likelyRowStart(scanner, nextLineStart(block.bytes, at));
      if (at < block.limit) starts.push(at);
    }
    const cuts = Int32Array.from([...starts, block.limit]);
    const lineCounts = new Int32Array(starts.length);
    countLinesOfParts({ bytes: block.bytes, cuts, counts: lineCounts }, starts.length);
    return { block, cuts, lineCounts };
  }

  /** The first line from `from` on that is followed by regular rows. A wrong answer only costs time. */
  private likelyRowStart(scanner: FieldScanner, from: number): number {
    const { bytes, limit } = scanner.block;
    for (let at = from, tried = 0; at < limit && tried < LINES_TRIED_FOR_A_CUT; tried++) {
      let rows = 0;
      scanner.position = at;
      scanner.sawStrayQuote = false;
      while (scanner.position < limit && scanner.countFields(scanner.position) === this.body.fieldCount) {
        if (scanner.sawStrayQuote) break;
        if (++rows === ROWS_THAT_CONFIRM_A_CUT) return at;
      }
      at = nextLineStart(bytes, at);
    }
    return from;
  }

  /** The rows of the whole body, if it goes on as it has so far. */
  private likelyRows(block: Block, rowsSoFar: number): number {
    const { start, end } = this.body;
    const shareRead = (this.position + block.limit - start) / (end - start);
    return block.isLast || shareRead === 0 ? rowsSoFar : Math.round(rowsSoFar / shareRead);
  }

  private parse(cut: CutBlock, columns: readonly ColumnBuilder[], firstRow: number, maxRows: number): ParseJob {
    const { block, cuts, lineCounts } = cut;
    const job: ParseJob = {
      block,
      dialect: this.body.dialect,
      skipsBlankLines: this.body.skipsBlankLines,
      columns: columns.map((column) => column.target()),
      expectedFields: this.body.fieldCount,
      parts: new Int32Array(lineCounts.length * PART_WORDS),
      findings: new Uint8Array(lineCounts.length * columns.length),
    };
    const reports = partReports(job);
    let row = firstRow;
    reports.forEach((report, part) => {
      report[START] = cuts[part];
      report[END] = cuts[part + 1];
      report[FIRST_ROW] = row;
      report[MAX_ROWS] = Math.min(lineCounts[part], maxRows);
      row += lineCounts[part];
    });
    const readsOn =
      !block.isLast && row - firstRow < maxRows && this.blockBytes >= this.body.chunkBytes * CHUNKS_PER_BLOCK;
    const loadNext = (): void => this.loader.loadAhead(this.position + block.limit, this.blockBytes);
    runForColumns(columns.length, () => parseParts(job, reports.length, readsOn ? loadNext : undefined));

    let [at, rowsLeft, stopped] = [0, maxRows, false];
    reports.forEach((report, part) => {
      if (stopped || report[START] !== at || report[ROW_COUNT] >= rowsLeft) {
        report[START] = at;
        report[MAX_ROWS] = stopped ? 0 : Math.min(lineCounts[part], rowsLeft);
        parsePart(job, part);
      }
      at = report[STOPPED_AT];
      rowsLeft -= report[ROW_COUNT];
      stopped ||= at < report[END] || rowsLeft === 0;
    });
    return job;
  }

  /** Widens and adds the columns that the block calls for, and says whether there were any. */
  private adapt(cut: CutBlock, job: ParseJob, columns: ColumnBuilder[], firstRow: number): boolean {
    let changed = false;
    columns.forEach((column, index) => {
      let type = column.type;
      for (let at = index; at < job.findings.length; at += columns.length) {
        type = joinTypes(type, job.findings[at] & ~HAS_NEW_TEXT);
      }
      if (type === column.type) return;
      column.widen(this.body.chooseType(type), firstRow);
      changed = true;
    });
    for (const report of partReports(job)) {
      if (report[WIDEST_ROW] <= columns.length) continue;
      this.noteIrregular(cut, report, "long");
      checkColumnCount(report[WIDEST_ROW]);
      while (columns.length < report[WIDEST_ROW]) {
        const column = new ColumnBuilder(this.body.extraColumnType);
        column.staleRows = firstRow;
        columns.push(column);
      }
      changed = true;
    }
    return changed;
  }

  /** Closes the gaps between the parts' rows, codes their new texts, and moves on. */
  private accept(cut: CutBlock, job: ParseJob, columns: readonly ColumnBuilder[], firstRow: number): number {
    const scanner = new FieldScanner(job.block, job.dialect);
    let [row, consumed] = [firstRow, 0];
    const withNewTexts = new Set<ColumnBuilder>();
    partReports(job).forEach((report, part) => {
      const count = report[ROW_COUNT];
      columns.forEach((column, index) => {
        if (report[FIRST_ROW] !== row) column.moveRows(report[FIRST_ROW], row, count);
        if (job.findings[part * columns.length + index] & HAS_NEW_TEXT) withNewTexts.add(column);
      });
      for (const kind of ["short", "strayQuote", "blank"] as const) this.noteIrregular(cut, report, kind);
      row += count;
      consumed = report[STOPPED_AT];
    });
    for (const column of withNewTexts) column.addNewTexts(scanner, firstRow, row - firstRow);
    this.line = this.lineAt(cut, consumed);
    this.position += consumed;
    if (consumed === 0 && this.blockBytes >= MAX_ROW_BYTES) throw rowTooLong(this.line);
    if (consumed === 0 || this.blockBytes < this.body.chunkBytes * CHUNKS_PER_BLOCK) this.blockBytes *= 2;
    return row - firstRow;
  }

  private noteIrregular(cut: CutBlock, report: Int32Array, kind: Irregularity): void {
    const count = report[IRREGULAR_ROWS[kind]];
    if (count === 0) return;
    const known = this.irregularRows.get(kind);
    if (known) known.count += count;
    else this.irregularRows.set(kind, { count, firstLine: this.lineAt(cut, report[IRREGULAR_ROWS[kind] + 1]) });
  }

  private lineAt({ block, cuts, lineCounts }: CutBlock, at: number): number {
    let [line, part] = [this.line, 0];
    while (part < lineCounts.length && cuts[part + 1] <= at) line += lineCounts[part++];
    return line + countLines(block.bytes, cuts[part], at);
  }
}

function partReports({ parts }: ParseJob): Int32Array[] {
  return Array.from({ length: parts.length / PART_WORDS }, (_, part) =>
    parts.subarray(part * PART_WORDS, (part + 1) * PART_WORDS),
  );
}
