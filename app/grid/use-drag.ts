import { type PointerEvent as ReactPointerEvent, useEffect, useEffectEvent, useRef, useState } from "react";

/** A press that moves less than this is a click. */
const SLACK = 4;

export interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

interface Drag<Subject> {
  start(event: ReactPointerEvent, subject: Subject): void;
  /** Whether the click that has just come is only the end of a drag. */
  endedDrag(): boolean;
}

/**
 * Follows a pointer from a press until it is let go, wherever it goes. `onMove` comes at each frame, so that a pointer
 * held past an edge can keep scrolling. `onEnd` gets no point if the drag was cancelled.
 */
export function useDrag<Subject>(
  onMove: (subject: Subject, point: Point) => void,
  onEnd: (subject: Subject, point: Point | null) => void,
): Drag<Subject> {
  const [press, setPress] = useState<{ subject: Subject; origin: Point } | null>(null);
  const hasMoved = useRef(false);
  const move = useEffectEvent(onMove);
  const end = useEffectEvent(onEnd);

  useEffect(() => {
    if (!press) return;
    const { subject, origin } = press;
    const listening = new AbortController();
    const { signal } = listening;
    let latest = origin;
    let frame = requestAnimationFrame(function tick() {
      if (hasMoved.current) move(subject, latest);
      frame = requestAnimationFrame(tick);
    });
    const stop = (): void => {
      listening.abort();
      cancelAnimationFrame(frame);
    };
    const follow = (point: Point): void => {
      latest = point;
      hasMoved.current ||= Math.hypot(point.clientX - origin.clientX, point.clientY - origin.clientY) >= SLACK;
    };
    const finish = (point: Point | null): void => {
      stop();
      setPress(null);
      if (hasMoved.current) end(subject, point);
      setTimeout(() => {
        hasMoved.current = false;
      });
    };
    addEventListener("pointermove", follow, { signal });
    addEventListener("pointerup", finish, { signal });
    addEventListener("pointercancel", () => finish(null), { signal });
    return stop;
  }, [press]);

  return {
    start({ button, clientX, clientY }, subject) {
      hasMoved.current = false;
      if (button === 0) setPress({ subject, origin: { clientX, clientY } });
    },
    endedDrag: () => hasMoved.current,
  };
}
