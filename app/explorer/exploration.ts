import { createStore } from "zustand";
import { useEngineStatus } from "../engine/engine.ts";
import { useVariables } from "../engine/variables.ts";
import { addAndRun } from "../notebook/runner.ts";
import { messageOf } from "../ui/toast.ts";
import { peekTable } from "./ask.ts";
import { undoOf } from "./cell-undo.ts";
import type { ExplorerSource } from "./open-explorer.ts";
import { describeStep } from "./query/describe.ts";
import type { Step } from "./query/steps.ts";
import { type Start, startOf } from "./source.ts";
import { Trail, type View } from "./trail.ts";

export interface ExplorationState {
  readonly start: Start | null;
  readonly steps: readonly Step[];
  /** The last one that worked, so it may have fewer steps. */
  readonly view: View | null;
  /** `step` is `null` if the table itself is not to be had. */
  readonly failure: { readonly step: number | null; readonly cause: string } | null;
  readonly isBusy: boolean;
  /** What the last gesture did, where the view does not show it. */
  readonly notice: Notice | null;
  /** Each takes back one gesture. */
  readonly undos: readonly Undo[];
  /** Rises when a cell has run, after which any query may give other rows. */
  readonly epoch: number;
}

export interface Notice {
  readonly text: string;
  readonly code?: string;
  readonly tone: "note" | "undoable" | "error";
}

type Undo = () => void | Promise<void>;

const OUTDATED =
  "Its code gives other rows now than the notebook shows: something has changed since, or it is random. These are the rows as of now.";

let nextId = 1;

/** One table in the explorer: its steps, and the view that they give. */
export class Exploration {
  readonly id = nextId++;
  readonly store = createStore<ExplorationState>(() => ({
    start: null,
    steps: [],
    view: null,
    failure: null,
    isBusy: true,
    notice: null,
    undos: [],
    epoch: 0,
  }));

  private trail: Trail | null = null;
  private running = new AbortController();

  constructor(private readonly opened: ExplorerSource) {}

  get state(): ExplorationState {
    return this.store.getState();
  }

  /** The steps that a gesture builds on: those before a failure. */
  get workingSteps(): readonly Step[] {
    const { steps, failure } = this.state;
    return steps.slice(0, failure?.step ?? steps.length);
  }

  /** Keeps the view up to date, until the function that it gives is called. */
  follow(): () => void {
    const restart = (): void => {
      this.trail = null;
      this.store.setState(({ epoch }) => ({ epoch: epoch + 1 }));
      void this.refresh(false);
    };
    const stops = [
      useVariables.subscribe((now, before) => now.variables !== before.variables && restart()),
      useEngineStatus.subscribe(({ kind }) => kind === "dead" && restart()),
    ];
    restart();
    return () => {
      for (const stop of stops) stop();
      this.running.abort();
      this.state.view?.release();
      this.store.setState({ view: null });
    };
  }

  /** A gesture on the view. */
  revise(change: (steps: readonly Step[]) => readonly Step[]): void {
    const working = this.workingSteps;
    this.setSteps([...change(working), ...this.state.steps.slice(working.length)]);
  }

  /** Later steps go too if they need a column that is then no longer there. */
  replaceStep(position: number, replacements: readonly Step[]): void {
    this.setSteps(this.state.steps.toSpliced(position, 1, ...replacements), true);
  }

  setSteps(steps: readonly Step[], dropsOrphans = false): void {
    const before = this.state.steps;
    this.remember(() => this.show(before, false));
    this.show(steps, dropsOrphans);
  }

  /** A gesture on the table itself. */
  async runCell(code: string): Promise<void> {
    this.tell(null);
    const result = await addAndRun(code);
    if (!result) return;
    if (result.error) throw new Error(result.error.message);
    const undo = undoOf(result);
    if (undo) this.remember(undo);
    this.tell({ text: "Changed the table, in a new cell:", code, tone: undo ? "undoable" : "note" });
  }

  undo(): void {
    const { undos } = this.state;
    this.store.setState({ undos: undos.slice(0, -1), notice: null });
    this.attempt(async () => undos.at(-1)?.());
  }

  tell(notice: Notice | null): void {
    this.store.setState({ notice });
  }

  attempt(action: () => Promise<void>): void {
    action().catch((error) => this.tell({ text: messageOf(error), tone: "error" }));
  }

  private remember(undo: Undo): void {
    this.store.setState(({ undos }) => ({ undos: [...undos, undo] }));
  }

  private show(steps: readonly Step[], dropsOrphans: boolean): void {
    this.store.setState({ steps, failure: null, notice: null });
    void this.refresh(dropsOrphans);
  }

  private async refresh(dropsOrphans: boolean): Promise<void> {
    this.running.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    this.store.setState({ isBusy: true });
    try {
      const trail = this.trail ?? (await this.startTrail(signal));
      const { steps, orphans, view, failure } = await trail.follow(this.state.steps, dropsOrphans, signal);
      if (!view) throw new Error(failure ?? "");
      const old = this.state.view;
      this.store.setState({
        steps,
        view,
        failure: failure === null ? null : { step: view.steps.length, cause: failure },
        isBusy: false,
      });
      old?.release();
      if (orphans.length > 0) this.tell({ text: orphansText(orphans), tone: "undoable" });
    } catch (error) {
      if (!signal.aborted) this.store.setState({ failure: { step: null, cause: messageOf(error) }, isBusy: false });
    }
  }

  /** A variable is looked up afresh, as it may hold another kind of table by now. */
  private async startTrail(signal: AbortSignal): Promise<Trail> {
    const known = this.state.start;
    const start = known?.variable === null ? known : await startOf(known?.variable ?? this.opened);
    signal.throwIfAborted();
    this.store.setState({ start });
    if (!known && start.isOutdated) this.tell({ text: OUTDATED, tone: "note" });
    this.trail = new Trail(start.source, peekTable);
    return this.trail;
  }
}

function orphansText(orphans: readonly Step[]): string {
  const steps = orphans.map((step) => `“${describeStep(step)}”`).join(" and ");
  return `${steps} needed a column that is gone now, and ${orphans.length === 1 ? "was" : "were"} removed too.`;
}
