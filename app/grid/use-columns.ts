import { type Dispatch, type SetStateAction, useMemo, useState } from "react";
import type { TableView } from "../../engine/workspace/protocol.ts";
import { columnWidth } from "./geometry.ts";
import type { GridHooks } from "./hooks.ts";
import { arranged, type ColumnLayout, columnIds, PLAIN_LAYOUT, withMoved } from "./layout.ts";

export const MIN_WIDTH = 44;

/** By `sizingKey`. */
type Sizing = Record<string, number>;

/** The columns as the user has arranged them. A slot is a place on show, from the left; a position is one in the table. */
export interface Columns {
  readonly ids: readonly string[];
  readonly layout: ColumnLayout;
  /** The position in each slot. */
  readonly shown: readonly number[];
  readonly widths: readonly number[];
  readonly pinnedCount: number;
  readonly sizing: Sizing;
  readonly setSizing: Dispatch<SetStateAction<Sizing>>;
  setLayout(layout: ColumnLayout): void;
  /** `null` gives the column back the width that suits its values. */
  resize(slot: number, width: number | null): void;
  /** The nearest slot to `target` that the column can take: pinned columns keep to themselves. */
  reachable(slot: number, target: number): number;
  /** Gives the slot that it has gone to. */
  move(slot: number, target: number): number;
}

/** The table model keeps sizes in a plain object, where a name such as `__proto__` must not be a key. */
export const sizingKey = (id: string): string => `column ${id}`;

export function useColumns(view: TableView, hooks: GridHooks, hasSummaries: boolean): Columns {
  const [ownLayout, setOwnLayout] = useState(PLAIN_LAYOUT);
  const [sizing, setSizing] = useState<Sizing>({});
  const layout = hooks.layout ?? ownLayout;
  const ids = useMemo(() => columnIds(view.columns), [view.columns]);
  const shown = useMemo(() => arranged(ids, layout), [ids, layout]);
  const widths = useMemo(
    () =>
      shown.map((position) =>
        Math.max(MIN_WIDTH, sizing[sizingKey(ids[position])] ?? columnWidth(view.columns[position], hasSummaries)),
      ),
    [shown, sizing, ids, view.columns, hasSummaries],
  );
  const pinnedCount = shown.slice(0, layout.pinned.length).filter((at) => layout.pinned.includes(ids[at])).length;

  const setLayout = (next: ColumnLayout): void => {
    setOwnLayout(next);
    hooks.onLayout?.(next);
  };
  const reachable = (slot: number, target: number): number => {
    const [first, last] = slot < pinnedCount ? [0, pinnedCount - 1] : [pinnedCount, shown.length - 1];
    return Math.max(first, Math.min(target, last));
  };
  const move = (slot: number, target: number): number => {
    const to = reachable(slot, target);
    if (to !== slot) setLayout(withMoved(layout, ids, ids[shown[slot]], ids[shown[to]]));
    return to;
  };
  const resize = (slot: number, width: number | null): void => {
    const key = sizingKey(ids[shown[slot]]);
    setSizing(({ [key]: _, ...others }) => (width === null ? others : { ...others, [key]: width }));
  };
  return { ids, layout, shown, widths, pinnedCount, sizing, setSizing, setLayout, resize, reachable, move };
}
