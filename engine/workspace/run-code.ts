import { Quit } from "../language/conditions.ts";
import { evaluate } from "../language/evaluate.ts";
import { Jump } from "../language/jump.ts";
import type { Statement } from "../language/parser/parse.ts";
import { parse, parseStatements } from "../language/parser/parse.ts";
import type { Session } from "../language/session.ts";
import { visibility } from "../language/visibility.ts";
import { printValue } from "../print/print-value.ts";
import { RError } from "../vector/errors.ts";
import { explainExhaustion } from "../vector/exhaustion.ts";
import type { RValue } from "../vector/value.ts";

/** Gets the value of each top-level statement, and whether R would print it. It runs inside the session. */
export type Show = (value: RValue, visible: boolean, statement: Statement) => void;

/** Runs a cell: nothing runs if any of it has a syntax error. An RError comes out with a range. */
export function runCode(session: Session, text: string, show: Show): void {
  runStatements(session, text, parse(text), show);
}

/** Runs a script as `Rscript` does: it prints the visible values, and stops at an error of any kind. */
export function runScript(session: Session, text: string): void {
  runStatements(session, text, parseStatements(text), (value, visible) => {
    if (visible) printValue(value);
  });
}

export function runStatements(session: Session, text: string, statements: Iterable<Statement>, show: Show): void {
  session.source = text;
  session.enter(() => {
    for (const statement of statements) {
      try {
        const value = evaluate(statement.expression, session.global);
        show(value, visibility.visible, statement);
      } catch (thrown) {
        if (thrown instanceof Quit && thrown.status === 0) return;
        const error = asTopLevelError(thrown);
        if (error instanceof RError && error.range?.text !== text) error.range = statement.range;
        throw error;
      }
    }
  });
}

function asTopLevelError(thrown: unknown): unknown {
  if (thrown instanceof Jump)
    return new RError(`\`${thrown.kind}\` is outside a ${thrown.kind === "return" ? "function" : "loop"}`);
  return explainExhaustion(thrown);
}
