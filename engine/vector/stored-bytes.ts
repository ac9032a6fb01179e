import { CharacterVector } from "./character.ts";
import { ListVector } from "./list.ts";
import type { RValue } from "./value.ts";
import { Vector } from "./vector.ts";

const ELEMENT_BYTES = new Map([
  ["raw", 1],
  ["double", 8],
  ["complex", 16],
  ["integer64", 8],
]);
/** About what a value costs as a JS object, before its elements. */
const OBJECT_BYTES = 100;
const MAX_MEASURED_ITEMS = 1000;
/** After so many values the rest count as objects alone, so that a huge nested list is measured quickly. */
const MAX_MEASURED_VALUES = 50_000;

/** The memory that these values hold. What they share with each other, or with `counted`, counts once. */
export function storedBytes(values: readonly RValue[], counted: Set<object> = new Set()): number {
  const isNew = (part: object): boolean => !counted.has(part) && Boolean(counted.add(part));
  let total = 0;
  const waiting = values.map((value) => ({ value, weight: 1 }));
  for (const { value, weight } of waiting) {
    if (!isNew(value)) continue;
    total += weight * (OBJECT_BYTES + ownBytes(value, isNew));
    if (waiting.length > values.length + MAX_MEASURED_VALUES) continue;
    for (const attribute of value.attributes?.values() ?? []) waiting.push({ value: attribute, weight });
    if (!(value instanceof ListVector)) continue;
    // An even sample stands for a long list.
    const step = value.inherits("data.frame") ? 1 : Math.ceil(value.length / MAX_MEASURED_ITEMS);
    for (let i = 0; i < value.length; i += step) waiting.push({ value: value.items[i], weight: weight * step });
  }
  return total;
}

function ownBytes(value: RValue, isNew: (part: object) => boolean): number {
  if (!(value instanceof Vector)) return 0;
  const elementBytes = value.length * (ELEMENT_BYTES.get(value.type) ?? 4);
  if (!(value instanceof CharacterVector)) return elementBytes;
  if (value.isPlain) return value.toStrings().reduce((sum, text) => sum + text.length, elementBytes);
  const { dictionary } = value.coded();
  const { slots, bytes, offsets } = dictionary.index();
  return elementBytes + (isNew(dictionary) ? slots.byteLength + bytes.byteLength + offsets.byteLength : 0);
}
