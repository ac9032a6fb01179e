import { appendOutput, type CellError, type Notice, type TableView } from "../../engine/workspace/protocol.ts";
import { EngineGone } from "../engine/connection.ts";
import { engine, useEngineStatus } from "../engine/engine.ts";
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

export function runCells(ids: readonly CellId[]): void {
  const batch = {};
  runJobs(
    allCells().flatMap(({ id, kind, code }) => (kind === "code" && ids.includes(id) ? [{ id, code, batch }] : [])),
  );
}

export function runJobs(jobs: readonly Job[]): void {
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

/** Whether a cell ran to its end in an engine that has been restarted since. */
export function wasLost({ result }: Cell): boolean {
  return result?.isDetached === true && result.milliseconds !== null && result.error === null;
}

export function rerunLost(): void {
  runCells(allCells().flatMap((cell) => (wasLost(cell) ? [cell.id] : [])));
}

/** Also the way to stop a cell: the engine is synchronous, and hears nothing while it runs. */
export function restart(): void {
  detachResults();
  engine.restart();
}

export function deleteCell(id: CellId): void {
  cancelJobs((job) => job.id === id);
  releaseTables(findCell(id)?.result);
  removeCell(id);
}

export function faultOf(error: unknown): CellError {
  return { message: error instanceof Error ? error.message : String(error), range: null, isFault: true };
}

useEngineStatus.subscribe(({ kind }) => kind === "dead" && detachResults());

function detachResults(): void {
  cancelJobs(() => true);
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
    const result = code.trim() === "" ? null : await execute(job);
    showResult(id, result);
    updateCell(id, { activity: queue.some((next) => next.id === id) ? "queued" : "idle", progress: null });
    if (!findCell(id)) releaseTables(result);
    if (result?.error) cancelJobs((next) => next.batch === batch);
  }
  isWorking = false;
}

async function execute({ id, code }: Job): Promise<Result> {
  let result: Result = { code, outputs: [], error: null, milliseconds: null, isDetached: false };
  const onNotice = (notice: Notice): void => {
    if (notice.kind === "progress") {
      updateCell(id, { progress: notice.progress.fraction < 1 ? notice.progress : null });
      return;
    }
    const outputs = [...result.outputs];
    for (const output of notice.outputs) appendOutput(outputs, output);
    result = { ...result, outputs };
    showResult(id, result);
  };
  try {
    const { error, milliseconds, changedTables } = await engine.run(code, { onNotice });
    if (changedTables.length > 0) {
      updateCells((cell) => cell.result && { result: withTables(cell.result, changedTables) });
    }
    return withTables({ ...result, error, milliseconds }, changedTables);
  } catch (error) {
    if (!(error instanceof EngineGone)) return { ...result, error: faultOf(error) };
    return { ...result, outputs: [...result.outputs, { kind: "note", text: "Stopped." }], isDetached: true };
  }
}

/** The last run's outputs stay until there is something to replace them, so that the page does not jump. */
function showResult(id: CellId, result: Result | null): void {
  releaseTables(findCell(id)?.result, result);
  updateCell(id, { result });
}

function tablesOf(result: Result | null | undefined): TableView[] {
  if (!result || result.isDetached) return [];
  return result.outputs.flatMap((output) => (output.kind === "table" ? [output.table] : []));
}

function releaseTables(result: Result | null | undefined, successor: Result | null = null): void {
  const kept = new Set(tablesOf(successor).map((table) => table.handle));
  engine.release(tablesOf(result).flatMap(({ handle }) => (kept.has(handle) ? [] : [handle])));
}

function withTables(result: Result, changed: readonly TableView[]): Result {
  const successorOf = ({ handle }: TableView): TableView | undefined => changed.find((each) => each.handle === handle);
  if (!tablesOf(result).some(successorOf)) return result;
  const outputs = result.outputs.map((output) =>
    output.kind === "table" ? { ...output, table: successorOf(output.table) ?? output.table } : output,
  );
  return { ...result, outputs };
}
