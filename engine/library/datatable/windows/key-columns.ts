import { describe } from "../../../language/describe.ts";
import { columnPositions } from "../../../query/select-columns.ts";
import { RError } from "../../../vector/errors.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";

/** The positions in a list or table that `cols` names or numbers: all of them if it is left out. */
export function chosenPositions(x: ListVector, cols: RValue | undefined, what: string): number[] {
  if (!cols) return x.items.map((_, position) => position);
  return columnPositions({ names: x.nameList() ?? x.items.map(() => "") }, cols, what);
}

/** The atomic columns of one length that a function compares rows by: a vector itself, or some items of a list. */
export function keyColumns(x: RValue, cols: RValue | undefined, owner: string): Vector[] {
  if (!(x instanceof ListVector)) {
    if (cols && cols !== NULL)
      throw new RError(`${owner}() got a single vector, so there are no columns to choose from`);
    return checkedKeys([x], owner);
  }
  return checkedKeys(
    chosenPositions(x, cols, `${owner}()`).map((position) => x.items[position]),
    owner,
  );
}

export function checkedKeys(values: readonly RValue[], owner: string): Vector[] {
  if (values.length === 0) throw new RError(`${owner}() needs at least one column`);
  return values.map((value) => {
    if (value !== NULL && !isAtomic(value)) throw new RError(`${owner}() needs atomic vectors, not ${describe(value)}`);
    if (value.length === values[0].length) return isAtomic(value) ? value : LogicalVector.from([]);
    throw new RError(`the vectors in ${owner}() have different lengths: ${values[0].length} and ${value.length}`);
  });
}
