import { describe } from "../../../language/describe.ts";
import { columnPositions } from "../../../query/select-columns.ts";
import { makeTable } from "../../../table/table.ts";
import { setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { blankVector, coerce, commonType } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import { isDataTable, isFrame, makeDataFrame } from "../../../vector/frame.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { ListVector } from "../../../vector/list.ts";
import { NA } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector, type VectorType } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

/** Gives the first elements of all the runs, then the second ones, and so on. `elements` ends with the filler. */
export function transposeRuns(elements: Vector, lengths: ArrayLike<number>): Vector[] {
  let longest = 0;
  for (let k = 0; k < lengths.length; k++) longest = Math.max(longest, lengths[k]);
  const rows = allocate(Int32Array, lengths.length);
  return Array.from({ length: longest }, (_, position) => {
    checkInterruptAfter(64 + rows.length);
    for (let k = 0, start = 0; k < rows.length; start += lengths[k++]) {
      rows[k] = position < lengths[k] ? start + position : elements.length - 1;
    }
    return elements.take(rows);
  });
}

function vectorOf(item: RValue, k: number): Vector {
  if (item === NULL) return blankVector("logical", 0);
  if (item instanceof Vector) return isFactor(item) ? factorLabels(item) : item;
  throw new RError(`transpose() works on vectors, but item ${k + 1} is ${describe(item)}`);
}

export const numbered = (count: number): string[] => Array.from({ length: count }, (_, k) => `V${k + 1}`);

export const fill = arg
  .parameter("a single value", (given) => (given instanceof Vector && given.length === 1 ? given : undefined))
  .or(NA, "NA");

export const builtins: Definitions = [
  define(
    "transpose",
    {
      l: arg.list,
      fill,
      "ignore.empty": arg.flag.or(false),
      "keep.names": arg.text.nullable,
      "make.names": arg.value.nullable,
      "list.cols": arg.flag.or(false),
    },
    (given) => {
      const { l, "keep.names": keptName } = given;
      const oldNames = l.nameList() ?? l.items.map(() => "");
      const naming = columnPositions({ names: oldNames }, given["make.names"] ?? NULL, "`make.names`");
      if (naming.length > 1) throw new RError("`make.names` in transpose() must be a single column");
      const all = l.items.map(vectorOf);
      const used = [...all.keys()].filter((k) => k !== naming[0] && !(given["ignore.empty"] && all[k].length === 0));
      const type = used.reduce<VectorType>(
        (common, k) => commonType(common, all[k].type),
        given["list.cols"] ? "list" : (all[used[0]]?.type ?? "logical"),
      );
      const elements = concatenate([...used.map((k) => all[k]), coerce(vectorOf(given.fill, 0), type)]);
      const columns = transposeRuns(
        elements,
        used.map((k) => all[k].length),
      );
      const labels = naming.length > 0 ? textOf(l.items[naming[0]]).toStrings() : numbered(columns.length);
      const names = columns.map((_, k) => labels[k] ?? "NA");
      if (keptName !== null) {
        columns.unshift(CharacterVector.from(used.map((k) => oldNames[k])));
        names.unshift(keptName);
      }
      if (isFrame(l)) return isDataTable(l) ? makeTable(columns, names) : makeDataFrame(columns, names);
      return setNames(new ListVector(columns), naming.length > 0 ? names : null);
    },
  ),
];
