/** What a popup stands beside: an element, or a rectangle such as `pointAt` gives. */
export type Anchor = Element | { getBoundingClientRect(): DOMRect };

export interface Placement {
  readonly side?: "top" | "right" | "bottom" | "left";
  readonly align?: "start" | "center" | "end";
}

/** The place of a click, for a context menu. */
export function pointAt({ clientX, clientY }: { clientX: number; clientY: number }): Anchor {
  return { getBoundingClientRect: () => new DOMRect(clientX, clientY) };
}

/** Whether an event is the press of the button that opened a popup, whose click will close it. */
export function isOnToggle(anchor: Anchor, event: Event): boolean {
  if (!(anchor instanceof Element) || anchor.ariaExpanded !== "true" || !anchor.matches("button")) return false;
  if (event instanceof FocusEvent) return event.relatedTarget === anchor && anchor.matches(":active");
  return event instanceof MouseEvent && anchor.contains(event.target as Node);
}
