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
