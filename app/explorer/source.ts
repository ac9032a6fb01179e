import { findVariable } from "../engine/variables.ts";
import { ask, peekTable } from "./ask.ts";
import type { ExplorerSource } from "./open-explorer.ts";
import { callCode, nameCode } from "./query/quoting.ts";
import type { Source } from "./query/steps.ts";

export interface Start {
  readonly source: Source;
  readonly variable: string | null;
  /** The code gives other rows by now than those that were on show. */
  readonly isOutdated: boolean;
}

/** The code that the views of a table start from. */
export async function startOf(opened: ExplorerSource): Promise<Start> {
  if (typeof opened === "string") {
    if (findVariable(opened)?.table?.isDataTable) {
      return {
        source: { code: nameCode(opened), isVariable: true, isCopy: false },
        variable: opened,
        isOutdated: false,
      };
    }
    const peeked = await peekTable(nameCode(opened));
    return startOf(peeked.table).finally(peeked.release);
  }
  const { variable, code, isDataTable, hasRowNames, isCurrent } = await ask("traceTable", [opened.handle, opened.path]);
  const source = isDataTable
    ? { code, isVariable: variable !== null, isCopy: false }
    : { code: callCode("as.data.table", code, hasRowNames && "keep.rownames = TRUE"), isVariable: false, isCopy: true };
  return { source, variable, isOutdated: !isCurrent };
}
