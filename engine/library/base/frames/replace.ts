import { describe } from "../../../language/describe.ts";
import type { Builtin } from "../../../language/functions.ts";
import { MISSING } from "../../../language/syntax.ts";
import { isMatrix, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter } from "../../../vector/coerce.ts";
import { concatenate, recycle } from "../../../vector/combine.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import { isFrame, rowCountOf, rowNamesOf, rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { uniqueNames } from "../../../vector/unique-names.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, primitive } from "../../define.ts";
import { writeAttribute } from "../objects/attribute-rules.ts";
import { storagePositions } from "../subscript/array-positions.ts";
import { withPart } from "../subscript/dispatched.ts";
import { stepsOf } from "../subscript/element.ts";
import { keepElementClass } from "../subscript/extract.ts";
import { placeNewNames, positionsOf, range, reach } from "../subscript/positions.ts";
import { replaceElement } from "../subscript/replace.ts";
import { lengthOf } from "../vectors/length.ts";
import { existingColumns, requireFrame } from "./extract.ts";
import { distinctRowNames } from "./row-names.ts";
import { keepFrameAttributes, padRows, recycleRows, takeRows } from "./rows.ts";

/** The positions that a subscript writes to, and the names of those that are new, if it gave names. */
interface Places {
  readonly positions: Int32Array;
  readonly added: CharacterVector | null;
}

function placesOf(index: RValue, extent: number, names: () => CharacterVector | null): Places {
  const byName = index instanceof CharacterVector;
  if (index instanceof Vector && index.hasMissing()) {
    throw new RError("a subscript with NA cannot be assigned to in a data frame: try which()");
  }
  const positions = positionsOf(index, extent, byName ? names() : null);
  return { positions, added: byName ? placeNewNames(index, positions, extent) : null };
}

function withMoreRows(frame: ListVector, { positions, added }: Places): ListVector {
  const [before, after] = [rowCountOf(frame), reach(positions)];
  if (after <= before) return frame;
  const longer = keepFrameAttributes(new ListVector(frame.items.map((column) => padRows(column, after))), frame);
  const names = concatenate([rowNamesOf(frame) as Vector, added ?? IntegerVector.sequence(before + 1, after - before)]);
  return writeAttribute(longer, "row.names", distinctRowNames(names, ".")) as ListVector;
}

/** A column with `rowCount` rows, from a value that has as many or fits evenly. */
function fittedColumn(value: RValue, rowCount: number): RValue {
  if (!(value instanceof Vector)) throw new RError(`${describe(value)} cannot be a column: wrap it in list()`);
  const count = value.inherits("POSIXlt") ? lengthOf(value) : rowsIn(value);
  if (count !== rowCount && !(count < rowCount && rowCount % count === 0)) {
    throw new RError(`the replacement has ${count} rows, which do not fit evenly into ${rowCount}`);
  }
  const column = count === rowCount ? value : recycleRows(value, rowCount);
  return isAtomic(column) && column.names()
    ? writeAttribute(column.withAttributes(column.attributes), "names", NULL)
    : column;
}

/** What goes into each of `width` columns. NULL removes one. */
function columnValues(value: RValue, rowCount: number, width: number): RValue[] {
  const each = (columnAt: (k: number) => RValue): RValue[] => Array.from({ length: width }, (_, k) => columnAt(k));
  if (value === NULL || (value instanceof ListVector && value.length === 0)) return each(() => NULL);
  if (value instanceof ListVector) {
    if (value.length > width) warn(`only the first ${width} of ${value.length} columns in the replacement were used`);
    return each((k) => {
      const item = value.items[k % value.length];
      if (item === NULL || rowsIn(item) <= rowCount) return item === NULL ? item : fittedColumn(item, rowCount);
      warn(`only the first ${rowCount} of ${rowsIn(item)} rows in the replacement were used`);
      return takeRows(item, range(0, rowCount));
    });
  }
  if (width === 1 || !(value instanceof Vector)) return each(() => fittedColumn(value, rowCount));
  const size = rowCount * width;
  if (value.length !== size && size % value.length !== 0) {
    throw new RError(`${value.length} values do not fit evenly into ${rowCount} rows of ${width} columns`);
  }
  const cells = recycle(isFactor(value) ? factorLabels(value) : value, size);
  return each((k) => {
    const column = cells.slice(k * rowCount, (k + 1) * rowCount);
    return isFactor(value) ? column : keepElementClass(column, value);
  });
}

function withCells(column: RValue, rows: Int32Array, value: RValue): RValue {
  const index = IntegerVector.fromRows(rows);
  const isWide = isFrame(column) || isMatrix(column);
  return withPart("[<-", column, isWide ? [index, MISSING] : [index], value);
}

