import { useEffect, useState } from "react";

const ITEMS_PER_FRAME = 300;

/** The start of a list, which grows to all of it frame by frame, so that thousands of elements do not freeze the page. */
export function useGradually<T>(items: readonly T[]): readonly T[] {
  const [count, setCount] = useState(ITEMS_PER_FRAME);
  useEffect(() => {
    if (count >= items.length) return;
    const frame = requestAnimationFrame(() => setCount(count + ITEMS_PER_FRAME));
    return () => cancelAnimationFrame(frame);
  }, [count, items.length]);
  return items.slice(0, count);
}
