/** How the user has arranged the columns. It goes by their ids, so it outlasts changes to the table. */
export interface ColumnLayout {
  /** Empty until a column is moved. Columns that it lacks come last. */
  readonly order: readonly string[];
  readonly hidden: readonly string[];
  /** These stand first, and do not scroll. */
  readonly pinned: readonly string[];
}

export const PLAIN_LAYOUT: ColumnLayout = { order: [], hidden: [], pinned: [] };

/** A column's id is its name. A repeated name gets a suffix that no R text can hold. */
export function columnIds(columns: readonly { readonly name: string }[]): string[] {
  const seen = new Map<string, number>();
  return columns.map(({ name }) => {
    const count = seen.get(name) ?? 0;
    seen.set(name, count + 1);
    return count === 0 ? name : `${name}\0${count}`;
  });
}

/** The positions in the table of the columns on show, from left to right. */
export function arranged(ids: readonly string[], layout: ColumnLayout): number[] {
  if (layout === PLAIN_LAYOUT) return ids.map((_, position) => position);
  const positions = new Map(ids.map((id, position) => [id, position]));
  const hidden = new Set(layout.hidden);
  const shown = [...new Set([...layout.pinned, ...layout.order, ...ids])].filter((id) => !hidden.has(id));
  return shown.flatMap((id) => positions.get(id) ?? []);
}

export function withHidden(layout: ColumnLayout, id: string, isHidden: boolean): ColumnLayout {
  return { ...layout, hidden: toggled(layout.hidden, id, isHidden) };
}

export function withPinned(layout: ColumnLayout, id: string, isPinned: boolean): ColumnLayout {
  return { ...layout, pinned: toggled(layout.pinned, id, isPinned) };
}

function toggled(ids: readonly string[], id: string, isIn: boolean): string[] {
  const others = ids.filter((other) => other !== id);
  return isIn ? [...others, id] : others;
}

/** Puts a column in the place of another. Both are pinned, or neither is. */
export function withMoved(layout: ColumnLayout, ids: readonly string[], id: string, target: string): ColumnLayout {
  const moved = (list: readonly string[]): string[] => toggled(list, id, false).toSpliced(list.indexOf(target), 0, id);
  if (layout.pinned.includes(id)) return { ...layout, pinned: moved(layout.pinned) };
  return { ...layout, order: moved([...new Set([...layout.order, ...ids])]) };
}
