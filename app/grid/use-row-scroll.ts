import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from "react";
import { MAX_BODY_HEIGHT, ROW_HEIGHT, RowScale } from "./geometry.ts";

export interface RowScroll {
  readonly scale: RowScale;
  readonly offset: number;
  /** Of the grid, without its scrollbar. */
  readonly width: number;
  reveal(row: number): void;
  /** Like `reveal`, but a row that is out of view comes to the middle. */
  jumpTo(row: number): void;
  scrollBy(pixels: number): void;
}

/** Where a grid stands among its rows. Wheel and keys move by true pixels even where the scrollbar is scaled. */
export function useRowScroll(
  scroller: RefObject<HTMLElement | null>,
  rowCount: number,
  headerHeight: number,
): RowScroll {
  const [size, setSize] = useState<{ width: number; height: number } | null>(null);
  const bodyHeight = size ? Math.max(0, size.height - headerHeight) : MAX_BODY_HEIGHT;
  const [offset, setOffset] = useState(0);
  // Several events may come between two renders. `scrollTop` tells the echo of our own move from the user's.
  const latest = useRef({ offset: 0, scrollTop: 0 });
  const scale = useMemo(() => new RowScale(rowCount, bodyHeight), [rowCount, bodyHeight]);

  const settle = (element: HTMLElement, target: number): void => {
    latest.current = { offset: target, scrollTop: element.scrollTop };
    setOffset(target);
  };
  const moveTo = (element: HTMLElement, target: number): void => {
    element.scrollTop = scale.scrollTopAt(target);
    settle(element, target);
  };

  const onScroll = useEffectEvent((element: HTMLElement) => {
    if (element.scrollTop !== latest.current.scrollTop) settle(element, scale.offsetAt(element.scrollTop));
  });
  const onWheel = useEffectEvent((element: HTMLElement, event: WheelEvent) => {
    if (event.ctrlKey || event.shiftKey) return;
    const unit = [1, ROW_HEIGHT, bodyHeight][event.deltaMode];
    const target = scale.clamp(latest.current.offset + Math.round(event.deltaY * unit));
    // At either end the wheel goes on to scroll the page.
    if (target === latest.current.offset) return;
    event.preventDefault();
    element.scrollLeft += event.deltaX * unit;
    moveTo(element, target);
  });

  useLayoutEffect(() => {
    const element = scroller.current as HTMLElement;
    const observer = new ResizeObserver(() => setSize({ width: element.clientWidth, height: element.clientHeight }));
    observer.observe(element);
    return () => observer.disconnect();
  }, [scroller]);

  // The same rows stay in view when the scrollbar comes to stand for more or fewer.
  const onScale = useEffectEvent(() => moveTo(scroller.current as HTMLElement, scale.clamp(latest.current.offset)));
  // biome-ignore lint/correctness/useExhaustiveDependencies: it is the change of scale that matters
  useLayoutEffect(() => {
    if (latest.current.offset > 0) onScale();
  }, [scale]);

  useEffect(() => {
    const element = scroller.current as HTMLElement;
    const listening = new AbortController();
    const { signal } = listening;
    element.addEventListener("scroll", () => onScroll(element), { signal });
    if (scale.isScaled)
      element.addEventListener("wheel", (event) => onWheel(element, event), { signal, passive: false });
    return () => listening.abort();
  }, [scroller, scale.isScaled]);

  const go = (target: number): void => moveTo(scroller.current as HTMLElement, scale.clamp(target));
  return {
    scale,
    offset: scale.clamp(offset),
    width: size?.width ?? 0,
    reveal: (row) => go(scale.revealing(row, latest.current.offset)),
    jumpTo(row) {
      const isInView = scale.revealing(row, latest.current.offset) === latest.current.offset;
      if (!isInView) go((row - Math.floor(bodyHeight / ROW_HEIGHT / 2)) * ROW_HEIGHT);
    },
    scrollBy: (pixels) => go(latest.current.offset + pixels),
  };
}
