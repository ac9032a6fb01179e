import type { RValue } from "../../vector/value.ts";
import { RCall, symbol } from "../syntax.ts";
import type { Span } from "./token-stream.ts";

/** A piece of code and where it stands. */
export interface Phrase extends Span {
  readonly value: RValue;
}

export function namePhrase(name: string, { start, end }: Span): Phrase {
  return { value: symbol(name), start, end };
}

/** A call that spans `start` to `end` of `text`, and knows where each of its parts stands. */
export function callPhrase(
  text: string,
  { start, end }: Span,
  callee: Phrase,
  args: readonly Phrase[],
  names: readonly string[] | null = null,
): Phrase {
  const parts = [callee.start, callee.end];
  for (const argument of args) parts.push(argument.start, argument.end);
  const values = args.map((argument) => argument.value);
  const keptNames = names?.some((name) => name !== "") ? names : null;
  return { value: new RCall(callee.value, values, keptNames, { text, start, end, parts }), start, end };
}
