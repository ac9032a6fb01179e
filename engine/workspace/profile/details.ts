import { groupRows, groupSizes, releaseGrouping } from "../../kernel/grouping/group.ts";
import { gather } from "../../kernel/moving/gather.ts";
import { orderRowsAsBase } from "../../kernel/sorting/sort.ts";
import { keepKind } from "../../vector/attributes.ts";
import { asDouble } from "../../vector/coerce.ts";
import type { ListVector } from "../../vector/list.ts";
import type { Vector } from "../../vector/vector.ts";
import { exactNumber, exactTexts, valueKindOf } from "../grid/exact-values.ts";
import { isListColumn } from "../grid/sheet.ts";
import type { ColumnDetails, ColumnProfile, Figure } from "../protocol.ts";
import { countedValue, mostFrequent } from "./top-values.ts";

const QUANTILES: readonly (readonly [string, number])[] = [
  ["Minimum", 0],
  ["5%", 0.05],
  ["25%", 0.25],
  ["Median", 0.5],
  ["75%", 0.75],
  ["95%", 0.95],
  ["Maximum", 1],
];

/** The distinct values of a column, with how often each occurs. NA and NaN count as zero times. */
interface Tally {
  readonly values: Vector;
  readonly counts: Int32Array;
  readonly distinctCount: number;
  readonly nanCount: number;
}

const counted = (name: string, count: number): Figure => ({ name, text: count.toLocaleString("en") });

/** Exact figures on all rows. All but the counts leave out NA and NaN. */
export function detailsOf(column: Vector, { rowCount, missingCount, shape }: ColumnProfile): ColumnDetails {
  const basics = [counted("Rows", rowCount), counted("Missing", missingCount)];
  const kind = valueKindOf(column);
  if (isListColumn(column) && shape?.kind === "top")
    return { figures: [basics, lengthsOf(column)], frequent: shape.values };
  if (kind === "other") return { figures: [basics], frequent: [] };
  if (kind === "text" || kind === "logical" || rowCount === 0) {
    const top = shape?.kind === "top" ? shape : null;
    return { figures: [[...basics, counted("Distinct", top?.distinctCount ?? 0)]], frequent: top?.values ?? [] };
  }
  const tally = tallyOf(column);
  const { values, counts, distinctCount, nanCount } = tally;
  if (nanCount > 0) basics.push(counted("Of these, NaN", nanCount));
  basics.push(counted("Distinct", distinctCount));
  const size = rowCount - missingCount;
  if (size === 0) return { figures: [basics], frequent: [] };
  const repeated = mostFrequent(counts).filter((row) => counts[row] > 1);
  return {
    figures: [kind === "number" ? [...basics, ...momentsOf(tally, size)] : basics, quantilesOf(tally, size)],
    frequent: repeated.slice(0, 5).map((row) => countedValue(values, row, counts[row])),
  };
}

function tallyOf(column: Vector): Tally {
  const grouping = groupRows([column.bare()], { exact: true });
  const values = keepKind(gather(column.bare(), grouping.firstRow), column);
  const counts = groupSizes(grouping);
  releaseGrouping(grouping);
  let distinctCount = counts.length;
  let nanCount = 0;
  for (let row = 0; row < counts.length; row++) {
    if (!values.isMissing(row)) continue;
    if (values.get(row) !== null) nanCount += counts[row];
    counts[row] = 0;
    distinctCount--;
  }
  return { values, counts, distinctCount, nanCount };
}

/** Numbers are interpolated, as `quantile` does. For the other kinds a quantile is a value of the column (type 1). */
function quantilesOf({ values, counts }: Tally, size: number): Figure[] {
  const order = orderRowsAsBase([{ column: values.bare() }]);
  let position = 0;
  let before = 0;
  /** The row in `values` of the one with this rank, from 0. */
  const ranked = (rank: number): number => {
    while (rank < before) before -= counts[order[--position]];
    while (rank >= before + counts[order[position]]) before += counts[order[position++]];
    return order[position];
  };
  return QUANTILES.map(([name, share]) => {
    if (valueKindOf(values) !== "number") {
      return { name, text: exactTexts(values, [ranked(Math.max(0, Math.ceil(share * size) - 1))])[0] ?? "NA" };
    }
    const rank = share * (size - 1);
    const [low, high] = [Math.floor(rank), Math.ceil(rank)].map((whole) => values.get(ranked(whole)) as number);
    const weight = rank - Math.floor(rank);
    const value = low === high ? low : (1 - weight) * low + weight * high;
    return { name, text: Number.isInteger(value) ? exactNumber(value) : rounded(value) };
  });
}

function momentsOf({ values, counts }: Tally, size: number): Figure[] {
  const numbers = asDouble(values.bare()).values;
  const sumOfPowers = (centre: number, isSquared: boolean): number => {
    let sum = 0;
    for (let row = 0; row < counts.length; row++) {
      const distance = numbers[row] - centre;
      if (counts[row] > 0) sum += counts[row] * (isSquared ? distance * distance : distance);
    }
    return sum;
  };
  const rough = sumOfPowers(0, false) / size;
  // A second pass takes out the rounding of the first.
  const mean = Number.isFinite(rough) ? rough + sumOfPowers(rough, false) / size : rough;
  return [
    { name: "Mean", text: rounded(mean) },
    { name: "Std. deviation", text: size > 1 ? rounded(Math.sqrt(sumOfPowers(mean, true) / (size - 1))) : "NA" },
  ];
}

/** Seven digits, as R prints, but never fewer than the whole part has. */
function rounded(value: number): string {
  return exactNumber(Math.abs(value) >= 1e5 ? Number(value.toFixed(2)) : Number(value.toPrecision(7)));
}

function lengthsOf({ items }: ListVector): Figure[] {
  const shortest = items.reduce((least, item) => Math.min(least, item.length), Infinity);
  const longest = items.reduce((most, item) => Math.max(most, item.length), 0);
  return [counted("Shortest item", shortest), counted("Longest item", longest)];
}
