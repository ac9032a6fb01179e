import type { Effects } from "../../../engine/workspace/protocol.ts";
import { allCells, type Cell, type CellId, type ChangedInput, positionOf, updateCells } from "../store.ts";

/** Why a cell's outputs may no longer be what it would give, or `null`. */
export function whyStale({ kind, code, activity, result }: Cell): string | null {
  if (kind !== "code" || activity !== "idle" || !result?.effects || result.isDetached) return null;
  if (code.trim() !== result.code.trim()) return "edited since it ran";
  const names = [...new Set(result.changedInputs?.map(({ name }) => name))];
  if (names.length === 0) return null;
  return names.length > 2 ? `${names[0]} and ${names.length - 1} more have changed` : `${names.join(" and ")} changed`;
}

/**
 * Marks the cells that read what `writer` has just changed. A cell above it is spared if the two ran together, in
 * order, or if both update the same thing: then its outputs are those of a run from the top.
 */
export function markReaders(writer: CellId, { run, writes }: Effects, ranTogether: (id: CellId) => boolean): void {
  if (writes.length === 0) return;
  const above = new Set(allCells().slice(0, Math.max(0, positionOf(writer))));
  changeMarks((cell, own, marks) => {
    const isSpared = (name: string): boolean => above.has(cell) && (ranTogether(cell.id) || own.writes.includes(name));
    const names = cell.id === writer ? [] : writes.filter((name) => own.reads.includes(name) && !isSpared(name));
    return [...marks, ...names.map((name) => ({ name, run }))];
  });
}

/** After Undo, those that ran before are right again, and those that ran after are not. */
export function markAfterUndo({ run, writes }: Effects): void {
  changeMarks((_, own, marks) => [
    ...marks.filter((mark) => mark.run !== run),
    ...writes.filter((name) => own.run > run && own.reads.includes(name)).map((name) => ({ name, run })),
  ]);
}

function changeMarks(change: (cell: Cell, own: Effects, marks: readonly ChangedInput[]) => ChangedInput[]): void {
  updateCells((cell) => {
    const { result } = cell;
    if (!result?.effects) return null;
    const changedInputs = change(cell, result.effects, result.changedInputs ?? []);
    const isSame = changedInputs.length === 0 && !result.changedInputs?.length;
    return isSame ? null : { result: { ...result, changedInputs } };
  });
}

/**
 * The stale cells, and those below that they in turn outdate. A cell that updates its own input would do so twice,
 * so the one that made that input runs again first.
 */
export function cellsToRerun(cells: readonly Cell[]): CellId[] {
  const ran = cells.flatMap((cell) => {
    const effects = cell.kind === "code" && !cell.result?.isDetached && cell.result?.effects;
    return effects ? [{ ...effects, id: cell.id }] : [];
  });
  const chosen = new Set(cells.filter(whyStale).map(({ id }) => id));
  for (let size = 0; size < chosen.size; ) {
    size = chosen.size;
    const rewritten = new Set<string>();
    const makers = new Map<string, (typeof ran)[number]>();
    for (const cell of ran) {
      if ([...cell.reads, ...cell.writes].some((name) => rewritten.has(name))) chosen.add(cell.id);
      for (const name of cell.writes) {
        const maker = makers.get(name);
        if (!cell.reads.includes(name)) makers.set(name, cell);
        else if (chosen.has(cell.id) && maker && maker.run < cell.run) chosen.add(maker.id);
        if (chosen.has(cell.id)) rewritten.add(name);
      }
    }
  }
  return ran.flatMap(({ id }) => (chosen.has(id) ? [id] : []));
}
