import type { Environment } from "../../language/environment.ts";
import { release } from "../../language/promise.ts";
import type { RSymbol } from "../../language/syntax.ts";
import { undoAll } from "../../table/journal.ts";
import type { Revision } from "../../table/revision.ts";
import { RError } from "../../vector/errors.ts";
import { storedBytes } from "../../vector/stored-bytes.ts";
import type { RValue } from "../../vector/value.ts";
import { type RunId, UNDO_BYTES, UNDO_STEPS, type UndoState } from "../protocol.ts";

/** All that it takes to undo one cell. */
export interface Step {
  readonly run: RunId;
  readonly revisions: readonly Revision[];
  /** What the variables that it assigned were before, or `undefined` for one that is new. */
  readonly replaced: ReadonlyMap<RSymbol, RValue | undefined>;
}

/** The tables and variables that a cell has changed. */
export type Footprint = ReadonlySet<object>;

interface Kept extends Step {
  readonly bytes: number;
  readonly footprint: Footprint;
}

/** The cells that can be undone. One may be undone out of turn if no later one has touched what it touched. */
export class UndoSteps {
  /** The oldest first. */
  private steps: Kept[] = [];

  constructor(
    private readonly global: Environment,
    private readonly budget: number = UNDO_BYTES,
  ) {}

  /** Takes over the step's revisions. Returns whether it fits the budget, for which older steps make way. */
  add(step: Step, footprint: Footprint): boolean {
    for (const value of step.replaced.values()) if (value) value.holders++;
    const kept = { ...step, footprint, bytes: this.bytesOf(step) };
    this.steps.push(kept);
    if (kept.bytes > this.budget) {
      this.noteLastingChange(footprint);
      return false;
    }
    while (this.steps.length > UNDO_STEPS || this.bytes > this.budget) this.drop(this.steps[0]);
    return true;
  }

  /** After a change that cannot be undone, neither can the steps that it builds on. */
  noteLastingChange(footprint: Footprint): void {
    const fixed = new Set(footprint);
    for (const step of this.steps.toReversed()) {
      if (!overlap(step.footprint, fixed)) continue;
      for (const each of step.footprint) fixed.add(each);
      this.drop(step);
    }
  }

  undo(run: RunId): void {
    const step = this.steps.find((each) => each.run === run);
    if (!step || !this.isReady(step)) throw new RError("this change can no longer be undone");
    for (const variable of step.replaced.keys()) this.global.prepareWrite(variable);
    undoAll(step.revisions);
    for (const [variable, value] of step.replaced) {
      if (value) this.global.set(variable, value);
      else this.global.remove(variable);
    }
    this.drop(step, []);
  }

  get states(): UndoState[] {
    return this.steps.map((step) => ({ run: step.run, isReady: this.isReady(step) }));
  }

  get bytes(): number {
    return this.steps.reduce((total, step) => total + step.bytes, 0);
  }

  private isReady(step: Kept): boolean {
    return !this.steps.some((later) => later.run > step.run && overlap(later.footprint, step.footprint));
  }

  private drop(step: Kept, unused: readonly Revision[] = step.revisions): void {
    this.steps = this.steps.filter((other) => other !== step);
    for (const revision of unused) revision.forget();
    for (const value of step.replaced.values()) if (value) release(value);
  }

  /** What the tables and variables still use costs nothing. */
  private bytesOf({ revisions, replaced }: Step): number {
    const counted = new Set<object>();
    const assigned = [...replaced.keys()].flatMap((variable) => this.global.own(variable) ?? []);
    storedBytes([...assigned, ...revisions.map(({ target }) => target.list)], counted);
    const histories = revisions.flatMap((revision) => revision.histories);
    const patches = histories.flatMap((history) => history.patches);
    const rows = new Set([...patches.map((patch) => patch.rows), ...histories.flatMap(({ order }) => order ?? [])]);
    const values = [
      ...replaced.values(),
      ...histories.map(({ whole }) => whole),
      ...patches.map((patch) => patch.values),
    ];
    const held = storedBytes(
      values.flatMap((value) => value ?? []),
      counted,
    );
    return [...rows].reduce((total, { byteLength }) => total + byteLength, held);
  }
}

function overlap(one: Footprint, other: Footprint): boolean {
  return [...one].some((each) => other.has(each));
}
