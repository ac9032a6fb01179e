import { not } from "../../../kernel/elementwise/logic.ts";
import { groupRows } from "../../../kernel/grouping/group.ts";
import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { gather } from "../../../kernel/moving/gather.ts";
import { giveBack } from "../../../kernel/scratch.ts";
import { callBuiltin } from "../../../language/call.ts";
import { MISSING } from "../../../language/syntax.ts";
import { dimensionLabels, keepShape, setDimensions } from "../../../vector/attributes.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { isFrame, rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { FALSE, LogicalVector } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { cellCount } from "../arrays/extents.ts";
import { isIdentical } from "../objects/identical.ts";
import { findElements, incomparableValues } from "./match.ts";

const KEPT_CLASSES = ["factor", "Date", "POSIXct", "ITime"];

/** Numbers that are equal for identical items. */
function itemNumbers(list: ListVector): IntegerVector {
  const alike = new Map<string, number[]>();
  return IntegerVector.build(list.length, (i) => {
    const sketch = sketchOf(list.items[i]);
    const candidates = alike.get(sketch) ?? [];
    checkInterruptAfter(candidates.length);
    const earlier = candidates.find((j) => isIdentical(list.items[j], list.items[i]));
    if (earlier === undefined && candidates.push(i) === 1) alike.set(sketch, candidates);
    return earlier ?? i;
  });
}

const SKETCHED_ELEMENTS = 16;

/** Equal for identical values, and seldom for others. */
function sketchOf(value: RValue): string {
  if (!(value instanceof Vector)) return value.type;
  const start = value.slice(0, Math.min(value.length, SKETCHED_ELEMENTS));
  return `${value.length}:${isAtomic(start) ? start.toArray() : (start as ListVector).items.map(sketchOf)}`;
}

/** Atomic columns whose rows are equal where the rows of a frame, or the slices of an array along `margin`, are. */
function keyColumns(x: Vector, margin: number): Vector[] {
  if (isFrame(x)) return x.items.flatMap((column) => keyColumns(column as Vector, 1));
  const elements = x instanceof ListVector ? itemNumbers(x) : x;
  const extents = x.dimensions();
  if (!extents || margin === 0) return [elements];
  if (!(margin >= 1 && margin <= extents.length)) throw new RError(`\`MARGIN\` must be from 0 to ${extents.length}`);
  const count = extents[margin - 1];
  const stride = cellCount(extents.slice(0, margin - 1));
  return Array.from({ length: count && x.length / count }, (_, k) => {
    const first = (k % stride) + Math.floor(k / stride) * stride * count;
    return elements.take(allocate(Int32Array, count).map((_, i) => first + i * stride));
  });
}

const SIGNATURE = {
  x: arg.value,
  incomparables: incomparableValues,
  fromLast: arg.flag.or(false),
  // Only a hint for the size of R's hash table.
  nmax: arg.value.optional,
  "...": arg.unusedDots,
  MARGIN: arg.count.or(1),
};
type Given = ArgumentsOf<typeof SIGNATURE>;

function vectorOf(x: RValue, owner: string): Vector {
  if (x instanceof Vector) return x;
  if (x === NULL) return LogicalVector.from([]);
  throw new RError(`${owner}() needs a vector or a table, not a value of type ${x.type}`);
}

function repeats(x: Vector, { incomparables, fromLast, MARGIN }: Given): LogicalVector {
  const columns = keyColumns(x, MARGIN);
  if (columns.length === 0) return LogicalVector.build(isFrame(x) ? 0 : rowsIn(x), (i) => i > 0);
  const { groupOfRow, firstRow: kept } = groupRows(columns, { exact: true });
  if (fromLast) for (let row = 0; row < groupOfRow.length; row++) kept[groupOfRow[row]] = row;
  const flags = groupOfRow.fill(1);
  for (let group = 0; group < kept.length; group++) flags[kept[group]] = 0;
  if (incomparables) {
    if (isFrame(x) || x.dimensions()) throw unsupported("`incomparables` for a table or matrix");
    const barred = findElements(x, incomparables);
    for (let row = 0; row < flags.length; row++) if (barred[row] >= 0) flags[row] = 0;
  }
  return new LogicalVector(flags);
}

/** R's `unique` of a plain vector or list. */
export function distinctElements(x: Vector): Vector {
  const { groupOfRow, firstRow } = groupRows([x instanceof ListVector ? itemNumbers(x) : x], { exact: true });
  giveBack(groupOfRow);
  return gather(x, firstRow);
}

function unique(given: Given): RValue {
  if (given.x === NULL) return NULL;
  const x = vectorOf(given.x, "unique");
  const rank = isFrame(x) ? 2 : (x.dimensions()?.length ?? 0);
  const keptRows = (): Int32Array => whichTrue(not(repeats(x, given)));
  if (rank > 0) {
    const subscripts = Array.from({ length: rank }, (_, k) =>
      k === given.MARGIN - 1 ? IntegerVector.fromRows(keptRows()) : MISSING,
    );
    return callBuiltin("[", [x, ...subscripts, FALSE], ["", ...subscripts.map(() => ""), "drop"]);
  }
  const distinct = given.fromLast || given.incomparables ? gather(x, keptRows()) : distinctElements(x);
  return KEPT_CLASSES.some((name) => x.inherits(name)) ? distinct : distinct.bare();
}

function duplicated(given: Given): RValue {
  const x = vectorOf(given.x, "duplicated");
  const flags = repeats(x, given);
  const extents = x.dimensions();
  if (!extents) return flags;
  if (given.MARGIN === 0) return keepShape(flags, x);
  return setDimensions(flags, [flags.length], [dimensionLabels(x, given.MARGIN - 1)]);
}

function anyDuplicated(given: Given): RValue {
  const { values } = repeats(vectorOf(given.x, "anyDuplicated"), given);
  return IntegerVector.of((given.fromLast ? values.lastIndexOf(1) : values.indexOf(1)) + 1);
}

export const builtins: Definitions = Object.entries({ unique, duplicated, anyDuplicated }).flatMap(([name, run]) => [
  defineGeneric(name, SIGNATURE, run),
  ...["data.frame", "matrix", "array"].map((className) => defineMethod(name, className, SIGNATURE, run)),
]);
