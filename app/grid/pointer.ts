import { ROW_HEIGHT, within } from "./geometry.ts";
import type { Point } from "./use-drag.ts";
import type { GridModel } from "./use-grid.ts";

// Each of these gives what lies under a dragging pointer, and scrolls towards a pointer that is past an edge.

const MAX_SCROLL_STEP = 120;

function overshoot(at: number, start: number, end: number): number {
  const distance = at < start ? at - start : Math.max(0, at - end);
  return Math.sign(distance) * Math.min(MAX_SCROLL_STEP, Math.ceil(Math.abs(distance) / 2));
}

export function rowUnder({ scroller, down, headerHeight, size }: GridModel, { clientY }: Point): number {
  const y = clientY - (scroller.current?.getBoundingClientRect().top ?? 0) - headerHeight;
  const step = overshoot(y, 0, down.scale.bodyHeight);
  if (step !== 0) down.scrollBy(step);
  return within(Math.floor((down.offset + within(y, down.scale.bodyHeight)) / ROW_HEIGHT), size.rows);
}

/** `startedAt` is the slot where the drag began. One that stays among the fixed columns scrolls nothing. */
export function slotUnder({ scroller, across }: GridModel, { clientX }: Point, startedAt: number): number {
  const element = scroller.current as HTMLElement;
  const { fixed, scrolled, fixedWidth } = across;
  const x = clientX - element.getBoundingClientRect().left;
  const startedFixed = startedAt < fixed.length;
  element.scrollLeft += overshoot(x, startedFixed ? -Infinity : fixedWidth, element.clientWidth - ROW_HEIGHT / 2);
  const isOverFixed = fixed.length > 0 && x < fixedWidth && (startedFixed || element.scrollLeft === 0);
  const lanes = isOverFixed || scrolled.length === 0 ? fixed : scrolled;
  const at = isOverFixed ? x : element.scrollLeft + Math.max(fixedWidth, Math.min(x, element.clientWidth - 1));
  return (lanes.findLast(({ left }) => left <= at) ?? lanes[0])?.slot ?? startedAt;
}
