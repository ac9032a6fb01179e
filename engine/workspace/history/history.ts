import { Environment } from "../../language/environment.ts";
import type { VariableUse } from "../../language/global-environment.ts";
import type { Session } from "../../language/session.ts";
import { type RSymbol, symbol } from "../../language/syntax.ts";
import { type Entry, transaction } from "../../table/journal.ts";
import { Revision } from "../../table/revision.ts";
import { withoutInterrupts } from "../../vector/interrupt.ts";
import type { RValue } from "../../vector/value.ts";
import type { Effects, RunId, TableChange } from "../protocol.ts";
import { describeRevision } from "./describe-revision.ts";
import { variablesReaching } from "./reach.ts";
import { UndoSteps } from "./undo-steps.ts";

/** Every random draw moves it on, which is no reason to run other cells again. */
const RANDOM_SEED = symbol(".Random.seed");

/** Runs cells as transactions, finds out what each has read and changed, and keeps the way back. */
export class History {
  readonly steps: UndoSteps;
  private lastRun: RunId = 0;

  constructor(
    private readonly session: Session,
    undoBytes?: number,
  ) {
    this.steps = new UndoSteps(session.global, undoBytes);
  }

  /** What `cell` throws goes to `onFailure`, once all is rolled back. */
  record(cell: () => void, onFailure: (thrown: unknown) => void): Effects {
    const { global } = this.session;
    const before = new Map(global.boundSymbols().map((variable) => [variable, global.own(variable)]));
    const use: VariableUse = { reads: new Set(), writes: new Set() };
    let entries: Entry[] = [];
    global.use = use;
    try {
      entries = transaction(cell);
    } catch (thrown) {
      use.writes.clear();
      onFailure(thrown);
    }
    global.use = null;
    use.reads.delete(RANDOM_SEED);
    use.writes.delete(RANDOM_SEED);
    const replaced = new Map([...use.writes].map((variable) => [variable, before.get(variable)]));
    const committed = withoutInterrupts(() => this.session.enter(() => this.commit(entries, replaced)));
    return { ...committed, reads: [...use.reads].map(({ name }) => name) };
  }

  private commit(entries: readonly Entry[], replaced: Map<RSymbol, RValue | undefined>): Omit<Effects, "reads"> {
    const { global } = this.session;
    const run = ++this.lastRun;
    const revisions = entries.filter((entry) => entry instanceof Revision);
    const environments = entries.flatMap(({ target }) =>
      target instanceof Environment && !target.isPinned ? [target] : [],
    );
    const reach = variablesReaching(global, new Set([...revisions.map(({ target }) => target.list), ...environments]));
    const writes = new Set([...replaced.keys(), ...environments.flatMap((each) => reach.get(each) ?? [])]);
    const changes: TableChange[] = [];
    const footprint = new Set<object>();
    for (const revision of revisions) {
      const { list } = revision.target;
      // Under a variable that the cell has just assigned, the table is new to the user.
      const variables = reach.get(list)?.filter((each) => !replaced.has(each) || replaced.get(each) === list) ?? [];
      const phrases = variables.length > 0 ? describeRevision(revision) : [];
      if (variables.length === 0 || phrases.length > 0) footprint.add(revision.target);
      if (phrases.length === 0) continue;
      for (const variable of variables) writes.add(variable);
      const names = variables.filter((variable) => global.own(variable) === list).map(({ name }) => name);
      changes.push({ subject: names.toReversed().join(" = ") || `a table in ${variables[0].name}`, phrases });
    }
    for (const variable of writes) footprint.add(variable);
    const isStep = changes.length > 0;
    const isKept = (entry: Entry): boolean => isStep && entry instanceof Revision && footprint.has(entry.target);
    const isTooBig = isStep && !this.steps.add({ run, revisions: revisions.filter(isKept), replaced }, footprint);
    if (!isStep) this.steps.noteLastingChange(footprint);
    for (const entry of entries) if (!isKept(entry)) entry.forget?.();
    return { run, writes: [...writes].map(({ name }) => name), changes: merged(changes), isTooBig };
  }
}

/** An update of each table in a list column would otherwise give thousands of lines. */
function merged(changes: readonly TableChange[]): TableChange[] {
  const bySubject = new Map<string, TableChange>();
  for (const change of changes) {
    const isRepeat = bySubject.has(change.subject);
    const several = { subject: change.subject.replace(/^a table/, "tables"), phrases: ["updated"] };
    bySubject.set(change.subject, isRepeat ? several : change);
  }
  return [...bySubject.values()];
}
