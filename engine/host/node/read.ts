import { CSV_STYLE, writableColumn, writeHeader, writeRows } from "../../io/csv/write-table.ts";
import { planDrop } from "../../io/drop-plan.ts";
import { type ByteSink, withFile } from "../../io/files.ts";
import { evaluate } from "../../language/evaluate.ts";
import { symbol } from "../../language/syntax.ts";
import { Table } from "../../table/table.ts";
import type { ListVector } from "../../vector/list.ts";
import { createSession, runCode } from "../../workspace/run-code.ts";
import { diskFiles } from "./files.ts";
import { terminalHost } from "./run.ts";
import { STDERR, STDOUT, writeFully } from "./streams.ts";

const standardOutput: ByteSink = { write: (bytes) => writeFully(STDOUT, bytes), close: () => {} };

/** Runs the cell that a drop of this file writes, and prints its table as CSV. */
export function readFile(path: string): void {
  const { variable, code, notes } = withFile(diskFiles, path, (source) => planDrop(path, source));
  for (const { text, choices } of notes) {
    const offers = choices.map((choice) => `  ${choice.label}: ${choice.code}\n`);
    writeFully(STDERR, `Note: ${text}\n${offers.join("")}`);
  }
  const session = createSession(terminalHost);
  runCode(session, code, () => {});
  const table = Table.of(evaluate(symbol(variable), session.global) as ListVector);
  writeHeader(standardOutput, table.names, CSV_STYLE);
  writeRows(standardOutput, table.columns.map(writableColumn), table.rowCount, CSV_STYLE);
}