/** `columns` replace or add those at `places`, and NULL removes one. */
function withColumns(
  frame: ListVector,
  places: Places,
  columns: readonly RValue[],
  hints: readonly string[] | null,
): ListVector {
  const leavesGap =
    new Set(places.positions.filter((at) => at >= frame.length)).size < reach(places.positions) - frame.length;
  if (leavesGap) throw new RError(`a new column must follow directly after the ${frame.length} that there are`);
  const items = frame.items.slice();
  const names = [...(frame.nameList() ?? items.map(() => ""))];
  places.positions.forEach((position, k) => {
    items[position] = columns[k];
    names[position] ??= places.added?.get(position - frame.length) ?? (hints?.[k] || `V${position + 1}`);
  });
  const finalNames = items.length > frame.length && !places.added ? uniqueNames(names) : names;
  const result = new ListVector(items.filter((item) => item !== NULL));
  keepFrameAttributes(result, frame);
  return setNames(
    result,
    finalNames.filter((_, j) => items[j] !== NULL),
  );
}

/** R's `frame[i, j] <- value`. */
export function replaceCells(original: ListVector, i: RValue, j: RValue, value: RValue): ListVector {
  const rows = i === MISSING ? null : placesOf(i, rowCountOf(original), () => asCharacter(rowNamesOf(original)));
  const places = placesOf(j, original.length, () => original.names());
  const frame = rows ? withMoreRows(original, rows) : original;
  const rowCount = rows?.positions.length ?? rowCountOf(frame);
  const width = places.positions.length;
  if (rows && value === NULL) throw new RError("NULL cannot replace some rows: select the others to remove them");
  if (width === 0 || (rows && rowCount === 0 && reach(places.positions) <= frame.length)) return frame;
  const isVoid = rows && rowCount === 0 && isAtomic(value) && value.length === 1;
  const values = columnValues(isVoid ? takeRows(value, range(0, 0)) : value, rowCount, width);
  const columns = values.map((each, k) => {
    if (!rows) return each;
    const column = frame.items[places.positions[k]] ?? padRows(takeRows(each, range(0, 0)), rowCountOf(frame));
    return withCells(column, rows.positions, each);
  });
  return withColumns(frame, places, columns, value instanceof ListVector ? value.nameList() : null);
}

/** `frame[m] <- value`, where `m` flags cells or lists their coordinates. */
function replaceMarked(frame: ListVector, marks: RValue, value: RValue): ListVector {
  const rowCount = rowCountOf(frame);
  const shape = new ListVector([]).setAttribute("dim", IntegerVector.from([rowCount, frame.length]));
  if (marks instanceof LogicalVector && String(marks.dimensions()) !== String(shape.dimensions())) {
    throw new RError("a logical matrix must have as many rows and columns as the data frame that it selects from");
  }
  const cells = storagePositions(shape, marks).filter((cell) => cell >= 0);
  if (value.length !== 1 && cells.length % value.length !== 0) {
    throw new RError(`${value.length} values do not fit evenly into ${cells.length} cells`);
  }
  const chosen = frame.items.map((): number[] => []);
  for (let k = 0; k < cells.length; k++) chosen[Math.floor(cells[k] / rowCount)].push(k);
  const columns = frame.items.map((column, j) => {
    if (chosen[j].length === 0) return column;
    const rows = Int32Array.from(chosen[j], (k) => cells[k] % rowCount);
    const values =
      value.length === 1
        ? value
        : takeRows(
            value.withAttribute("dim", null),
            Int32Array.from(chosen[j], (k) => k % value.length),
          );
    return withCells(column, rows, values);
  });
  return withColumns(frame, { positions: range(0, frame.length), added: null }, columns, null);
}

/** R's `frame[[j]] <- value` and `frame$j <- value`. */
export function replaceColumn(frame: ListVector, index: RValue, value: RValue): RValue {
  const steps = stepsOf(index);
  if (value === NULL || steps.length > 1) return replaceElement(frame, [steps], value);
  const places = placesOf(steps, frame.length, () => frame.names());
  if (places.positions.length !== 1) throw new RError(`\`[[\` selects one column, but ${describe(steps)} does not`);
  return withColumns(frame, places, [fittedColumn(value, rowCountOf(frame))], null);
}

function replaceCell(original: ListVector, i: RValue, j: RValue, value: RValue): RValue {
  const rows = placesOf(stepsOf(i), rowCountOf(original), () => asCharacter(rowNamesOf(original)));
  const frame = withMoreRows(original, rows);
  const positions = existingColumns(frame, stepsOf(j));
  if (positions.length !== 1) throw new RError("`[[` selects one column: use `[` for several");
  const column = frame.items[positions[0]];
  const changed = withPart("[[<-", column, [IntegerVector.fromRows(rows.positions)], value);
  return withColumns(frame, { positions, added: null }, [changed], null);
}

function setter(name: string, run: (frame: ListVector, indices: readonly RValue[], value: RValue) => RValue): Builtin {
  return primitive(
    `${name}.data.frame`,
    "values",
    (args) => run(requireFrame(args[0] ?? NULL, args.length - 2), args.slice(1, -1), args[args.length - 1]),
    { method: true },
  );
}

export const builtins: Definitions = [
  setter("[<-", (frame, [i = MISSING, j], value) => {
    if (j) return replaceCells(frame, i, j, value);
    return isMatrix(i) ? replaceMarked(frame, i, value) : replaceCells(frame, MISSING, i, value);
  }),
  setter("[[<-", (frame, [i, j], value) => (j ? replaceCell(frame, i, j, value) : replaceColumn(frame, i, value))),
  setter("$<-", (frame, [name], value) => replaceColumn(frame, name, value)),
];
