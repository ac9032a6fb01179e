import { changeCode } from "./change-code.ts";
import { conditionCode } from "./filter-code.ts";
import { groupArguments } from "./group-code.ts";
import { callCode, nameCode } from "./quoting.ts";
import { joinCode, longerCode, unnestCode, widerCode } from "./reshape-code.ts";
import { type Filter, isChange, type Sort, type Source, type Step } from "./steps.ts";

/** The code so far. The `i` of its last bracket is held back, as the next step may share that bracket. */
interface Chain {
  readonly table: string;
  readonly rows: readonly Filter[] | Sort;
}

/** The code of a view, as a person would write it. It never changes the source. `j` selects from its rows. */
export function queryCode(source: Source, steps: readonly Step[], j?: string): string {
  const [first] = steps;
  const needsCopy = first && isChange(first) && !source.isCopy;
  const chain = steps.reduce(extended, { table: needsCopy ? `copy(${source.code})` : source.code, rows: [] });
  if (j !== undefined) return `${chain.table}[${rowsCode(chain.rows)}, ${j}]`;
  const code = closed(chain);
  // What is changed by reference does not print unless `[]` follows.
  return steps.slice(-1).some(isChange) ? `${code}[]` : code;
}

function extended(chain: Chain, step: Step): Chain {
  const { table, rows } = chain;
  const after = (code: string): Chain => ({ table: code, rows: [] });
  if (isChange(step)) return after(changeCode(closed(chain), step));
  switch (step.kind) {
    case "filter":
      return "kind" in rows ? { table: closed(chain), rows: [step] } : { table, rows: [...rows, step] };
    case "sort":
      return { table: closed(chain), rows: step };
    case "group":
      return after(`${table}[${[rowsCode(rows), ...groupArguments(step)].join(", ")}]`);
    case "wider":
      return after(widerCode(closed(chain), step));
    case "longer":
      return after(longerCode(closed(chain), step));
    case "unnest":
      return after(unnestCode(closed(chain), step));
    case "join":
      return after(joinCode(closed(chain), step));
  }
}

function closed({ table, rows }: Chain): string {
  const i = rowsCode(rows);
  return i === "" ? table : `${table}[${i}]`;
}

function rowsCode(rows: Chain["rows"]): string {
  if (!("kind" in rows)) return conditionCode(rows);
  return callCode(
    "order",
    ...rows.keys.map(({ column, isDescending }) => (isDescending ? "-" : "") + nameCode(column)),
  );
}
