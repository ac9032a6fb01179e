import { LibraryNeeded } from "../language/library-needed.ts";
import type { Statement } from "../language/parser/parse.ts";
import type { Session } from "../language/session.ts";
import { drawingOn, type Screen } from "../library/graphics/device/device.ts";
import { ChangeRefused, rehearse } from "../table/journal.ts";
import { isFrame } from "../vector/frame.ts";
import { checkInterrupt, Interrupt, interruptWhen } from "../vector/interrupt.ts";
import { FALSE } from "../vector/logical.ts";
import type { RValue } from "../vector/value.ts";
import { cellErrorOf } from "./cell-error.ts";
import { printed } from "./grid/item-text.ts";
import type { ShownTables } from "./grid/shown-tables.ts";
import type { PeekOutcome } from "./protocol.ts";
import { runCode } from "./run-code.ts";

/** A chart is an output, like printed text, and a peek shows none. */
const NO_SCREEN: Screen = { showChart: () => {}, note: () => {} };

/** The value of the last statement, in a rehearsal that ends after `milliseconds`. */
export function peek(session: Session, tables: ShownTables, code: string, milliseconds: number | null): PeekOutcome {
  const deadline = performance.now() + (milliseconds ?? 0);
  const evaluate = (): PeekOutcome => rehearse(() => drawingOn(NO_SCREEN, () => lastValue(session, tables, code)));
  try {
    return milliseconds === null ? evaluate() : interruptWhen(() => performance.now() > deadline, evaluate);
  } catch (thrown) {
    if (thrown instanceof LibraryNeeded) throw thrown;
    if (thrown instanceof ChangeRefused) return { kind: "refused", cause: "changes" };
    if (!(thrown instanceof Interrupt)) return { kind: "error", error: cellErrorOf(thrown, code) };
    // If the page has interrupted, that goes on up.
    checkInterrupt();
    return { kind: "refused", cause: "time" };
  }
}

function lastValue(session: Session, tables: ShownTables, code: string): PeekOutcome {
  // An index would be a change to its table.
  session.setOption("datatable.auto.index", FALSE);
  let last: [value: RValue, visible: boolean, statement: Statement] | undefined;
  runCode(session, code, (...shown) => {
    last = shown;
  });
  if (!last) return { kind: "text", text: "", warnings: [] };
  const [value, visible, statement] = last;
  return session.enter(() =>
    isFrame(value) && value.length > 0
      ? { kind: "table", table: tables.add(value, statement), warnings: [] }
      : { kind: "text", text: visible ? printed(value) : "", warnings: [] },
  );
}
