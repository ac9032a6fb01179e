import { keepKind } from "../vector/attributes.ts";
import type { CharacterVector } from "../vector/character.ts";
import { recycle } from "../vector/combine.ts";
import { RError, warn } from "../vector/errors.ts";
import { type Frame, isFrame } from "../vector/frame.ts";
import { IntegerVector } from "../vector/integer.ts";
import { checkInterruptAfter } from "../vector/interrupt.ts";
import { ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";
import { Vector } from "../vector/vector.ts";
import { bindColumn, type ColumnPart } from "./bind-column.ts";
import { repeatedRows } from "./rows.ts";
import { makeTable } from "./table.ts";

export interface RowBinding {
  /** Whether columns pair up by name rather than by position. */
  readonly byName: boolean;
  /** Whether a column that an item lacks is NA there, rather than an error. */
  readonly fill?: boolean;
  readonly ignoreClasses?: boolean;
  /** A first column that says which item each row came from: by its label, or else by its number. */
  readonly id?: { readonly name: string; readonly labels: CharacterVector | null };
}

interface Item {
  /** Its place in the list, from 1. */
  readonly number: number;
  readonly columns: readonly RValue[];
  readonly names: readonly string[] | null;
  readonly rowCount: number;
}

/** Stacks tables, data frames and lists of columns. NULL and items without columns are passed over. */
export function bindRows(values: readonly RValue[], { byName, fill, ignoreClasses, id }: RowBinding): Frame {
  const items = values.flatMap((value, k) => (value.length === 0 ? [] : [itemOf(value, k + 1)]));
  if (items.length === 0) return makeTable([], []);
  const other = fill ? undefined : items.find((item) => item.columns.length !== items[0].columns.length);
  if (other) {
    throw new RError(
      `item ${other.number} has ${other.columns.length} columns, but item ${items[0].number} has ${items[0].columns.length}: use fill = TRUE to fill the missing ones with NA`,
    );
  }
  const { names, sources } = byName ? pairByName(items, fill) : pairByPosition(items);
  const columns = names.map((name, position) =>
    bindColumn(
      items.map((item, k) => partOf(item, sources[k][position], name)),
      { name, ignoreClasses },
    ),
  );
  if (!id) return makeTable(columns, names);
  const labels =
    id.labels?.take(items.map((item) => item.number - 1)) ?? IntegerVector.from(items.map((item) => item.number));
  return makeTable([labels.take(repeatedRows(items.map((item) => item.rowCount))), ...columns], [id.name, ...names]);
}

function itemOf(value: RValue, number: number): Item {
  checkInterruptAfter(256);
  if (!(value instanceof ListVector))
    throw new RError(`item ${number} is no table, data frame or list, so it has no rows to bind`);
  let rowCount = 0;
  for (const column of value.items) rowCount = Math.max(rowCount, column.length);
  return { number, columns: value.items, names: value.nameList(), rowCount };
}

/** The names of the result and, for each item, which of its columns goes into each of them. */
interface Pairing {
  readonly names: readonly string[];
  readonly sources: readonly (readonly (number | undefined)[])[];
}

function pairByPosition(items: readonly Item[]): Pairing {
  const width = items.reduce((widest, item) => Math.max(widest, item.columns.length), 0);
  const positions = Array.from({ length: width }, (_, position) => position);
  const names = positions.map(
    (position) => items.find((item) => item.names?.[position] !== undefined)?.names?.[position] ?? "",
  );
  return { names: withoutBlanks(names), sources: items.map(() => positions) };
}

/** The second column of some name pairs with the second of that name. An item without names goes by position. */
function pairByName(items: readonly Item[], fill = false): Pairing {
  const names: string[] = [];
  const positionsOfName = new Map<string, number[]>();
  const sources = items.map((item) => {
    if (!item.names) return item.columns.map((_, position) => position);
    const mayAdd = fill || names.length === 0;
    const source: number[] = [];
    item.names.forEach((name, column) => {
      const positions = positionsOfName.get(name) ?? [];
      let position = positions.find((each) => source[each] === undefined);
      if (position === undefined) {
        if (!mayAdd) {
          throw new RError(
            `item ${item.number} has a column \`${name}\` that the others lack: use fill = TRUE to fill it with NA, or use.names = FALSE to bind by position`,
          );
        }
        position = names.push(name) - 1;
        positionsOfName.set(name, [...positions, position]);
      }
      source[position] = column;
    });
    return source;
  });
  if (names.length === 0)
    throw new RError("columns cannot be paired by name, as no item has names: use use.names = FALSE");
  for (const item of items) while (names.length < item.columns.length) names.push("");
  return { names: withoutBlanks(names), sources };
}

/** Columns without a name become V1, V2 and so on. */
export function withoutBlanks(names: readonly string[]): string[] {
  let blanks = 0;
  return names.map((name) => name || `V${++blanks}`);
}

function partOf({ number, columns, rowCount }: Item, position: number | undefined, name: string): ColumnPart {
  const column = position === undefined ? undefined : columns[position];
  if (column === undefined) return rowCount;
  const where = (): string => `column \`${name}\` of item ${number}`;
  if (column.length === 0 && rowCount > 0) warn(`${where()} is empty, and was filled with NA`);
  if (column === NULL) return rowCount;
  if (!(column instanceof Vector) || isFrame(column)) {
    throw new RError(`${where()} is no vector: wrap it in list() to make a list column`);
  }
  if (column.length === rowCount) return column;
  if (column.length > 1) {
    throw new RError(
      `${where()} has ${column.length} values for ${rowCount} rows, and only a single value is repeated`,
    );
  }
  return keepKind(recycle(column, rowCount), column);
}
