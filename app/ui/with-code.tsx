import type { ReactNode } from "react";

/** Sets what a text has in backticks as code. */
export function withCode(text: string): ReactNode {
  // biome-ignore lint/suspicious/noArrayIndexKey: the parts have no identity but their place
  return text.split(/`([^`\n]+)`/).map((part, place) => (place % 2 === 1 ? <code key={place}>{part}</code> : part));
}
