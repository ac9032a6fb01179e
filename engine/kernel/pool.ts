import { checkInterrupt, Interrupt, interruptWhen, isInterruptDue } from "../vector/interrupt.ts";
import {
  allocateShared,
  collectGarbage,
  isShared,
  kindOf,
  reportSharedBytes,
  sharedBytesAllocated,
  shareLongArrays,
  type TypedArray,
  whenMemoryIsShort,
} from "../vector/memory.ts";

/** One thread's end of the pool. The host makes it and hands what is posted to `serve`. */
export interface PoolThread {
  postMessage(order: WorkOrder): void;
  terminate(): unknown;
}

export interface WorkOrder {
  readonly kernel: string;
  readonly job: object;
  readonly partCount: number;
  readonly control: Int32Array;
  readonly sharedBytes: number;
}

/**
 * Does one of the parts of a job. A job is plain data, and a part writes its results into the job's
 * typed arrays. Parts run in any order on any thread, so no two may write to the same place.
 */
export type KernelPart<Job> = (job: Job, part: number, partCount: number) => void;

/** Runs every part of a job and returns when all are done. The caller's thread does `meanwhile` before it joins in. */
export type Kernel<Job> = (job: Job, partCount: number, meanwhile?: () => void) => void;

const NEXT_PART = 0;
const FINISHED_PARTS = 1;
const FAILED = 2;
const CONTROL_WORDS = 3;

/** Memory, not arithmetic, limits the kernels well before this many threads. */
const MAX_DEFAULT_THREADS = 16;

/** A thread counts as dead when its part has taken this long, and ten times as long as the caller's own parts. */
const PATIENCE_MILLISECONDS = 10_000;
const WAIT_MILLISECONDS = 50;
const COLLECTION_MILLISECONDS = 2000;

let patience = PATIENCE_MILLISECONDS;
const kernels = new Map<string, KernelPart<never>>();
let helperCount = 0;
let helperLimit = Infinity;
let startHelpers: () => readonly PoolThread[] = () => [];
let helpers: readonly PoolThread[] | null = null;

export function defaultThreadCount(coreCount: number): number {
  return Math.min(coreCount, MAX_DEFAULT_THREADS);
}

/** Gives the pool `count` threads besides this one. `start` is called when the first large job comes. */
export function useHelperThreads(
  count: number,
  start: () => readonly PoolThread[],
  patienceMilliseconds = PATIENCE_MILLISECONDS,
): void {
  helperCount = count;
  patience = patienceMilliseconds;
  startHelpers = start;
  helpers = null;
  shareLongArrays(count > 0);
}

/** Uses at most this many threads from now on, this one included. */
export function limitThreads(count: number): void {
  helperLimit = Math.max(0, count - 1);
}

/** Runs `action` on at most this many threads. */
export function withThreadLimit<T>(count: number, action: () => T): T {
  const outer = helperLimit;
  limitThreads(count);
  try {
    return action();
  } finally {
    helperLimit = outer;
  }
}

export function availableThreads(): number {
  return 1 + helperCount;
}

export function threadCount(): number {
  return 1 + Math.min(helperCount, helperLimit);
}

/** Kernels live in files named `*.kernel.ts`, which every pool thread loads. */
export function defineKernel<Job extends object>(name: string, runPart: KernelPart<Job>): Kernel<Job> {
  kernels.set(name, runPart);
  return (job, partCount, meanwhile) => {
    if (partCount > 1 && threadCount() > 1 && canBePosted(job)) runOnThreads(name, job, partCount, meanwhile);
    else {
      meanwhile?.();
      for (let part = 0; part < partCount; part++) {
        checkInterrupt();
        runPart(job, part, partCount);
      }
    }
  };
}

/** V8 posts a view's offset and length as 32-bit numbers, so a longer one would arrive cut short, without an error. */
function canBePosted(data: unknown): boolean {
  if (ArrayBuffer.isView(data)) return data.byteOffset + data.byteLength < 2 ** 32;
  if (Array.isArray(data)) return data.every(canBePosted);
  return !isPlainObject(data) || Object.values(data).every(canBePosted);
}

function isPlainObject(data: unknown): data is object {
  return typeof data === "object" && data !== null && Object.getPrototypeOf(data) === Object.prototype;
}

