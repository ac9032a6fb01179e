import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState } from "react";
import { HEADER_HEIGHT, MAX_BODY_HEIGHT, ROW_HEIGHT, RowScale } from "./geometry.ts";

interface RowScroll {
  readonly scale: RowScale;
  readonly offset: number;
  reveal(row: number): void;
}

/** Where a grid stands among its rows. Wheel and keys move by true pixels even where the scrollbar is scaled. */
export function useRowScroll(scroller: RefObject<HTMLElement | null>, rowCount: number): RowScroll {
  const [bodyHeight, setBodyHeight] = useState(MAX_BODY_HEIGHT);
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
    const observer = new ResizeObserver(() => setBodyHeight(Math.max(0, element.clientHeight - HEADER_HEIGHT)));
    observer.observe(element);
    return () => observer.disconnect();
  }, [scroller]);

  useEffect(() => {
    const element = scroller.current as HTMLElement;
    const listening = new AbortController();
    const { signal } = listening;
    element.addEventListener("scroll", () => onScroll(element), { signal });
    if (scale.isScaled)
      element.addEventListener("wheel", (event) => onWheel(element, event), { signal, passive: false });
    return () => listening.abort();
  }, [scroller, scale.isScaled]);

  return {
    scale,
    offset: scale.clamp(offset),
    reveal: (row) => moveTo(scroller.current as HTMLElement, scale.revealing(row, latest.current.offset)),
  };
}
