import { create } from "zustand";
import { appendOutput, type Notice } from "../../engine/workspace/protocol.ts";
import { EngineGone } from "../engine/connection.ts";
import { engine, useEngineStatus } from "../engine/engine.ts";
import { messageOf } from "../ui/toast.ts";
import { forgetChanges, noteChanges } from "./history/changes.ts";
import { cellsToRerun, markReaders } from "./history/stale.ts";
import { releaseTables, showChangedTables, showResult, withTables } from "./results.ts";
import {
  allCells,
  appendCell,
  type Cell,
  type CellId,
  findCell,
  insertCell,
  positionOf,
  type Result,
  removeCell,
  updateCell,
  updateCells,
} from "./store.ts";

interface Job {
  readonly id: CellId;
  readonly code: string;
  /** The cells that were started together. An error in one cancels the rest. */
  readonly batch: object;
}

// Cells go to the engine one at a time, so that grids can fetch their rows in between.
let queue: Job[] = [];
let isWorking = false;
let working = Promise.resolve();
let running: AbortController | null = null;
/** The batch that each cell last ran in. */
const batchOfCell = new Map<CellId, object>();

const STOP_PATIENCE_MILLISECONDS = 2000;

/** "stuck" means that only a restart can end the running cell. */
export const useStopping = create<"no" | "asked" | "stuck">(() => "no");

export function runCells(ids: readonly CellId[]): void {
  const batch = {};
  runJobs(
    allCells().flatMap(({ id, kind, code }) => (kind === "code" && ids.includes(id) ? [{ id, code, batch }] : [])),
  );
}

export function runJobs(jobs: readonly Job[]): void {
  if (jobs.length > 0 && useEngineStatus.getState().kind === "dead") restart();
  const ids = new Set(jobs.map((job) => job.id));
  cancelJobs((job) => ids.has(job.id));
  queue = queue.concat(jobs);
  updateCells(({ id, activity }) => (ids.has(id) && activity === "idle" ? { activity: "queued" } : null));
  if (!isWorking) working = work();
}

/** Adds a cell, by default after the last one in use, and runs it. The result is `null` if it never ran. */
export async function addAndRun(code: string, after?: CellId): Promise<Result | null> {
  const id = after === undefined ? appendCell(code) : insertCell(positionOf(after) + 1, code);
  runCells([id]);
  await whenIdle();
  return findCell(id)?.result ?? null;
}

/** Settles once no cell is running or waiting to. */
export function whenIdle(): Promise<void> {
  return working;
}

export function runAll(): void {
  runCells(allCells().map((cell) => cell.id));
}

export function rerunStale(): void {
  runCells(cellsToRerun(allCells()));
}

/** Ends the running cell, which is rolled back, and cancels those that wait. */
export function stopCells(): void {
  cancelJobs(() => true);
  const stopped = running;
  if (!stopped || stopped.signal.aborted) return;
  stopped.abort();
  // Without shared memory a busy worker hears nothing.
  useStopping.setState(crossOriginIsolated ? "asked" : "stuck", true);
  setTimeout(() => running === stopped && useStopping.setState("stuck", true), STOP_PATIENCE_MILLISECONDS);
}

/** Whether a cell ran to its end in an engine that has been restarted since. */
export function wasLost({ result }: Cell): boolean {
  return result?.isDetached === true && result.effects !== undefined && result.error === null;
}

/** With the code that they ran then: an edit since may be half typed. */
export function rerunLost(): void {
  const batch = {};
  const lost = allCells().filter((cell) => cell.activity === "idle" && wasLost(cell));
  runJobs(lost.map(({ id, result }) => ({ id, code: (result as Result).code, batch })));
}

export function restartAndRerun(): void {
  restart();
  rerunLost();
}

export function restart(): void {
  detachResults();
  engine.restart();
}

export function deleteCell(id: CellId): void {
  cancelJobs((job) => job.id === id);
  if (findCell(id)?.activity === "running") stopCells();
  releaseTables(findCell(id)?.result);
  removeCell(id);
}

useEngineStatus.subscribe(({ kind }) => kind === "dead" && detachResults());

function detachResults(): void {
  cancelJobs(() => true);
  forgetChanges();
  updateCells(({ result }) => result && { result: { ...result, isDetached: true } });
}

function cancelJobs(isCancelled: (job: Job) => boolean): void {
  const ids = new Set(queue.filter(isCancelled).map((job) => job.id));
  queue = queue.filter((job) => !isCancelled(job));
  updateCells(({ id, activity }) => (ids.has(id) && activity === "queued" ? { activity: "idle" } : null));
}

async function work(): Promise<void> {
  isWorking = true;
  for (let job = queue.shift(); job; job = queue.shift()) {
    const { id, code, batch } = job;
    updateCell(id, { activity: "running" });
    running = new AbortController();
    const result = code.trim() === "" ? null : await execute(job, running.signal);
    running = null;
    useStopping.setState("no", true);
    showResult(id, result);
    batchOfCell.set(id, batch);
    if (result?.effects) markReaders(id, result.effects, (other) => batchOfCell.get(other) === batch);
    updateCell(id, { activity: queue.some((next) => next.id === id) ? "queued" : "idle", progress: null });
    if (!findCell(id)) releaseTables(result);
    if (result?.error) cancelJobs((next) => next.batch === batch);
  }
  isWorking = false;
}

async function execute({ id, code }: Job, signal: AbortSignal): Promise<Result> {
  let result: Result = { code, outputs: [], error: null, milliseconds: null, isDetached: false };
  const onNotice = (notice: Notice): void => {
    if (notice.kind === "progress") {
      updateCell(id, { progress: notice.progress.fraction < 1 ? notice.progress : null });
      return;
    }
    const outputs = notice.kind === "restart" ? [] : [...result.outputs];
    if (notice.kind === "outputs") for (const output of notice.outputs) appendOutput(outputs, output);
    result = { ...result, outputs };
    showResult(id, result);
  };
  const withNote = (text: string): Result => ({ ...result, outputs: [...result.outputs, { kind: "note", text }] });
  try {
    const { error, isStopped, milliseconds, effects, changedTables, undoStates } = await engine.run(code, {
      onNotice,
      signal,
    });
    showChangedTables(changedTables);
    noteChanges(id, effects, undoStates);
    const ended = isStopped
      ? withNote("Stopped. Tables and variables are as they were before this cell.")
      : { ...result, error, milliseconds, effects };
    return withTables(ended, changedTables);
  } catch (error) {
    return error instanceof EngineGone
      ? { ...withNote("Stopped."), isDetached: true }
      : { ...result, error: { message: messageOf(error), range: null, isFault: true } };
  }
}
