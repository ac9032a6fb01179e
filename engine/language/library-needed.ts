import { Interrupt } from "../vector/interrupt.ts";

/**
 * The page starts with the core of the library. This ends code that reaches beyond it, as Stop would, so that the host
 * can load the rest and run the code again.
 */
export class LibraryNeeded extends Interrupt {
  override readonly message = "this code needs all of library/index.ts";
}