function runOnThreads(kernel: string, plainJob: object, partCount: number, meanwhile?: () => void): void {
  const copies = new Map<TypedArray, TypedArray>();
  const job = withSharedArrays(plainJob, copies) as object;
  const control = allocateShared(Int32Array, CONTROL_WORDS);
  const order: WorkOrder = { kernel, job, partCount, control, sharedBytes: sharedBytesAllocated() };
  helpers ??= startHelpers();
  for (const helper of helpers.slice(0, Math.min(helperLimit, partCount - 1))) helper.postMessage(order);
  const start = performance.now();
  try {
    meanwhile?.();
    claimParts(order);
  } finally {
    // Even after a failure: no thread may still be writing when the caller goes on.
    const claimed = Math.min(Atomics.exchange(control, NEXT_PART, partCount), partCount);
    awaitParts(control, claimed, patience + 10 * (performance.now() - start));
  }
  if (Atomics.load(control, FAILED)) {
    checkInterrupt();
    throw new Error(`the ${kernel} kernel failed on a pool thread`);
  }
  for (const [original, copy] of copies) original.set(copy as never);
}

/** A blocked thread hears of no other's death, so silence has to tell. Counting waits lets a laptop sleep meanwhile. */
function awaitParts(control: Int32Array, claimed: number, milliseconds: number): void {
  let left = milliseconds;
  for (let done = 0; done < claimed; done = Atomics.load(control, FINISHED_PARTS)) {
    if (Atomics.wait(control, FINISHED_PARTS, done, WAIT_MILLISECONDS) === "timed-out") left -= WAIT_MILLISECONDS;
    // Tells the threads to drop their parts.
    if (isInterruptDue()) Atomics.store(control, FAILED, 1);
    if (left > 0) continue;
    for (const helper of helpers ?? []) helper.terminate();
    useHelperThreads(0, () => []);
    throw new Error("one of the engine's threads has died. Run the code again: the engine goes on with one thread");
  }
}

/** Threads take parts as they come free, so a slow or late thread holds nobody up. */
function claimParts({ kernel, job, partCount, control }: WorkOrder): void {
  const runPart = kernels.get(kernel) as KernelPart<object>;
  for (let part = Atomics.add(control, NEXT_PART, 1); part < partCount; part = Atomics.add(control, NEXT_PART, 1)) {
    try {
      checkInterrupt();
      runPart(job, part, partCount);
    } catch (error) {
      Atomics.store(control, FAILED, 1);
      throw error;
    } finally {
      Atomics.add(control, FINISHED_PARTS, 1);
      Atomics.notify(control, FINISHED_PARTS);
    }
  }
}

/** A posted array that is not shared would be cloned, and the writes to it lost. So shared copies stand in. */
function withSharedArrays(data: unknown, copies: Map<TypedArray, TypedArray>): unknown {
  if (ArrayBuffer.isView(data)) {
    const array = data as TypedArray;
    if (isShared(array)) return array;
    if (!copies.has(array)) {
      const copy = allocateShared(kindOf(array), array.length);
      copy.set(array as never);
      copies.set(array, copy);
    }
    return copies.get(array);
  }
  if (Array.isArray(data)) return data.map((item) => withSharedArrays(item, copies));
  if (!isPlainObject(data)) return data;
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, withSharedArrays(item, copies)]));
}

const COLLECT = "collect garbage";
kernels.set(COLLECT, collectGarbage);

// What this thread has dropped stays until the others have let go of it too.
whenMemoryIsShort(() => {
  for (const helper of helpers ?? []) {
    const control = new Int32Array(new SharedArrayBuffer(CONTROL_WORDS * Int32Array.BYTES_PER_ELEMENT));
    helper.postMessage({ kernel: COLLECT, job: {}, partCount: 1, control, sharedBytes: sharedBytesAllocated() });
    Atomics.wait(control, FINISHED_PARTS, 0, COLLECTION_MILLISECONDS);
  }
});

let sharedBytesSeen = 0;

/** What a pool thread does with each message. A failure reaches the coordinator through the order's control words. */
export function serve(order: WorkOrder): void {
  try {
    interruptWhen(
      () => Atomics.load(order.control, FAILED) !== 0,
      () => claimParts(order),
    );
  } catch (error) {
    if (!(error instanceof Interrupt)) console.error(error);
  }
  // A shared buffer is freed only when every thread that saw it has collected its garbage.
  reportSharedBytes(order.sharedBytes - sharedBytesSeen);
  sharedBytesSeen = order.sharedBytes;
}
