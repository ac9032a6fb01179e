import { type ReactNode, useLayoutEffect, useRef } from "react";

const MARGIN = 6;

/** A note under the element that holds it. It lies in the top layer, so that the grid does not clip it. */
export function Hint({ children }: { children: ReactNode }): ReactNode {
  const own = useRef<HTMLSpanElement>(null);

  useLayoutEffect(() => {
    const hint = own.current as HTMLElement;
    const place = (): void => {
      const { left, bottom } = (hint.parentElement as HTMLElement).getBoundingClientRect();
      const rightmost = document.documentElement.clientWidth - hint.offsetWidth - MARGIN;
      hint.style.translate = `${Math.round(Math.max(MARGIN, Math.min(left, rightmost)))}px ${Math.round(bottom) + MARGIN}px`;
    };
    hint.togglePopover(true);
    place();
    addEventListener("scroll", place, true);
    return () => removeEventListener("scroll", place, true);
  });

  return (
    <span ref={own} className="grid-hint" role="tooltip" popover="manual">
      {children}
    </span>
  );
}
