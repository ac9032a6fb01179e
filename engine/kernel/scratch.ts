import {
  type ArrayKind,
  allocatePiece,
  collectGarbage,
  relieveMemory,
  type TypedArray,
  whenMemoryIsShort,
} from "../vector/memory.ts";

// The first touch of fresh memory costs several times a refill, so long working arrays are used again.

const MIN_SPARE_BYTES = 1 << 20;
const USUAL_BUDGET_BYTES = 512 << 20;
/** Very long columns need room for a few of their own working arrays. */
const MAX_BUDGET_BYTES = 2 ** 31;
const MAX_SPARES = 16;

/** The oldest first. */
const spares: ArrayBufferLike[] = [];

whenMemoryIsShort(() => spares.splice(0));

/** An array that holds anything at all. The borrower may keep it, so it never sits on a much larger buffer. */
export function borrow<A extends TypedArray>(Kind: ArrayKind<A>, length: number): A {
  return spareFor(Kind, length) ?? allocatePiece(Kind, length);
}

export function borrowZeroed<A extends Int32Array | Float64Array>(Kind: ArrayKind<A>, length: number): A {
  return (spareFor(Kind, length)?.fill(0) as A | undefined) ?? allocatePiece(Kind, length);
}

/** For an array that nothing will read again, through this view or any other. */
export function giveBack(array: TypedArray): void {
  if (array.byteLength < MIN_SPARE_BYTES || spares.includes(array.buffer)) return;
  spares.push(array.buffer);
  const largest = Math.max(...spares.map(({ byteLength }) => byteLength));
  const budget = Math.min(Math.max(USUAL_BUDGET_BYTES, 3 * largest), MAX_BUDGET_BYTES);
  while (spares.length > MAX_SPARES || spareBytes() > budget) spares.shift();
}

/** For an engine that has fallen idle: what very long columns needed goes back to the system. */
export function shedLargeSpares(): void {
  if (spareBytes() <= USUAL_BUDGET_BYTES) return;
  relieveMemory();
  collectGarbage();
}

export function spareBytes(): number {
  return spares.reduce((total, spare) => total + spare.byteLength, 0);
}

function spareFor<A extends TypedArray>(Kind: ArrayKind<A>, length: number): A | undefined {
  const bytes = length * Kind.BYTES_PER_ELEMENT;
  if (bytes < MIN_SPARE_BYTES) return undefined;
  const position = spares.findLastIndex(({ byteLength }) => byteLength >= bytes && byteLength <= 1.25 * bytes);
  return position < 0 ? undefined : new Kind(spares.splice(position, 1)[0], 0, length);
}
