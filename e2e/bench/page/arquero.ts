import { type ColumnTable, fromCSVStream } from "arquero";
import { ANSWER, type Contender, type Fingerprint } from "./contender.ts";

export async function start(): Promise<Contender> {
  const tables: Record<string, ColumnTable> = {};
  return {
    async load(table, file) {
      tables[table] = await fromCSVStream(file.stream().pipeThrough(new TextDecoderStream()));
    },
    async run({ arquero }) {
      if (arquero) tables[ANSWER] = arquero(tables);
      return arquero !== null;
    },
    fingerprint: async (table, sortedBy) => fingerprint(tables[table], sortedBy),
    drop: async (table) => void delete tables[table],
  };
}

function fingerprint(table: ColumnTable, sortedBy: readonly string[]): Fingerprint {
  const rows = table.numRows();
  const sumOfSines = (names: readonly string[], totals: Float64Array): number => {
    for (const name of names) {
      let row = 0;
      for (const value of table.array(name) as unknown[])
        totals[row++] += Number(typeof value === "string" ? value.slice(2) : value) || 0;
    }
    return totals.reduce((sum, total) => sum + Math.sin(total), 0);
  };
  return {
    rows,
    values: sumOfSines(table.columnNames(), new Float64Array(rows)),
    order: sumOfSines(
      sortedBy,
      new Float64Array(rows).map((_, row) => row),
    ),
  };
}
