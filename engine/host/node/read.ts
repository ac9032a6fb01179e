import "../../library/index.ts";
import { planDrop, prepareDrop } from "../../io/drop/plan-drop.ts";
import { type ByteSource, sliceSource } from "../../io/files.ts";
import { loadFormatsFor } from "../../io/on-demand.ts";
import { Session, type SessionHost } from "../../language/session.ts";
import { runCode } from "../../workspace/run-code.ts";
import { pathOfOperand } from "./terminal-host.ts";

/** A CSV field cannot hold a table or a list, so those become JSON. */
const WRITE_AS_CSV = `(function(table) {
  isNested <- function(column) is.list(column) && any(vapply(column, is.list, NA))
  asJson <- function(cell) if (is.null(cell)) NA_character_ else as.character(jsonlite::toJSON(cell, auto_unbox = TRUE, digits = NA))
  for (j in which(vapply(table, isNested, NA))) set(table, j = j, value = vapply(table[[j]], asJson, ""))
  fwrite(table)
})`;

/** Runs the cell that a drop of this file writes, and prints its table as CSV. */
export async function readFile(operand: string, host: SessionHost): Promise<void> {
  const path = pathOfOperand(operand);
  const source = host.files.open(path);
  await prepareDrop(source);
  const { variable, code, notes } = planDrop(path, source);
  for (const { text, choices } of notes) {
    const offers = choices.map((choice) => `  ${choice.label}: ${choice.code}\n`);
    host.message(`Note: ${text}\n${offers.join("")}`);
  }
  await loadFormatsFor(code);
  // The file may be a pipe, which cannot be opened again.
  const open = (wanted: string): ByteSource =>
    wanted === path ? sliceSource(source, 0, source.size) : host.files.open(wanted);
  const session = new Session({ ...host, files: { ...host.files, open } });
  runCode(session, code, () => {});
  source.close?.();
  runCode(session, `${WRITE_AS_CSV}(${variable})`, () => {});
}
