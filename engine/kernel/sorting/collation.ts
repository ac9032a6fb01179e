import { checkInterruptAfter } from "../../vector/interrupt.ts";

let collator: Intl.Collator | undefined;

/** English dictionary order, which base R sorts and compares text in. Tables use byte order. */
export function collate(a: string, b: string): number {
  if (a === b) return 0;
  checkInterruptAfter(64);
  collator ??= new Intl.Collator("en");
  return collator.compare(a, b);
}
