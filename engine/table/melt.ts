import { completeRows } from "../kernel/elementwise/missing.kernel.ts";
import { gather } from "../kernel/moving/gather.ts";
import { stack } from "../kernel/moving/stack.kernel.ts";
import { keepKind } from "../vector/attributes.ts";
import { blankVector } from "../vector/coerce.ts";
import { warn } from "../vector/errors.ts";
import { factorLabels, isFactor } from "../vector/factor.ts";
import type { Vector } from "../vector/vector.ts";
import { bindColumn, bindFactors } from "./bind-column.ts";
import { repeatedRows } from "./rows.ts";
import type { Table } from "./table.ts";

/** A long table is made of blocks, each with one row for every row of the wide one. */
export interface MeltPlan {
  readonly ids: readonly number[];
  /** For each value column, the column that fills it in each block, or `null` for NA. */
  readonly measures: readonly (readonly (number | null)[])[];
  readonly blockCount: number;
  readonly dropMissing: boolean;
  /** Whether factors melt into a factor, and not into text. */
  readonly factorValues: boolean;
}

export interface Melted {
  readonly ids: readonly Vector[];
  readonly values: readonly Vector[];
  /** How many rows each block has. */
  readonly blockSizes: readonly number[];
  readonly blockOfRow: Int32Array;
}

export function melt(table: Table, plan: MeltPlan): Melted {
  const blocks = Array.from({ length: plan.blockCount }, (_, block) => block);
  const sources = plan.measures.map((measure) =>
    blocks.map((block) => table.columns[measure[block] ?? -1] as Vector | undefined),
  );
  const keptRows = blocks.map((block) =>
    plan.dropMissing ? rowsWithValues(sources.map((source) => source[block])) : null,
  );
  const blockSizes = keptRows.map((rows) => rows?.length ?? table.rowCount);
  const inBlock = (column: Vector, block: number): Vector =>
    keptRows[block] ? gather(column, keptRows[block]) : column;
  const ids = plan.ids.map((position) => {
    const column = table.columns[position];
    return keepKind(
      blocks.length > 0 ? stack(blocks.map((block) => inBlock(column, block))) : column.slice(0, 0),
      column,
    );
  });
  const values = sources.map((source, k) => {
    warnOfMixedTypes(table, plan.measures[k]);
    return valueColumn(
      source.map((column, block) => (column ? inBlock(column, block) : blockSizes[block])),
      plan.factorValues,
    );
  });
  return { ids, values, blockSizes, blockOfRow: repeatedRows(blockSizes) };
}

/** The rows at which every column has a value, or `null` for all rows. */
function rowsWithValues(columns: readonly (Vector | undefined)[]): Int32Array | null {
  if (columns.includes(undefined)) return new Int32Array(0);
  const incomplete = (columns as Vector[]).filter((column) => column.hasMissing());
  return incomplete.length === 0 ? null : completeRows(...incomplete);
}

function warnOfMixedTypes({ columns, names }: Table, measure: readonly (number | null)[]): void {
  const positions = measure.filter((position) => position !== null);
  const typeAt = (position: number): string => (isFactor(columns[position]) ? "character" : columns[position].type);
  const other = positions.find((position) => typeAt(position) !== typeAt(positions[0]));
  if (other === undefined) return;
  const described = (position: number): string => `\`${names[position]}\` is ${typeAt(position)}`;
  warn(`${described(positions[0])} but ${described(other)}, so the melted values all take the wider type`);
}

/** Values of one type keep the class of the first column. Those of mixed types lose theirs. */
function valueColumn(parts: readonly (Vector | number)[], factorValues: boolean): Vector {
  const vectors = parts.filter((part) => typeof part !== "number");
  if (factorValues && vectors.some(isFactor) && vectors.every((part) => part.type !== "list"))
    return bindFactors(parts, "value");
  // A gap among lists is NA, where binding alone would leave NULL.
  const isList = vectors.some((part) => part.type === "list");
  const gap = (size: number): Vector | number => (isList ? blankVector("logical", size) : size);
  const column = bindColumn(
    parts.map((part) => (typeof part === "number" ? gap(part) : isFactor(part) ? factorLabels(part) : part.bare())),
  );
  const uniform = vectors.length > 0 && vectors.every((part) => part.type === column.type);
  return uniform ? keepKind(column, vectors[0]) : column;
}
