import { messageOf } from "../ui/toast.ts";
import type { Peeked } from "./ask.ts";
import { columnsOf, type TableColumn } from "./query/columns.ts";
import { unmetNeed } from "./query/needs.ts";
import { queryCode } from "./query/query-code.ts";
import { tailStart } from "./query/revise.ts";
import type { Source, Step } from "./query/steps.ts";

export interface View extends Peeked {
  readonly code: string;
  /** Those that `code` does. */
  readonly steps: readonly Step[];
  readonly columns: readonly TableColumn[];
}

export interface Outcome {
  /** Without the orphans. */
  readonly steps: readonly Step[];
  readonly orphans: readonly Step[];
  /** After the last step that works. `null` if the source itself fails. */
  readonly view: View | null;
  readonly failure: string | null;
}

/** Runs steps. It learns the columns that each one gets from the engine, and so is good until the next cell runs. */
export class Trail {
  private readonly knownColumns = new Map<string, readonly TableColumn[]>();

  constructor(
    private readonly source: Source,
    private readonly peek: (code: string, signal: AbortSignal) => Promise<Peeked>,
  ) {}

  /** An orphan is a step that lacks a column. It is left out if `dropsOrphans`, and otherwise fails. */
  async follow(steps: readonly Step[], dropsOrphans: boolean, signal: AbortSignal): Promise<Outcome> {
    const good: Step[] = [];
    const orphans: Step[] = [];
    let failure: string | null = null;
    try {
      for (const step of steps) {
        failure = unmetNeed(step, await this.columnsAfter(good, signal));
        if (failure !== null && !dropsOrphans) break;
        (failure === null ? good : orphans).push(step);
        failure = null;
      }
    } catch {
      // The search below meets the same error, and finds the step that is to blame.
    }
    const kept = steps.filter((step) => !orphans.includes(step));
    for (let count = good.length; count >= 0; count--) {
      try {
        const view = await this.viewAfter(good.slice(0, count), signal);
        return { steps: kept, orphans, view, failure: count < kept.length ? (failure ?? "it could not be run") : null };
      } catch (error) {
        signal.throwIfAborted();
        failure = messageOf(error);
      }
    }
    return { steps: kept, orphans, view: null, failure };
  }

  private async columnsAfter(steps: readonly Step[], signal: AbortSignal): Promise<readonly TableColumn[]> {
    const shaping = steps.slice(0, tailStart(steps));
    const known = this.knownColumns.get(queryCode(this.source, shaping));
    if (known) return known;
    const view = await this.viewAfter(shaping, signal);
    view.release();
    return view.columns;
  }

  private async viewAfter(steps: readonly Step[], signal: AbortSignal): Promise<View> {
    const code = queryCode(this.source, steps);
    const peeked = await this.peek(code, signal);
    const columns = columnsOf(peeked.table.columns);
    this.knownColumns.set(code, columns);
    return { ...peeked, code, steps, columns };
  }
}
