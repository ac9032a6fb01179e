import { useEngineStatus } from "../engine/engine.ts";
import { useChanges } from "../notebook/history/changes.ts";
import { runJobs } from "../notebook/runner.ts";
import { allCells, type Cell, type CellId } from "../notebook/store.ts";
import type { Run, StoredCell } from "./record.ts";

/** What a notebook's cells have run: in this engine, or else, until their turn comes, the last time it was open. */
export class Runs {
  private readonly earlier = new Map<CellId, Run>();
  private isReplayed = false;

  /** For the cells that the page has just been given. */
  constructor(stored: readonly StoredCell[]) {
    for (const [position, { id }] of allCells().entries()) {
      const run = stored[position]?.run;
      if (run) this.earlier.set(id, run);
    }
  }

  get unfinished(): CellId | null {
    return [...this.earlier].find(([, run]) => run.outcome === "unfinished")?.[0] ?? null;
  }

  of({ id, kind, activity, code, result }: Cell): Run | null {
    if (kind !== "code") return null;
    // While the engine starts, the cell is only waiting.
    if (activity === "running" && useEngineStatus.getState().kind === "ready") return { code, outcome: "unfinished" };
    if (result) {
      this.earlier.delete(id);
      if (result.milliseconds === null) {
        const isUndone = useChanges.getState().some(({ cell, state }) => cell === id && state === "undone");
        return isUndone ? null : { code: result.code, outcome: "stopped" };
      }
      return { code: result.code, outcome: result.error ? "failed" : "finished" };
    }
    return activity !== "idle" || !this.isReplayed ? (this.earlier.get(id) ?? null) : null;
  }

  /** Runs the code that had run, even where the cell has been edited since: what was never run may be half typed. */
  replay(): void {
    const batch = {};
    const jobs = allCells().flatMap(({ id, kind, result }) => {
      const run = this.earlier.get(id);
      if (!run || run.outcome === "unfinished" || run.outcome === "stopped" || kind !== "code" || result) return [];
      // A cell that failed before shows its error again, and stops no other.
      return [{ id, code: run.code, batch: run.outcome === "failed" ? {} : batch }];
    });
    runJobs(jobs);
    this.isReplayed = true;
  }
}
