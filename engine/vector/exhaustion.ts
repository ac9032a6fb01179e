import { RError } from "./errors.ts";

// JS engines tell what has run out only by the words of a message. These are V8's, Firefox's and Safari's.
// They are no regular expressions, because V8 ends the whole process if the stack runs out while it compiles one.
const STACK = ["call stack", "too much recursion"];
const TEXT = ["invalid string length", "string longer than", "repeat count must be less", "allocation size overflow"];
const MEMORY = ["allocation failed", "array length", "array buffer length", "maximum size exceeded", "out of memory"];

/** As arguments they take 32 kB of the stack. */
const RESERVE = new Array<number>(4096).fill(0);

export function tooDeep(): RError {
  return new RError("calls or values are nested too deeply: does a function call itself without end?");
}

/** Overflows the stack now if little is left, so that whatever handles the error has room to run. */
export function checkStackReserve(): void {
  Reflect.apply(Boolean, null, RESERVE);
}

/** An R error in place of the JS engine's report that the stack or memory has run out. Anything else stays as it is. */
export function explainExhaustion(thrown: unknown): unknown {
  // Firefox throws "out of memory" as a bare string.
  const message = thrown instanceof Error ? thrown.message : thrown;
  if (thrown instanceof RError || typeof message !== "string") return thrown;
  const isSaid = (words: string): boolean => message.toLowerCase().includes(words);
  if (STACK.some(isSaid)) return tooDeep();
  if (TEXT.some(isSaid)) return new RError("the text would be too long: one string holds about 500 million characters");
  return MEMORY.some(isSaid) ? new RError("there is not enough memory for a result of this size") : thrown;
}
