import type { SourceRange } from "../../vector/errors.ts";
import type { RValue } from "../../vector/value.ts";
import { Grammar } from "./grammar.ts";

export interface Statement {
  readonly expression: RValue;
  readonly range: SourceRange;
}

/** The statements of R code, one at a time: a syntax error is thrown only when its statement is reached. */
export function* parseStatements(text: string): Iterable<Statement> {
  const grammar = new Grammar(text);
  for (let phrase = grammar.nextStatement(); phrase; phrase = grammar.nextStatement()) {
    yield { expression: phrase.value, range: { text, start: phrase.start, end: phrase.end } };
  }
}

/** All the statements of R code. A syntax error is an `RError` with a range. */
export function parse(text: string): Statement[] {
  return [...parseStatements(text)];
}
