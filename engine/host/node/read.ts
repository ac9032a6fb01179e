import "../../library/index.ts";
import { planDrop, prepareDrop } from "../../io/drop-plan.ts";
import { loadFormatsFor } from "../../io/on-demand.ts";
import { Session } from "../../language/session.ts";
import { runCode } from "../../workspace/run-code.ts";
import { diskFiles } from "./files.ts";
import { terminalHost } from "./run.ts";
import { STDERR, writeFully } from "./streams.ts";

/** A CSV field cannot hold a table or a list, so those become JSON. */
const WRITE_AS_CSV = `(function(table) {
  isNested <- function(column) is.list(column) && any(vapply(column, is.list, NA))
  asJson <- function(cell) if (is.null(cell)) NA_character_ else as.character(jsonlite::toJSON(cell, auto_unbox = TRUE, digits = NA))
  for (j in which(vapply(table, isNested, NA))) set(table, j = j, value = vapply(table[[j]], asJson, ""))
  fwrite(table)
})`;

/** Runs the cell that a drop of this file writes, and prints its table as CSV. */
export async function readFile(path: string): Promise<void> {
  const source = diskFiles.open(path);
  await prepareDrop(source);
  const { variable, code, notes } = planDrop(path, source);
  source.close?.();
  for (const { text, choices } of notes) {
    const offers = choices.map((choice) => `  ${choice.label}: ${choice.code}\n`);
    writeFully(STDERR, `Note: ${text}\n${offers.join("")}`);
  }
  await loadFormatsFor(code);
  const session = new Session(terminalHost);
  runCode(session, code, () => {});
  runCode(session, `${WRITE_AS_CSV}(${variable})`, () => {});
}
