import type { ColumnProfile, SummaryPick, TableView } from "../../../engine/workspace/protocol.ts";
import { engine } from "../../engine/engine.ts";
import { type Answer, useAnswer } from "../../engine/use-answer.ts";
import { type GridModel, sourceOf } from "../use-grid.ts";

/** A view is replaced whenever its table changes, and takes its profiles with it. */
const known = new WeakMap<object, ColumnProfile>();

export interface Picking {
  readonly picks: readonly SummaryPick[];
  /** There is none where a summary cannot filter. */
  readonly onPick?: (pick: SummaryPick | null, adds: boolean) => void;
}

interface ColumnSummary extends Answer<ColumnProfile>, Picking {
  readonly name: string;
  readonly source: { readonly table: TableView; readonly column: number };
}

export function useSummary({ table, columns, options }: GridModel, slot: number, isWanted: boolean): ColumnSummary {
  const position = columns.shown[slot];
  const source = options.summarySource?.(position) ?? { table, column: position };
  const question = source.table.columns[source.column];
  const answer = useAnswer(isWanted ? question : null, async (signal) => {
    const profile =
      known.get(question) ??
      (await engine.inBackground("profileColumn", [sourceOf(source.table), source.column], signal));
    if (profile) known.set(question, profile);
    return profile;
  });
  const profile = known.get(question);
  const { onPick, picksOf } = options;
  return {
    ...(profile ? { value: profile, failure: null, isCurrent: true } : answer),
    name: table.columns[position].name,
    source,
    picks: picksOf?.(position) ?? [],
    onPick: onPick && ((pick, adds) => onPick(position, pick, adds)),
  };
}
