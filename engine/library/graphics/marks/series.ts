import { describe } from "../../../language/describe.ts";
import { dimensionLabels, isMatrix } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { RError, unsupported, warn } from "../../../vector/errors.ts";
import { isFactor, levelsOf } from "../../../vector/factor.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import type { Legend, LegendEntry, Line, Unit } from "../../../workspace/protocol/charts.ts";
import { compact } from "../../base/time/kinds.ts";
import * as arg from "../../parameters.ts";
import type { Drawing } from "../device/device.ts";
import { codeLabel, figure, positionsOf, shareOf, unitOf } from "../device/frame.ts";
import { type MarkerStyle, markerAt, type StrokeStyle, shortened, strokeAt, stylesAt } from "../device/style.ts";
import { binPoints, type Cloud, groupsOf, MAX_POINTS, MAX_VERTICES, thinLine } from "./thinning.ts";

const MAX_SUGGESTED_ENTRIES = 12;

export interface Coordinate {
  readonly values: Float64Array;
  readonly label: string;
  readonly unit: Unit;
}

/** Pairs of positions. */
export interface Series {
  readonly x: Coordinate;
  readonly y: Coordinate;
  readonly names?: CharacterVector | null;
}

function coordinate(value: RValue, label: string): Coordinate {
  return { values: positionsOf(value, label ? `\`${label}\`` : "the data"), label, unit: unitOf(value) };
}

/** Reads `x` and `y` in the forms that R takes: two vectors, one against its index, two columns, or a list of x and y. */
export function seriesOf(x: arg.Lazy, y: arg.Lazy | undefined, recycles = false): Series {
  const [first, second, label] = [compact(x.force()), y?.force() ?? NULL, codeLabel(x)];
  if (y && second !== NULL) {
    const pair = { x: coordinate(first, label), y: coordinate(second, codeLabel(y)), names: second.names() };
    const [xCount, yCount] = [pair.x.values.length, pair.y.values.length];
    if (xCount === yCount) return pair;
    if (!recycles || xCount * yCount === 0) throw new RError(`\`x\` has ${xCount} values, but \`y\` has ${yCount}`);
    const filled = (each: Coordinate): Coordinate => ({
      ...each,
      values: Float64Array.from({ length: Math.max(xCount, yCount) }, (_, i) => each.values[i % each.values.length]),
    });
    return { x: filled(pair.x), y: filled(pair.y) };
  }
  if (first instanceof ListVector) {
    const names = isFrame(first) ? (first.nameList() ?? []) : ["x", "y"];
    const [across, up] = isFrame(first) ? first.items : names.map((name) => first.field(name));
    if (!across || !up || across.length !== up.length)
      throw new RError(`to be drawn, ${describe(first)} needs an \`x\` and a \`y\` of one length`);
    const prefix = isFrame(first) ? "" : `${label}$`;
    return { x: coordinate(across, prefix + names[0]), y: coordinate(up, prefix + names[1]) };
  }
  const [rowCount, columnCount] = first.dimensions() ?? [];
  if (isMatrix(first) && columnCount > 1) {
    const [across, up] = [0, 1].map((k) =>
      coordinate(
        (first as Vector).slice(k * rowCount, (k + 1) * rowCount),
        dimensionLabels(first, 1)?.get(k) ?? `${label}[,${k + 1}]`,
      ),
    );
    return { x: across, y: up };
  }
  const index = asDouble(IntegerVector.sequence(1, first.length));
  return { x: coordinate(index, "Index"), y: coordinate(first, label), names: first.names() };
}

export const seriesType = arg.parameter('one of "p", "l", "b", "o", "h", "s", "S" or "n"', (given) => {
  const type = given instanceof CharacterVector && given.length === 1 ? given.get(0)?.[0] : undefined;
  if (type === "c") throw unsupported('`type = "c"`');
  return type && "plbohsSn".includes(type) ? type : undefined;
});

export function drawSeries(drawing: Drawing, { x, y, names }: Series, type: string, style: MarkerStyle): void {
  for (const [side, { values }] of [["x", x] as const, ["y", y] as const]) {
    const count = drawing[side].isLog ? values.reduce((sum, value) => sum + Number(value <= 0), 0) : 0;
    if (count > 0) warn(`a logarithmic axis cannot show ${side} values of 0 or less. Left out: ${figure(count)}`);
  }
  if ("lbo".includes(type)) drawLine(drawing, x.values, y.values, style);
  if ("sS".includes(type)) drawLine(drawing, x.values, y.values, style, type === "s" ? "step-after" : "step-before");
  if (type === "h") drawSpikes(drawing, x.values, y.values, style);
  if ("pbo".includes(type)) drawPoints(drawing, x.values, y.values, style, names ? (row) => names.get(row) : undefined);
}

