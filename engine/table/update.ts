import { matchRows } from "../kernel/joining/match.ts";
import { scatter } from "../kernel/moving/scatter.kernel.ts";
import { keepKind, withoutShape } from "../vector/attributes.ts";
import { CharacterVector } from "../vector/character.ts";
import { asCharacter, asDouble, asInteger, coerce, isNumberLike } from "../vector/coerce.ts";
import { concatenate, recycle } from "../vector/combine.ts";
import { ComplexVector } from "../vector/complex.ts";
import { RError, warn, withWarnings } from "../vector/errors.ts";
import { type Factor, factorLabels, isFactor, levelsOf } from "../vector/factor.ts";
import { rowsIn } from "../vector/frame.ts";
import { IntegerVector } from "../vector/integer.ts";
import { ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";
import { Vector } from "../vector/vector.ts";
import type { Table } from "./table.ts";

/** A column to write: one that exists, or with position -1 a new one. */
export interface Target {
  readonly name: string;
  readonly position: number;
}

/** One value for each target from what stands right of `:=`, where a list holds the columns. */
export function valuesForTargets(value: RValue, targetCount: number): readonly RValue[] {
  const isColumns = value instanceof ListVector && value.length > 0 && (targetCount > 1 || value.length === 1);
  const values = isColumns ? value.items : [value];
  if (values.length === targetCount) return values;
  if (values.length === 1) return new Array<RValue>(targetCount).fill(values[0]);
  throw new RError(`${targetCount} columns are to be assigned, but the right side gives ${values.length}`);
}

/**
 * What `:=` and `set()` do. `rows` is `null` for whole columns, and a negative row is passed over.
 * Every value is checked and converted before the first write, so a failure changes nothing.
 */
export function updateColumns(
  table: Table,
  rows: Int32Array | null,
  targets: readonly Target[],
  values: readonly RValue[],
): void {
  const repeated = targets.find(
    ({ name, position }, k) => targets.findIndex((each) => each.name === name && each.position === position) < k,
  );
  if (repeated) throw new RError(`\`${repeated.name}\` is assigned twice in one update`);
  const rowCount = table.columns.length > 0 ? table.rowCount : Math.max(0, ...values.map(rowsIn));
  const removed: number[] = [];
  const writes = targets.flatMap((target, k) => {
    if (values[k] !== NULL) return prepareWrite(table, rowCount, rows, target, values[k]);
    if (rows)
      throw new RError(`NULL deletes the whole column \`${target.name}\`, so it cannot be limited to some rows`);
    if (target.position < 0) warn(`there is no column \`${target.name}\` to delete`);
    else removed.push(target.position);
    return [];
  });
  // A value may be one of the columns, and must not change under a write that comes before its own.
  for (const value of values) value.holders++;
  for (const write of writes) write();
  for (const value of values) value.holders--;
  if (removed.length > 0)
    table.arrangeColumns([...table.columns.keys()].filter((position) => !removed.includes(position)));
}

function prepareWrite(
  table: Table,
  rowCount: number,
  rows: Int32Array | null,
  target: Target,
  given: RValue,
): (() => void)[] {
  const { name, position } = target;
  const existing: Vector | undefined = table.columns[position];
  const count = rows ? rows.length : rowCount;
  const isOneCell = !rows && rowCount === 1 && given instanceof ListVector && given.length > 1 && !given.hasClass();
  const value = isOneCell ? new ListVector([given]) : asColumn(given, name);
  if (!rows && value.length === rowCount) {
    return [() => (existing ? table.replaceColumn(position, value) : table.appendColumn(name, value))];
  }
  // One cell of a list column takes a whole vector, and several take an element each.
  const isItem = existing instanceof ListVector && !(value instanceof ListVector) && (count === 1 || value.length <= 1);
  const cells = isItem ? new ListVector([value]) : value;
  const isBlank = cells.length === 0 && (!existing || cells instanceof ListVector);
  if (count > 0 && cells.length !== 1 && cells.length !== count && !isBlank) {
    throw new RError(`\`${name}\` needs 1 value or ${count}, one for each row, but got ${cells.length}`);
  }
  if (!existing) {
    const column = keepKind(rows ? cells.blank(rowCount) : recycle(cells, rowCount), cells);
    if (rows && !isBlank) scatter(column, rows, cells);
    return [() => table.appendColumn(name, column)];
  }
  if (count === 0) return [];
  const { elements, attributes } = convertFor(existing, isBlank ? cells.blank(1) : cells, name);
  if (rows) return [() => table.setCells(position, rows, elements, attributes)];
  const column = recycle(elements, rowCount).withAttributes(attributes);
  return [() => table.replaceColumn(position, column)];
}

/** The value as a table stores it: without names or dimensions. */
export function asColumn(value: RValue, name: string): Vector {
  if (!(value instanceof Vector))
    throw new RError(`a column cannot be a ${value.type}: wrap the value for \`${name}\` in list()`);
  if (value.attributes === null) return value;
  if (value.inherits("data.frame")) throw new RError(`\`${name}\` is one column, but got a table of ${value.length}`);
  if ((value.dimensions()?.[1] ?? 1) > 1) warn(`the matrix for \`${name}\` was taken as one long vector`);
  return withoutShape(value);
}

/** `value` in the type of `column`, and the attributes that the column then needs: a factor may gain levels. */
export function convertFor(
  column: Vector,
  value: Vector,
  name: string,
): { elements: Vector; attributes: Vector["attributes"] } {
  if (isFactor(column)) return convertForFactor(column, value, name);
  const { attributes, type } = column;
  if (isFactor(value) && type !== "character" && type !== "list") {
    throw new RError(`a factor cannot go into the ${type} column \`${name}\`: convert one of them first`);
  }
  const source = isFactor(value) && type === "character" ? factorLabels(value) : value;
  if (source.type === type) return { elements: source, attributes };
  if (type === "list")
    return { elements: ListVector.build(source.length, (k) => keepKind(source.at(k), source)), attributes };
  const elements = withWarnings(
    () => {},
    () => coerce(source, type),
  );
  if (type !== "character" && !isFaithful(source, elements)) {
    warn(
      `\`${name}\` is a column of type ${type}, so the ${source.type} values were converted. To change its type, replace the whole column`,
    );
  }
  return { elements, attributes };
}

function isFaithful(source: Vector, converted: Vector): boolean {
  if (converted.type === "complex") return source.type !== "character" || source.isAllMissing();
  if (source instanceof ComplexVector)
    return !source.imaginary.values.some(Boolean) && isFaithful(source.real, converted);
  const isNumeric = isNumberLike(source) || source.type === "integer64" || source.type === "raw";
  const [before, after] = isNumeric ? [asDouble(source).values, asDouble(converted).values] : [null, null];
  for (let k = 0; k < source.length; k++) if (!source.isMissing(k) && (!before || before[k] !== after[k])) return false;
  return true;
}

function convertForFactor(
  column: Factor,
  value: Vector,
  name: string,
): { elements: Vector; attributes: Vector["attributes"] } {
  const levels = levelsOf(column);
  if (!isFactor(value) && !(value instanceof CharacterVector)) {
    const codes = isNumberLike(value) || value.type === "integer64" ? asInteger(value) : null;
    const isCode = (code: number | null): boolean =>
      code === null || (value.type !== "logical" && code >= 1 && code <= levels.length);
    if (codes?.toArray().every(isCode)) return { elements: codes, attributes: column.attributes };
    throw new RError(`the factor \`${name}\` takes text, or the number of one of its ${levels.length} levels`);
  }
  const labels = isFactor(value) ? levelsOf(value) : asCharacter(value);
  const known = matchRows([labels], [levels]);
  const fresh = new Set<string>();
  for (let k = 0; k < known.length; k++) if (known[k] < 0 && !labels.isMissing(k)) fresh.add(labels.get(k) as string);
  const allLevels = fresh.size > 0 ? concatenate([levels, CharacterVector.from([...fresh])]) : levels;
  const codes = IntegerVector.fromRows(fresh.size > 0 ? matchRows([labels], [allLevels]) : known);
  return {
    elements: isFactor(value) ? codes.take(value.values.map((code) => Math.max(code, 0) - 1)) : codes,
    attributes: fresh.size > 0 ? new Map(column.attributes).set("levels", allLevels) : column.attributes,
  };
}
