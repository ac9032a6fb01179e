import { RError } from "./errors.ts";
import { doubleToText } from "./number-text.ts";

export type TypedArray = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float64Array | BigInt64Array;

export interface ArrayKind<A extends TypedArray> {
  new (length: number): A;
  new (buffer: ArrayBufferLike, byteOffset?: number, length?: number): A;
  readonly BYTES_PER_ELEMENT: number;
}

/** Row numbers are 32-bit integers. */
export const MAX_LENGTH = 2 ** 31 - 1;

/** Shorter arrays are never worth a thread, and plain buffers are cheaper to make and to collect. */
const MIN_SHARED_LENGTH = 1 << 15;
/** Each step may set off a full collection on every thread. */
const COLLECTION_STEP_BYTES = 256 << 20;

let sharing = false;
let sharedBytes = 0;
let unreportedBytes = 0;
/** A set, because the minifier removes a variable that is never read. */
const ballast = new Set<ArrayBuffer | null>();

/** Makes `allocate` put long arrays in memory that other threads can reach. */
export function shareLongArrays(enabled: boolean): void {
  sharing = enabled;
}

/** A zeroed array. Use it for anything whose length depends on the data. */
export function allocate<A extends TypedArray>(Kind: ArrayKind<A>, length: number): A {
  if (length < MIN_SHARED_LENGTH) return new Kind(length);
  return allocateShared(Kind, length);
}

/** Up to this size an array lives on the JS heap, which is cheaper still. */
const MAX_HEAP_BYTES = 64;
const MAX_PIECE_BYTES = 2048;
const SLAB_BYTES = 16 << 10;

let slab = new ArrayBuffer(0);
let slabUsed = 0;

/**
 * Like `allocate`, for the many short slices that by-group code makes. A buffer costs far more to make and to
 * collect than a view, so they share one: the result may start anywhere in its `buffer`.
 */
export function allocatePiece<A extends TypedArray>(Kind: ArrayKind<A>, length: number): A {
  const bytes = length * Kind.BYTES_PER_ELEMENT;
  if (bytes <= MAX_HEAP_BYTES || bytes > MAX_PIECE_BYTES) return allocate(Kind, length);
  if (slabUsed + bytes > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    slabUsed = 0;
  }
  const piece = new Kind(slab, slabUsed, length);
  slabUsed += (bytes + 7) & ~7;
  return piece;
}

/** A zeroed array that other threads can reach, however short it is. Plain when there are no other threads. */
export function allocateShared<A extends TypedArray>(Kind: ArrayKind<A>, length: number): A {
  if (length > MAX_LENGTH) throw new RError(`a vector holds at most ${MAX_LENGTH} values, not ${doubleToText(length)}`);
  const bytes = length * Kind.BYTES_PER_ELEMENT;
  if (sharing) {
    sharedBytes += bytes;
    reportSharedBytes(bytes);
  }
  const make = (): A => (sharing ? new Kind(new SharedArrayBuffer(bytes)) : new Kind(length));
  const array = ifMemoryAllows(make) ?? afterRelief(make);
  if (array) return array;
  throw new RError(`not enough memory for another ${Math.ceil(bytes / 1e6)} MB`);
}

function ifMemoryAllows<T>(make: () => T): T | null {
  try {
    return make();
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

const reliefs: (() => void)[] = [];

/** Has `relief` let go of memory before an allocation is given up. */
export function whenMemoryIsShort(relief: () => void): void {
  reliefs.push(relief);
}

export function relieveMemory(): void {
  ballast.clear();
  for (const relief of reliefs) relief();
}

function afterRelief<T>(make: () => T): T | null {
  relieveMemory();
  return ifMemoryAllows(make);
}

/** A JS engine collects all that it can before it refuses a buffer, or soon after it has granted so large a one. */
export function collectGarbage(): void {
  ballast.clear();
  ballast.add(ifMemoryAllows(() => new ArrayBuffer(2 ** 32)));
  ballast.clear();
}

/** All the shared memory that this thread has ever allocated. */
export function sharedBytesAllocated(): number {
  return sharedBytes;
}

/**
 * Garbage collectors do not count shared buffers, so dropped ones would pile up. A plain buffer of the
 * same size does count, and costs no real memory because nothing touches it. It is held until the
 * next one, so that it grows old: in a browser only a full collection frees a buffer that has been posted.
 */
export function reportSharedBytes(bytes: number): void {
  unreportedBytes += bytes;
  if (unreportedBytes < COLLECTION_STEP_BYTES) return;
  ballast.clear();
  ballast.add(ifMemoryAllows(() => new ArrayBuffer(Math.min(unreportedBytes, 1 << 30))));
  unreportedBytes = 0;
}

export function isShared(array: TypedArray): boolean {
  return !(array.buffer instanceof ArrayBuffer);
}

export function kindOf<A extends TypedArray>(array: A): ArrayKind<A> {
  return array.constructor as unknown as ArrayKind<A>;
}

/** A copy with room for `length` elements, cut short or padded with zeros. */
export function resized<A extends TypedArray>(array: A, length: number = array.length): A {
  const copy = allocate(kindOf(array), length);
  copy.set((length < array.length ? array.subarray(0, length) : array) as never);
  return copy;
}
