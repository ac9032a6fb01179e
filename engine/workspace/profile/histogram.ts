import { sampleRows } from "../../print/columns.ts";
import type { DoubleVector } from "../../vector/double.ts";
import type { IntegerVector } from "../../vector/integer.ts";
import type { Integer64Vector } from "../../vector/integer64.ts";
import type { Vector } from "../../vector/vector.ts";
import { integer64Literal, numberLiteral } from "../grid/exact-values.ts";
import type { Bin, ColumnProfile, Histogram, Literal } from "../protocol.ts";
import { edgesFor, endLabels, roundEdges, shortNumber } from "./axis.ts";
import { countBins, type Extent, extentOf, extentOfInteger64 } from "./scan.kernel.ts";

/** So many rows decide where the outliers start. The bars count all rows. */
const SAMPLE_SIZE = 4000;
const MIN_SAMPLE_SIZE = 20;

/** A column as places on an axis of doubles. */
interface Scale {
  readonly extent: Extent;
  placeOf(row: number): number;
  literal(place: number): Literal;
  edges(low: number, high: number): number[];
  count(edges: readonly number[]): number[];
  ends(low: number, high: number): [string, string];
}

export function profileNumbers(column: IntegerVector | DoubleVector): ColumnProfile {
  const { values } = column;
  const extent = extentOf(values);
  return profileOn(column, {
    extent,
    placeOf: (row) => values[row],
    literal: (place) => numberLiteral(column, place),
    edges: (low, high) => edgesFor(column, low, high, extent.isWhole),
    count: (edges) => countBins({ values, edges: Float64Array.from(edges) }),
    ends: (low, high) => endLabels(column, low, high),
  });
}

/** Doubles cannot tell large neighbours apart, so places count from a round number near the values. */
export function profileInteger64(column: Integer64Vector): ColumnProfile {
  const { values } = column;
  const exact = extentOfInteger64(values);
  const { lowest, highest } = exact;
  const isSmall = Number.isSafeInteger(Number(lowest)) && Number.isSafeInteger(Number(highest));
  const origin = isSmall ? 0n : lowest - (lowest % 10n ** BigInt(String(highest - lowest).length));
  const valueAt = (place: number): bigint => origin + BigInt(place);
  return profileOn(column, {
    extent: { ...exact, lowest: Number(lowest - origin), highest: Number(highest - origin) },
    placeOf: (row) => Number(values[row] - origin),
    literal: (place) => integer64Literal(valueAt(place)),
    edges: (low, high) => roundEdges(low, high, true),
    count: (edges) => countBins({ values, edges: edges.map(valueAt) }),
    ends: () => [shortNumber(Number(lowest)), shortNumber(Number(highest))],
  });
}

function profileOn(column: Vector, scale: Scale): ColumnProfile {
  const { lowest, highest, missingCount, infiniteCounts } = scale.extent;
  const rowCount = column.length;
  if (lowest < highest) return { rowCount, missingCount, shape: histogramOf(column, scale) };
  const [below, above] = infiniteCounts;
  const values = [
    [-Infinity, below],
    [lowest, rowCount - missingCount - below - above],
    [Infinity, above],
  ]
    .filter(([, count]) => count > 0)
    .map(([place, count]) => ({ ...scale.literal(place), count }))
    .sort((a, b) => b.count - a.count);
  const shape = values.length > 0 ? ({ kind: "top", values, distinctCount: values.length } as const) : null;
  return { rowCount, missingCount, shape };
}

function histogramOf(column: Vector, scale: Scale): Histogram {
  const { lowest, highest, infiniteCounts, isWhole } = scale.extent;
  const edges = scale.edges(...withoutOutliers(column, scale));
  const isDiscrete = isWhole && edges.every((edge, i) => edge === edges[0] + i);
  const bound = (at: number | undefined) => (at === undefined ? null : { ...scale.literal(at), at });
  const bins = scale
    .count(edges)
    .map((count, i): Bin => {
      const to = isDiscrete && i < edges.length ? edges[i] - 1 : edges[i];
      return { from: bound(edges[i - 1]), to: bound(to), count };
    })
    .filter(({ from, to, count }) => count > 0 || (from && to));
  const ends = scale.ends(infiniteCounts[0] > 0 ? -Infinity : lowest, infiniteCounts[1] > 0 ? Infinity : highest);
  return { kind: "histogram", bins, isDiscrete, ends };
}

/** A few far values would squeeze all others into one bar. So a tail that is longer than the body is cut off. */
function withoutOutliers(column: Vector, { extent: { lowest, highest }, placeOf }: Scale): [number, number] {
  const rows = sampleRows(column, SAMPLE_SIZE);
  const places = rows.filter((row) => !column.isMissing(row)).map(placeOf);
  const sample = Float64Array.from(places.filter(Number.isFinite)).sort();
  if (sample.length < MIN_SAMPLE_SIZE) return [lowest, highest];
  const tail = Math.ceil(sample.length / 100);
  const [low, high] = [sample[tail], sample[sample.length - 1 - tail]];
  const body = high - low;
  if (body === 0) return [lowest, highest];
  return [low - lowest > body ? low : lowest, highest - high > body ? high : highest];
}