const cloudOf = (drawing: Drawing, x: Float64Array, y: Float64Array): Cloud => ({
  x,
  y,
  shareOfX: shareOf(drawing.x),
  shareOfY: shareOf(drawing.y),
});

/** The rows that have a place on both axes, with -1 for each other row. */
function placedRows({ x, y, shareOfX, shareOfY }: Cloud): number[] {
  return Array.from(x, (_, i) => (Number.isFinite(shareOfX(x[i]) + shareOfY(y[i])) ? i : -1));
}

const pick = (values: Float64Array, rows: readonly number[]): number[] => rows.map((row) => values[row] ?? Number.NaN);

export function drawPoints(
  drawing: Drawing,
  x: Float64Array,
  y: Float64Array,
  style: MarkerStyle,
  nameAt?: (row: number) => string | null,
): void {
  drawing.add(() => {
    const cloud = cloudOf(drawing, x, y);
    const styles = [style.col, style.pch, style.bg, style.cex, style.lwd];
    const codes = styles.map((each) => each?.codes ?? []);
    const binned = x.length > MAX_POINTS ? binPoints(cloud, groupsOf(x.length, codes)) : null;
    const rows = binned?.rows ?? placedRows(cloud).filter((row) => row >= 0);
    if (binned) {
      const total = binned.counts.reduce((sum, count) => sum + count, 0);
      drawing.notes.add(
        `${figure(total)} points binned into ${figure(rows.length)}: stronger colour means more points, and outliers are kept.`,
      );
    }
    const grouping = styles
      .map((each) => each?.source ?? NULL)
      .find((each) => isFactor(each) && each.length === x.length);
    const groupAt = grouping && ((row: number) => levelsOf(grouping).get((grouping as IntegerVector).values[row] - 1));
    if (grouping) drawing.suggestedLegend ??= legendOfLevels(grouping as IntegerVector, rows, style);
    const naming = groupAt ?? nameAt;
    return {
      kind: "points",
      x: pick(x, rows),
      y: pick(y, rows),
      markers: stylesAt(rows, styles, (row) => markerAt(style, row)),
      counts: binned?.counts ?? null,
      names: naming
        ? rows.map((row) => shortened((grouping as Vector)?.isMissing(row) ? "NA" : (naming(row) ?? "NA")))
        : null,
      isClipped: style.xpd === false,
    };
  });
}

/** A legend above the panel, for one that the code did not place. */
export function legendAbove(entries: readonly LegendEntry[]): Legend {
  return {
    title: "",
    entries,
    place: "above",
    columnCount: entries.length,
    scale: 1,
    hasBorder: false,
    background: null,
  };
}

function legendOfLevels(factor: IntegerVector, rows: readonly number[], style: MarkerStyle): Legend | null {
  const rowOfLevel = new Map(rows.filter((row) => !factor.isMissing(row)).map((row) => [factor.values[row], row]));
  if (rowOfLevel.size > MAX_SUGGESTED_ENTRIES || rowOfLevel.size === 0) return null;
  return legendAbove(
    [...rowOfLevel]
      .sort(([a], [b]) => a - b)
      .map(([level, row]) => ({
        label: shortened(levelsOf(factor).get(level - 1) ?? "NA"),
        textColour: null,
        swatch: null,
        stroke: null,
        marker: { ...markerAt(style, row), size: 1 },
      })),
  );
}

function lineRows(drawing: Drawing, x: Float64Array, y: Float64Array): number[] {
  const cloud = cloudOf(drawing, x, y);
  if (x.length <= MAX_VERTICES) return placedRows(cloud);
  drawing.notes.add(`A line of ${figure(x.length)} points is thinned: its highs and lows are kept.`);
  return thinLine(cloud);
}

export function drawLine(
  drawing: Drawing,
  x: Float64Array,
  y: Float64Array,
  style: StrokeStyle,
  shape: Line["shape"] = "linear",
  fill: Line["fill"] = null,
): void {
  drawing.add(() => {
    const rows = lineRows(drawing, x, y);
    const isClipped = style.xpd === false;
    return { kind: "line", x: pick(x, rows), y: pick(y, rows), stroke: strokeAt(style, 0), shape, fill, isClipped };
  });
}

function drawSpikes(drawing: Drawing, x: Float64Array, y: Float64Array, style: StrokeStyle): void {
  drawing.add(() => {
    const rows = lineRows(drawing, x, y).filter((row) => row >= 0);
    const foot = drawing.y.isLog ? Math.min(...drawing.y.domain) : 0;
    return {
      kind: "segments",
      x: pick(x, rows),
      y: rows.map(() => foot),
      x2: pick(x, rows),
      y2: pick(y, rows),
      strokes: stylesAt(rows, [style.col, style.lty, style.lwd], (row) => strokeAt(style, row)),
      arrowheads: "none",
      isClipped: style.xpd === false,
    };
  });
}
