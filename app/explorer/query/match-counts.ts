import type { TableColumn } from "./columns.ts";
import { nameCode, textsCode, vectorCode } from "./quoting.ts";
import type { JoinKind } from "./steps.ts";

export interface MatchCounts {
  readonly rowsHere: number;
  readonly rowsThere: number;
  readonly matchedHere: number;
  readonly matchedThere: number;
  /** Rows here that match several there. */
  readonly repeatedHere: number;
  readonly pairs: number;
}

/** Joins the counts of each side's keys, so it never makes the rows themselves. `.view` is the table here. */
export function matchCountsCode(here: readonly TableColumn[], other: string, there: readonly TableColumn[]): string {
  const keys = here.map((_, at) => `k${at + 1}`);
  const counted = (table: string, columns: readonly TableColumn[]): string => {
    const values = columns.map(({ position }, at) => `${keys[at]} = ${table}[[${position + 1}]]`);
    return `data.table(${values.join(", ")})[, .(n = as.numeric(.N)), by = .(${keys.join(", ")})]`;
  };
  return `{
    .here <- ${counted(".view", here)}
    .there <- ${counted(nameCode(other), there)}
    .both <- .here[.there, on = ${textsCode(keys)}, nomatch = NULL]
    c(sum(.here$n), sum(.there$n), .both[, c(sum(n), sum(i.n), sum(n[i.n > 1]), sum(n * i.n))])
  }`;
}

export function readMatchCounts(answer: readonly unknown[]): MatchCounts {
  const [rowsHere, rowsThere, matchedHere, matchedThere, repeatedHere, pairs] = answer.map(Number);
  return { rowsHere, rowsThere, matchedHere, matchedThere, repeatedHere, pairs };
}

export function joinedRowCount(counts: MatchCounts, keeps: JoinKind): number {
  const aloneHere = counts.rowsHere - counts.matchedHere;
  const aloneThere = counts.rowsThere - counts.matchedThere;
  const { pairs } = counts;
  return { inner: pairs, left: pairs + aloneHere, full: pairs + aloneHere + aloneThere, anti: aloneHere }[keeps];
}

/** For each pair of a column here and one there, how many distinct values their first rows share. */
export function overlapsCode(pairs: readonly (readonly [TableColumn, TableColumn])[], other: string): string {
  const first = (table: string, { position }: TableColumn, count: number): string =>
    `head(${table}[[${position + 1}]], ${count})`;
  return vectorCode(
    pairs.map(
      ([here, there]) => `sum(unique(${first(".view", here, 1000)}) %in% ${first(nameCode(other), there, 100_000)})`,
    ),
  );
}
