import { useVirtualizer } from "@tanstack/react-virtual";
import { type RefObject, useLayoutEffect } from "react";
import type { Span } from "../../engine/workspace/protocol.ts";
import type { Columns } from "./use-columns.ts";

/** Pinned columns that would leave the others less room than this scroll after all. */
const MIN_SCROLLED_WIDTH = 100;

/** A column that is drawn. */
export interface Lane {
  readonly slot: number;
  readonly position: number;
  readonly left: number;
  readonly width: number;
  /** The first that scrolls has the room of the columns before it, which are not drawn. */
  readonly gap?: number;
}

export interface ColumnScroll {
  readonly fixed: readonly Lane[];
  readonly scrolled: readonly Lane[];
  readonly scrolledSlots: Span;
  /** Of the row labels and the fixed columns together. */
  readonly fixedWidth: number;
  readonly totalWidth: number;
  reveal(slot: number): void;
}

export function useColumnScroll(
  scroller: RefObject<HTMLElement | null>,
  { shown, widths, pinnedCount }: Columns,
  labelWidth: number,
  gridWidth: number,
): ColumnScroll {
  const fixed: Lane[] = [];
  let fixedWidth = labelWidth;
  for (let slot = 0; slot < pinnedCount && fixedWidth + widths[slot] + MIN_SCROLLED_WIDTH <= gridWidth; slot++) {
    fixed.push({ slot, position: shown[slot], left: fixedWidth, width: widths[slot] });
    fixedWidth += widths[slot];
  }
  const first = fixed.length;
  const across = useVirtualizer({
    horizontal: true,
    count: shown.length - first,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => widths[first + index],
    paddingStart: fixedWidth,
    overscan: 2,
    // Otherwise rendering and layout share one long task.
    useFlushSync: false,
  });
  // biome-ignore lint/correctness/useExhaustiveDependencies: the virtualizer keeps the widths until it is told
  useLayoutEffect(() => across.measure(), [across, widths, first]);

  const scrolled = across.getVirtualItems().map(({ index, start, size }, place) => ({
    slot: first + index,
    position: shown[first + index],
    left: start,
    width: size,
    gap: place === 0 ? start - fixedWidth : undefined,
  }));
  const reveal = (slot: number): void => {
    const element = scroller.current;
    if (!element || slot < first) return;
    const before = widths.slice(first, slot).reduce((sum, width) => sum + width, 0);
    const least = fixedWidth + before + widths[slot] - element.clientWidth;
    element.scrollLeft = Math.min(before, Math.max(element.scrollLeft, least));
  };
  const scrolledSlots = { start: scrolled[0]?.slot ?? 0, end: (scrolled.at(-1)?.slot ?? -1) + 1 };
  return { fixed, scrolled, scrolledSlots, fixedWidth, totalWidth: across.getTotalSize(), reveal };
}
