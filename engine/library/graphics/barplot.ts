import { describe } from "../../language/describe.ts";
import { invisible } from "../../language/visibility.ts";
import { dimensionLabels, isMatrix, setDimensions } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { isTextOrFactor, levelsOf } from "../../vector/factor.ts";
import { checkInterruptAt } from "../../vector/interrupt.ts";
import { isAtomic } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { Vector } from "../../vector/vector.ts";
import type { Colour } from "../../workspace/protocol/charts.ts";
import { asFactor, withoutUnusedLevels } from "../base/factors/encode.ts";
import { Cells } from "../base/tables/cells.ts";
import { type ArgumentsOf, type Definitions, defineGeneric, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";
import { formulaArgument } from "../stats/models/terms.ts";
import { textOf } from "../text-of.ts";
import { type Drawing, device } from "./device/device.ts";
import { type AxisRequest, figure, namedTicks, openFrame, rangeOn } from "./device/frame.ts";
import {
  always,
  colours,
  FRAME,
  fontScale,
  labels,
  limits,
  logAxes,
  nothingElse,
  STROKE,
  shortened,
  strokeAt,
  TITLES,
} from "./device/style.ts";
import { FORMULA_DATA, formulaData } from "./formula-data.ts";
import { forward, isSet } from "./forwarding.ts";
import { shownEntries } from "./legend.ts";
import { drawBars } from "./marks/bars.ts";
import { legendAbove } from "./marks/series.ts";

const MAX_SERIES = 500;

/** Observable's categorical scheme, where R has shades of grey. */
const SERIES_COLOURS: readonly Colour[] = [
  "#4269D0",
  "#EFB118",
  "#FF725C",
  "#6CC5B0",
  "#3CA951",
  "#FF8AB7",
  "#A463F2",
  "#97BBF5",
  "#9C6B4E",
  "#9498A0",
];

const BARPLOT = {
  height: arg.value,
  width: arg.numbers.or(DoubleVector.of(1), "1"),
  space: arg.numbers.nullable,
  "names.arg": labels.nullable,
  "legend.text": arg.vector.nullable,
  beside: arg.flag.or(false),
  horiz: arg.flag.or(false),
  col: colours.nullable,
  border: colours.nullable,
  ...TITLES,
  xlim: limits,
  ylim: limits,
  log: logAxes,
  axisnames: arg.flag.or(true),
  "cex.names": fontScale.nullable,
  plot: arg.flag.or(true),
  offset: arg.numbers.or(DoubleVector.of(0), "0"),
  add: arg.flag.or(false),
  "args.legend": arg.list.nullable,
  "...": nothingElse,
  lty: STROKE.lty,
  lwd: STROKE.lwd,
  xpd: arg.flagOrNa.or(false),
  ...FRAME,
};

type Given = ArgumentsOf<typeof BARPLOT>;

/** The heights as a matrix with a row for each series, and where its bars stand. */
class Layout {
  readonly heights: Float64Array;
  readonly seriesCount: number;
  readonly groupCount: number;
  readonly isStacked: boolean;
  readonly mids: Float64Array;
  private readonly widths: Float64Array;

  constructor({ height, width, space, beside }: Given) {
    if (!isAtomic(height) || isTextOrFactor(height) || (height.dimensions()?.length ?? 1) > 2) {
      throw new RError(
        `barplot() needs a vector or matrix of numbers, not ${describe(height)}. ` +
          "Try barplot(table(x)) for counts, or barplot(y ~ x, DT) for a table",
      );
    }
    if (height.length === 0 || width.length === 0) throw new RError("barplot() needs at least one bar");
    this.heights = asDouble(height).values;
    [this.seriesCount, this.groupCount] = isMatrix(height) ? (height.dimensions() ?? []) : [1, height.length];
    this.isStacked = isMatrix(height) && !beside;
    this.widths = width.values;
    const isGrouped = isMatrix(height) && beside;
    const gaps = space?.length ? space.values : isGrouped ? [0, 1] : [0.2];
    const gapBefore = (bar: number): number =>
      isGrouped && gaps.length === 2 ? gaps[bar % this.seriesCount === 0 ? 1 : 0] : gaps[bar % gaps.length];
    const meanWidth = width.values.reduce((sum, each) => sum + each) / width.length;
    let end = 0;
    this.mids = new Float64Array(this.isStacked ? this.groupCount : height.length).map((_, bar) => {
      end += gapBefore(bar) * meanWidth + this.widthOf(bar);
      return end - this.widthOf(bar) / 2;
    });
  }

  widthOf(bar: number): number {
    return this.widths[bar % this.widths.length];
  }

  sides(bar: number): [number, number] {
    return [this.mids[bar] - this.widthOf(bar) / 2, this.mids[bar] + this.widthOf(bar) / 2];
  }

  groupMid(group: number): number {
    const size = this.mids.length / this.groupCount;
    return (this.mids[group * size] + this.mids[(group + 1) * size - 1]) / 2;
  }
}

function rangeOfLevels(barCount: number, levels: (bar: number) => readonly number[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let bar = 0; bar < barCount; bar++) {
    checkInterruptAt(bar);
    const [least, most] = rangeOn(false, levels(bar));
    [low, high] = [Math.min(low, least), Math.max(high, most)];
  }
  return [low, high];
}

function draw(layout: Layout, given: Given): void {
  const { heights, seriesCount, groupCount, isStacked, mids } = layout;
  const { height, horiz, offset } = given;
  if (isStacked && seriesCount > MAX_SERIES)
    throw new RError(`barplot() stacks up to ${MAX_SERIES} rows, not ${seriesCount}`);
  const names = given["names.arg"] ?? (isMatrix(height) ? dimensionLabels(height, 1) : height.names());
  const namesBars = names?.length === mids.length;
  if (names?.length && !namesBars && names.length !== groupCount)
    throw new RError(`there are ${groupCount} bars or groups of bars, but \`names.arg\` has ${names.length} names`);
  const [along, up] = horiz ? (["y", "x"] as const) : (["x", "y"] as const);
  const isLog = given.log.includes(up);
  if (given.log.includes(along))
    throw new RError(`these bars stand on the ${along} axis, so only log = "${up}" is possible`);
  if (isLog && heights.some((value) => value <= 0)) throw new RError("bars on a logarithmic axis must all be above 0");
  const floor = isLog ? (given[`${up}lim`]?.[0] ?? rangeOn(true, heights)[0] / 2) : 0;
  const levels = (bar: number): number[] => {
    let level = offset.values[bar % offset.length];
    const pieces = isStacked ? [...heights.subarray(bar * seriesCount, (bar + 1) * seriesCount)] : [heights[bar]];
    // A missing piece leaves the rest of its stack standing.
    return [level + floor, ...pieces.map((piece) => (level += isStacked ? piece || 0 : piece))];
  };
  const range = rangeOfLevels(mids.length, levels);

  const shown = given.axisnames && names?.length ? names : null;
  const standing: AxisRequest = {
    label: "",
    range: [layout.sides(0)[0], layout.sides(mids.length - 1)[1]],
    limits: given[`${along}lim`],
    ticks: namedTicks(shown?.length ?? 0, (k) => (namesBars ? mids[k] : layout.groupMid(k)), shown),
  };
  const rising: AxisRequest = { label: "", range, limits: given[`${up}lim`], isLog, startsAtZero: true };
  const drawing = given.add
    ? device().drawingFor("barplot(add = TRUE)")
    : openFrame("Bar chart", "", horiz ? rising : standing, horiz ? standing : rising, given);
  const { tickLettering } = drawing[along];
  if (given["cex.names"])
    drawing[along] = { ...drawing[along], tickLettering: { ...tickLettering, scale: given["cex.names"] } };

  const fillAt = (k: number): Colour =>
    given.col ? given.col.at(k) : seriesCount > 1 ? SERIES_COLOURS[(k % seriesCount) % SERIES_COLOURS.length] : null;
  const seriesNames = isMatrix(height) ? dimensionLabels(height, 0) : null;
  drawBars(drawing, {
    count: mids.length,
    pieceCount: isStacked ? seriesCount : 1,
    isHorizontal: horiz,
    isClipped: given.xpd === false,
    sides: (bar) => layout.sides(bar),
    levels,
    fill: (bar, piece) => fillAt(isStacked ? piece : bar),
    border: (bar, piece) => strokeAt({ ...given, col: given.border ?? always(null) }, isStacked ? piece : bar),
    tip: (bar, piece) => {
      const cell = isStacked ? bar * seriesCount + piece : bar;
      const name = names?.length
        ? (names.get(namesBars ? bar : Math.floor(cell / seriesCount)) ?? "NA")
        : `Bar ${bar + 1}`;
      const series = seriesNames ? `${shortened(seriesNames.get(cell % seriesCount) ?? "NA")}: ` : "";
      return `${shortened(name)}\n${series}${figure(heights[cell])}`;
    },
  });
  const texts = legendTexts(given["legend.text"], seriesNames ?? height.names());
  if (texts?.length) addLegend(drawing, texts, fillAt, given);
}

function legendTexts(wanted: Vector | null, names: CharacterVector | null): CharacterVector | null {
  if (wanted instanceof LogicalVector) return wanted.get(0) ? names : null;
  return wanted && textOf(wanted);
}

function addLegend(drawing: Drawing, texts: CharacterVector, fillAt: (k: number) => Colour, given: Given): void {
  const shown = shownEntries(drawing, texts);
  const own = given["args.legend"];
  if (own) {
    const fill = CharacterVector.build(shown.length, (k) => fillAt(k) ?? SERIES_COLOURS[0]);
    forward("legend", [], { values: own.items, names: own.nameList() }, { x: "topright", legend: shown, fill });
    return;
  }
  const entries = shown.toStrings().map((label, k) => {
    const swatch = { fill: fillAt(k), border: given.border?.at(k) ?? null };
    return { label: shortened(label), textColour: null, swatch, stroke: null, marker: null };
  });
  drawing.legends.push(legendAbove(entries));
}

export const builtins: Definitions = [
  defineGeneric("barplot", BARPLOT, (given) => {
    const layout = new Layout(given);
    const mids = new DoubleVector(layout.mids);
    if (!layout.isStacked)
      setDimensions(mids, isMatrix(given.height) ? [layout.seriesCount, layout.groupCount] : [mids.length, 1]);
    if (!given.plot) return mids;
    draw(layout, given);
    return invisible(mids);
  }),

  defineMethod("barplot", "formula", { formula: formulaArgument, ...FORMULA_DATA }, ({ formula, ...given }) => {
    const { response, terms, rest } = formulaData(formula, given);
    const seriesCount = response?.value.dimensions()?.[1] ?? 1;
    if (!response || terms.length < 1 || terms.length > (seriesCount > 1 ? 1 : 2))
      throw new RError("the formula in barplot() must be like y ~ x, y ~ series + x or cbind(y1, y2) ~ x");
    const factors = terms.map(({ value }) => withoutUnusedLevels(asFactor(value)));
    const cells = new Cells(factors, response.value.length / seriesCount);
    if (cells.sizes().some((size) => size > 1))
      throw new RError("barplot() needs one row for each bar. Sum up first, as in DT[, .(y = sum(y)), by = x]");
    const rows = new Int32Array(cells.count * seriesCount).fill(-1);
    cells.cellOfRow.forEach((cell, row) => {
      for (let k = 0; cell >= 0 && k < seriesCount; k++)
        rows[cell * seriesCount + k] = row + k * cells.cellOfRow.length;
    });
    const heights = asDouble(response.value).take(rows);
    if (seriesCount === 1) cells.shape(heights, null);
    else setDimensions(heights, [seriesCount, cells.count], [dimensionLabels(response.value, 1), levelsOf(factors[0])]);
    const [along, up] = isSet(rest, "horiz") ? ["ylab", "xlab"] : ["xlab", "ylab"];
    return forward("barplot", [heights], rest, {
      [along]: terms[terms.length - 1].label,
      [up]: seriesCount > 1 ? "" : response.label,
    });
  }),
];
