import { attributesWithout } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { concatenate, recycle } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { checkListLength, ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { MAX_LENGTH } from "../../../vector/memory.ts";
import type { Vector } from "../../../vector/vector.ts";

/** Shorter vectors are copied when they grow, which costs less than keeping track of spare room. */
const MIN_LENGTH_WITH_ROOM = 1024;

/** For a vector that has grown, the longer one whose start it is. The rest of that one is still NA. */
const rooms = new WeakMap<Vector, Vector>();

function isOwned(x: Vector): boolean {
  return x.holders <= 1 && !x.sharesStorage && !(x instanceof ListVector && (x.table || x.inherits("data.table")));
}

/** Like `writable()`, except that a data.table changes in place only through its `Table`. */
export function editable<V extends Vector>(x: V): V {
  return isOwned(x) ? x.writable() : x.copy();
}

/** `x` for writing, padded with NA. Spare room makes appending in a loop take constant time for each element. */
export function grown(x: Vector, length: number, addedNames: CharacterVector | null): Vector {
  const oldLength = x.length;
  const names = x.names() ?? (addedNames && emptyTexts(oldLength));
  const attributes = attributesWithout(x, ["dim", "dimnames"]);
  const longer = x instanceof ListVector ? longerList(x, length) : longerAtomic(x, length);
  longer.attributes = attributes;
  return longer.setAttribute("names", names && concatenate([names, addedNames ?? emptyTexts(length - oldLength)]));
}

export function emptyTexts(length: number): CharacterVector {
  return recycle(CharacterVector.of(""), length);
}

function longerList(x: ListVector, length: number): Vector {
  checkListLength(length);
  if (length > 2 * x.length + 1) return padded(x, length);
  const list = editable(x);
  for (let i = list.length; i < length; i++) list.set(i, null);
  return list;
}

function longerAtomic(x: Vector, length: number): Vector {
  if (length <= MIN_LENGTH_WITH_ROOM || !isOwned(x) || length > 1.25 * x.length) return padded(x, length);
  let room = rooms.get(x);
  rooms.delete(x);
  if (!room || room.length < length) room = padded(x, Math.min(Math.ceil(1.25 * length), MAX_LENGTH));
  const longer = startOf(room, length);
  if (!longer) return padded(x, length);
  rooms.set(longer, room);
  return longer;
}

/** The elements followed by NA, without attributes. */
export function padded<V extends Vector>(x: V, length: number): V {
  const longer = x.blank(length);
  longer.putRun(0, x);
  return longer;
}

function startOf(room: Vector, length: number): Vector | null {
  if (room instanceof DoubleVector) return new DoubleVector(room.values.subarray(0, length));
  if (room instanceof IntegerVector) return new IntegerVector(room.values.subarray(0, length));
  if (room instanceof LogicalVector) return new LogicalVector(room.values.subarray(0, length));
  if (!(room instanceof CharacterVector)) return null;
  const { codes, dictionary } = room.coded();
  return CharacterVector.fromCodes(codes.subarray(0, length), dictionary);
}
