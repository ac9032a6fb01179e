import { CharacterVector } from "../../vector/character.ts";
import { keyParts } from "../../vector/complex.ts";
import { IntegerVector } from "../../vector/integer.ts";
import type { Vector } from "../../vector/vector.ts";
import { type Field, fieldOf } from "../keys/fields.ts";
import { numericRounding } from "../keys/numeric-rounding.ts";
import { type PackedKey, packFields } from "../keys/pack.ts";
import { writeWords } from "../keys/words.kernel.ts";
import { giveBack } from "../scratch.ts";
import { rowsByCode } from "./counting.kernel.ts";
import { elementOrder } from "./element-order.ts";
import { radixOrder } from "./radix.kernel.ts";
import { textRanks } from "./text-ranks.kernel.ts";

export interface SortKey {
  readonly column: Vector;
  readonly descending?: boolean;
  /** NA comes first unless this is set, in either direction. */
  readonly naLast?: boolean;
}

/** Past this many distinct keys the counters of a counting sort no longer fit in the cache. */
const MAX_COUNTED_SPAN = 1 << 17;

/** The rows in the order of one or more keys, as a table sorts them: stable, with text in byte order. */
export function orderRows(keys: readonly SortKey[]): Int32Array {
  return orderBy(keys, false, false);
}

/** Like `orderRows`, as base R does it: NA ties with NaN, nothing is rounded, and text may be in dictionary order. */
export function orderRowsAsBase(keys: readonly SortKey[], { collated = true } = {}): Int32Array {
  return orderBy(keys, true, collated);
}

/** Whether the rows are in ascending order of these columns, NA first. */
export function isSorted(columns: readonly Vector[]): boolean {
  const orders = columns.map((column) => elementOrder(column));
  for (let row = 1, rowCount = columns[0]?.length ?? 0; row < rowCount; row++) {
    let order = 0;
    for (let k = 0; order === 0 && k < orders.length; k++) order = orders[k](row - 1, row);
    if (order > 0) return false;
  }
  return true;
}

function orderBy(keys: readonly SortKey[], asBase: boolean, collated: boolean): Int32Array {
  const rowCount = keys[0].column.length;
  const borrowed: Int32Array[] = [];
  const parts = keys.flatMap((key) => keyParts(key.column).map((column) => ({ ...key, column })));
  const fields = parts.map(({ column, descending, naLast }): Field => {
    if (!(column instanceof CharacterVector)) {
      return { ...fieldOf(column, asBase ? 0 : numericRounding()), descending, naLast, nanAsNa: asBase };
    }
    const ranks = textRanks(column, collated);
    borrowed.push(ranks.values as Int32Array);
    return { ...ranks, descending, naLast };
  });
  const packed: PackedKey[] = [];
  for (let done = 0; done < fields.length; done += packed[packed.length - 1].fieldCount) {
    packed.push(packFields(fields.slice(done)));
  }
  const { span } = packed[0];
  const counts = packed.length === 1 && span <= Math.min(MAX_COUNTED_SPAN, 2 * rowCount);
  const words = packed.flatMap((key) => writeWords(key, rowCount, counts ? "packed" : "ordered"));
  borrowed.forEach(giveBack);
  const order = areAscending(words)
    ? IntegerVector.sequence(0, rowCount).values
    : counts
      ? rowsByCode(words[0], span).rows
      : radixOrder({ words, text: null, wordCount: words.length });
  words.forEach(giveBack);
  return order;
}

function areAscending(words: readonly Int32Array[]): boolean {
  const [first] = words;
  for (let row = 1; row < first.length; row++) {
    if (first[row - 1] < first[row]) continue;
    let k = 0;
    while (k < words.length - 1 && words[k][row - 1] === words[k][row]) k++;
    if (words[k][row - 1] > words[k][row]) return false;
  }
  return true;
}
