import { useEffect, useState } from "react";

/** The first frame has all the rest to draw as well. */
const FIRST_ITEMS = 50;
const ITEMS_PER_FRAME = 250;

/** The start of a list, which grows to all of it frame by frame, so that thousands of elements do not freeze the page. */
export function useGradually<T>(items: readonly T[]): readonly T[] {
  const [count, setCount] = useState(FIRST_ITEMS);
  useEffect(() => {
    if (count >= items.length) return;
    const frame = requestAnimationFrame(() => setCount(count + ITEMS_PER_FRAME));
    return () => cancelAnimationFrame(frame);
  }, [count, items.length]);
  return items.slice(0, count);
}
