import { RError } from "./errors.ts";

// JS engines tell what has run out only by the words of a message. These are V8's, Firefox's and Safari's.
const STACK = /call stack|too much recursion/i;
const TEXT = /invalid string length|string longer than|repeat count must be less|allocation size overflow/i;
const MEMORY = /allocation failed|invalid (typed )?array (buffer )?length|maximum size exceeded|out of memory/i;

export function tooDeep(): RError {
  return new RError("calls or values are nested too deeply: does a function call itself without end?");
}

/** An R error in place of the JS engine's report that the stack or memory has run out. Anything else stays as it is. */
export function explainExhaustion(thrown: unknown): unknown {
  // Firefox throws this one as a bare string.
  const message = thrown instanceof Error ? thrown.message : thrown;
  if (thrown instanceof RError || typeof message !== "string") return thrown;
  if (STACK.test(message)) return tooDeep();
  if (TEXT.test(message))
    return new RError("the text would be too long: one string holds about 500 million characters");
  return MEMORY.test(message) ? new RError("there is not enough memory for a result of this size") : thrown;
}
