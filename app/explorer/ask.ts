import type { Calls, ExploreCalls, TableView, Tried } from "../../engine/workspace/protocol.ts";
import { engine, useEngineStatus } from "../engine/engine.ts";

type Value<M extends keyof ExploreCalls> = ReturnType<ExploreCalls[M]> extends Tried<infer T> ? T : never;

/** A call that fails with the engine's own words. */
export async function ask<M extends keyof ExploreCalls>(
  method: M,
  args: Parameters<Calls[M]>,
  signal?: AbortSignal,
): Promise<Value<M>> {
  const answer = (await engine.inBackground(method, args, signal)) as Tried<Value<M>>;
  if ("error" in answer) throw new Error(answer.error.message);
  return answer.value;
}

/** The result of a query, which stays in the engine until it is released. */
export interface Peeked {
  readonly table: TableView;
  readonly warnings: readonly string[];
  /** The engine that had it is gone. */
  isLost(): boolean;
  release(): void;
}

let restartCount = 0;
useEngineStatus.subscribe(({ kind }) => kind !== "ready" && restartCount++);

export async function peekTable(code: string, signal?: AbortSignal): Promise<Peeked> {
  const outcome = await engine.inBackground("peek", [code, null], signal);
  if (outcome.kind === "error") throw new Error(outcome.error.message);
  if (outcome.kind === "refused") throw new Error("this would update a table, which a view may not do");
  if (outcome.kind === "text") throw new Error("no table with columns is left");
  const { table, warnings } = outcome;
  const born = restartCount;
  const isLost = (): boolean => born !== restartCount;
  // A new engine gives the same handle to another table.
  const release = (): void => engine.release(isLost() ? [] : [table.handle]);
  if (signal?.aborted) release();
  signal?.throwIfAborted();
  return { table, warnings, isLost, release };
}
