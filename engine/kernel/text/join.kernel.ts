import { copyBytes, viewOf } from "../../vector/bytes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asCharacter } from "../../vector/coerce.ts";
import { checkedTextBytes } from "../../vector/dictionary.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { MAX_INTEGER, NA_INTEGER } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow, giveBack } from "../scratch.ts";
import type { SpanRoom } from "./spans.kernel.ts";
import { inWaves, TextAdder } from "./text-adder.ts";

/** Integers to spell, or with `offsets`, the codes of texts. There is one, or one for each row. */
interface Piece {
  readonly values: Int32Array;
  readonly bytes: Uint8Array | null;
  readonly offsets: Int32Array | null;
}

/** Joins the elements at each position, with NA as "NA". A vector has `length` elements, or one, or none for "". */
export function joinTexts(vectors: readonly Vector[], separator: string, length: number): CharacterVector {
  const pieces = vectors
    .flatMap((vector) => [CharacterVector.of(separator), vector])
    .slice(1)
    .filter((vector) => vector.length > 0 && (vector.length > 1 || vector.get(0) !== ""))
    .map(pieceOf);
  const adder = new TextAdder(length);
  const joined = borrow(Int32Array, length);
  inWaves(joined, (firstRow, codes, { starts, ends }) => {
    measureKernel({ pieces, firstRow, starts, ends: ends.fill(0) }, partsFor(codes.length));
    const bytes = borrow(Uint8Array, layOut(starts, ends));
    writeKernel({ pieces, firstRow, starts, ends, bytes }, partsFor(codes.length));
    adder.add({ bytes, starts, ends }, codes);
    giveBack(bytes);
  });
  return CharacterVector.fromCodes(joined, adder.dictionary);
}

/** `asCharacter` for a long vector. */
export function spellIntegers(integers: IntegerVector): CharacterVector {
  const texts = joinTexts([integers], "", integers.length);
  const { values } = integers;
  const { codes } = texts.coded();
  for (let row = 0; row < values.length; row++) if (values[row] === NA_INTEGER) codes[row] = NA_INTEGER;
  return texts;
}

function pieceOf(vector: Vector): Piece {
  if (vector instanceof IntegerVector) return { values: vector.values, bytes: null, offsets: null };
  const { codes, dictionary } = asCharacter(vector).coded();
  return { values: codes, bytes: dictionary.bytes, offsets: dictionary.offsets };
}

/** Turns the lengths in `ends` into empty spans that are so far apart, and gives their sum. */
function layOut(starts: Int32Array, ends: Int32Array): number {
  let total = 0;
  for (let k = 0; k < ends.length; k++) {
    starts[k] = total;
    total += ends[k];
    ends[k] = starts[k];
  }
  return checkedTextBytes(total);
}

interface JoinJob extends SpanRoom {
  readonly pieces: readonly Piece[];
  readonly firstRow: number;
}

const [UPPER_N, UPPER_A, MINUS, ZERO] = Array.from("NA-0", (character) => character.charCodeAt(0));

// Both kernels take one piece at a time through all their rows, and move `ends` on.

const measureKernel = defineKernel<JoinJob>("measure joined texts", ({ pieces, firstRow, ends }, part, partCount) => {
  const end = partStart(ends.length, part + 1, partCount);
  for (const { values, offsets } of pieces) {
    const rowMask = values.length === 1 ? 0 : -1;
    for (let k = partStart(ends.length, part, partCount); k < end; k++) {
      const value = values[(firstRow + k) & rowMask];
      const length = value === NA_INTEGER ? 2 : offsets ? offsets[value + 1] - offsets[value] : widthOf(value);
      ends[k] = Math.min(ends[k] + length, MAX_INTEGER);
    }
  }
});

const writeKernel = defineKernel<JoinJob & { readonly bytes: Uint8Array }>(
  "write joined texts",
  ({ pieces, firstRow, ends, bytes: out }, part, partCount) => {
    const end = partStart(ends.length, part + 1, partCount);
    const target = viewOf(out);
    for (const { values, bytes, offsets } of pieces) {
      const source = bytes && viewOf(bytes);
      const rowMask = values.length === 1 ? 0 : -1;
      for (let k = partStart(ends.length, part, partCount); k < end; k++) {
        const value = values[(firstRow + k) & rowMask];
        let at = ends[k];
        if (value === NA_INTEGER) {
          out[at++] = UPPER_N;
          out[at++] = UPPER_A;
        } else if (!source || !offsets) at = writeInteger(out, at, value);
        else at = copyBytes(source, offsets[value], offsets[value + 1], target, at);
        checkInterruptAfter(at - ends[k]);
        ends[k] = at;
      }
    }
  },
);

function widthOf(value: number): number {
  let width = value < 0 ? 2 : 1;
  for (let rest = Math.abs(value) | 0; rest >= 10; rest = (rest / 10) | 0) width++;
  return width;
}

function writeInteger(out: Uint8Array, start: number, value: number): number {
  const end = start + widthOf(value);
  for (let at = end - 1, rest = Math.abs(value) | 0; at >= start; at--, rest = (rest / 10) | 0)
    out[at] = ZERO + (rest % 10);
  if (value < 0) out[start] = MINUS;
  return end;
}
