import { useState } from "react";
import type { Span } from "../../engine/workspace/protocol.ts";

/**
 * Keys for the rows or the columns in view. One that stays in view keeps its element. After a jump, which leaves none in
 * view, the new ones take over the old elements: changing their text costs far less than making them anew.
 */
export function useRecycledKeys({ start, end }: Span): (place: number) => number {
  const [last, setLast] = useState({ start, end, shift: 0 });
  const hasJumped = start >= last.end || end <= last.start;
  const shift = hasJumped ? last.shift + start - last.start : last.shift;
  if (start !== last.start || end !== last.end) setLast({ start, end, shift });
  return (place) => place - shift;
}
