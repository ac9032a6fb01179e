import { callBuiltin } from "../../language/call.ts";
import { invisible } from "../../language/visibility.ts";
import { dimensionLabels, isMatrix, setDimensions } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError, unsupported } from "../../vector/errors.ts";
import { ListVector } from "../../vector/list.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { CROSSING } from "../base/factors/interaction.ts";
import { splittingFactor } from "../base/tables/split.ts";
import { type ArgumentsOf, type Definitions, defineGeneric, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";
import { formulaArgument } from "../stats/models/terms.ts";
import { type Drawing, device } from "./device/device.ts";
import {
  type AxisRequest,
  figure,
  namedTicks,
  openFrame,
  positionsOf,
  positionText,
  rangeOn,
  unitOf,
} from "./device/frame.ts";
import {
  always,
  colours,
  FRAME,
  labels,
  limits,
  logAxes,
  MARKER,
  shortened,
  sizes,
  strokeAt,
  symbols,
  TITLES,
  type Varying,
} from "./device/style.ts";
import { FORMULA_DATA, formulaData } from "./formula-data.ts";
import { forward, isSet } from "./forwarding.ts";
import { drawPoints } from "./marks/series.ts";

const MAX_BOXES = 500;
const STATISTICS = ["Lower whisker", "Lower hinge", "Median", "Upper hinge", "Upper whisker"];

const BOXPLOT = {
  x: arg.value,
  "...": arg.dots,
  range: arg.number.or(1.5),
  width: arg.numbers.nullable,
  varwidth: arg.flag.or(false),
  notch: arg.flag.only(false),
  outline: arg.flag.or(true),
  names: labels.nullable,
  plot: arg.flag.or(true),
  border: colours.nullable,
  log: logAxes,
  horizontal: arg.flag.or(false),
  add: arg.flag.or(false),
  at: arg.numbers.nullable,
  boxwex: arg.number.or(0.8),
  outcol: colours.nullable,
  outpch: symbols.nullable,
  outcex: sizes.nullable,
  ...MARKER,
  col: colours.nullable,
  ...TITLES,
  xlim: limits,
  ylim: limits,
  ...FRAME,
};

type Given = ArgumentsOf<typeof BOXPLOT>;

interface Box {
  readonly stats: Float64Array;
  readonly count: number;
  readonly out: Float64Array;
}

function samplesOf({ x, "...": { values, names } }: Given): {
  samples: readonly RValue[];
  names: CharacterVector | null;
} {
  const unknown = names?.find((name) => name !== "");
  if (unknown) throw unsupported(`the argument \`${unknown}\` of boxplot()`);
  if (values.length > 0 && (x instanceof ListVector || isMatrix(x)))
    throw new RError("boxplot() takes one list, table or matrix, or else several vectors");
  if (x instanceof ListVector) return { samples: x.items, names: x.names() };
  if (!isMatrix(x)) return { samples: [x, ...values], names: null };
  const [rowCount, length] = x.dimensions() ?? [];
  const samples = Array.from({ length }, (_, k) => (x as Vector).slice(k * rowCount, (k + 1) * rowCount));
  return { samples, names: dimensionLabels(x, 1) };
}

/** `kind` is a vector with the class of the data. */
function draw(all: readonly Box[], names: CharacterVector, isNamed: boolean, kind: RValue, given: Given): void {
  const { horizontal, outline, at, width } = given;
  for (const [name, each] of [["at", at] as const, ["width", width] as const])
    if (each && each.length !== all.length)
      throw new RError(`\`${name}\` in boxplot() needs a value for each of the ${all.length} boxes`);
  const boxes = all.slice(0, MAX_BOXES);
  const places = boxes.map((_, k) => at?.values[k] ?? k + 1);
  const weights = boxes.map(({ count }, k) => width?.values[k] ?? (given.varwidth ? Math.sqrt(count) : 1));
  const widest = Math.max(...weights) / (given.boxwex * (boxes.length === 1 ? 0.5 : 1));
  const isLog = given.log.includes(horizontal ? "x" : "y") || given.log === "y";

  // As in R, `ylim` is for the values and `xlim` for the boxes, whichever way they lie.
  const standing: AxisRequest = {
    label: "",
    range: [Math.min(...places) - 0.5, Math.max(...places) + 0.5],
    limits: given.xlim,
    ticks: namedTicks(boxes.length, (k) => places[k], isNamed ? names : null),
  };
  const range = rangeOn(isLog, ...boxes.flatMap(({ stats, out }) => (outline ? [stats, out] : [stats])));
  const rising: AxisRequest = { label: "", range, limits: given.ylim, isLog, unit: unitOf(kind) };
  const drawing = given.add
    ? device().drawingFor("boxplot(add = TRUE)")
    : openFrame("Box plot", "", horizontal ? rising : standing, horizontal ? standing : rising, given);
  if (boxes.length < all.length) drawing.notes.add(`The first ${MAX_BOXES} of ${figure(all.length)} boxes are shown.`);

  const drawn = boxes.flatMap(({ count }, k) => (count > 0 ? [k] : []));
  const border = given.border ?? always(null);
  const isClipped = given.xpd === false;
  const floor = isLog ? Math.min(...drawing[horizontal ? "x" : "y"].domain) : -Infinity;
  /** From one statistic to another, across this share of each box's width. */
  const spans = (from: number, to: number, share: number) => {
    const [start, end] = [-1, 1].map((side) => drawn.map((k) => places[k] + (side * share * weights[k]) / widest / 2));
    const [foot, top] = [from, to].map((statistic) => drawn.map((k) => Math.max(floor, boxes[k].stats[statistic])));
    return horizontal ? { x: foot, x2: top, y: start, y2: end } : { x: start, x2: end, y: foot, y2: top };
  };
  const strokes = (weight: number) =>
    drawn.map((k) => strokeAt({ ...given, col: border, lwd: always(given.lwd.at(k) * weight) }, k));
  const rule = (from: number, to: number, share: number, weight = boxes.length > 100 ? 0 : 0.7): void =>
    drawing.add(() => ({
      kind: "segments",
      ...spans(from, to, share),
      strokes: strokes(weight),
      arrowheads: "none",
      isClipped,
    }));
  const nameOf = (k: number): string => shortened(names.get(k) ?? "NA");
  const tipOf = (k: number): string => {
    const lines = STATISTICS.map(
      (name, statistic) => `${name}: ${positionText(boxes[k].stats[statistic], kind)}`,
    ).reverse();
    return [...(isNamed ? [nameOf(k)] : []), ...lines, `Count: ${figure(boxes[k].count)}`].join("\n");
  };
  rule(0, 1, 0);
  rule(3, 4, 0);
  if (boxes.length <= 60) for (const end of [0, 4]) rule(end, end, 0.3);
  drawing.add(() => ({
    kind: "rectangles",
    role: "boxes",
    ...spans(1, 3, 1),
    fills: drawn.map((k) => given.col?.at(k) ?? null),
    borders: strokes(1),
    tips: drawn.map(tipOf),
    isHorizontal: horizontal,
    isClipped,
  }));
  rule(2, 2, 1, 1.4);
  if (outline) drawOutliers(drawing, boxes, places, given);
}

function drawOutliers(drawing: Drawing, boxes: readonly Box[], places: readonly number[], given: Given): void {
  const values = new Float64Array(boxes.reduce((sum, { out }) => sum + out.length, 0));
  const owners = new Int32Array(values.length);
  let start = 0;
  for (const [k, { out }] of boxes.entries()) {
    values.set(out, start);
    owners.fill(k, start, start + out.length);
    start += out.length;
  }
  const byBox = <T>(style: Varying<T>): Varying<T> =>
    style.length === 1
      ? style
      : { length: values.length, source: NULL, codes: owners, at: (i) => style.at(owners[i] ?? 0) };
  const across = Float64Array.from(owners, (k) => places[k]);
  const cex = given.outcex ?? given.cex;
  const style = {
    ...given,
    col: byBox(given.outcol ?? given.border ?? always(null)),
    pch: byBox(given.outpch ?? given.pch),
    cex: byBox({ ...cex, at: (k) => 0.8 * cex.at(k) }),
    bg: given.bg && byBox(given.bg),
    lwd: byBox(given.lwd),
  };
  const [x, y] = given.horizontal ? [values, across] : [across, values];
  drawPoints(drawing, x, y, style);
}

export const builtins: Definitions = [
  defineGeneric("boxplot", BOXPLOT, (given) => {
    const { samples, names: own } = samplesOf(given);
    if (samples.length === 0) throw new RError("boxplot() needs at least one group of values");
    const names = given.names ?? own ?? CharacterVector.build(samples.length, (k) => String(k + 1));
    if (names.length !== samples.length)
      throw new RError(`there are ${samples.length} boxes, but ${names.length} \`names\``);
    const summaries = samples.map((sample, k) => {
      const values = new DoubleVector(positionsOf(sample, own ? `\`${own.get(k)}\`` : "the data"));
      const named = values.withAttribute("names", sample.names());
      return callBuiltin("boxplot.stats", [named, DoubleVector.of(given.range)]) as ListVector;
    });
    const parts = (name: string): RValue[] => summaries.map((summary) => summary.field(name) ?? NULL);
    const joined = (name: string): DoubleVector => asDouble(callBuiltin("c", parts(name)));
    const [stats, counts, outliers] = ["stats", "n", "out"].map((name) =>
      parts(name).map((part) => asDouble(part).values),
    );
    const numbers = DoubleVector.build(samples.length, (k) => k + 1);
    const result = ListVector.record({
      stats: setDimensions(joined("stats").withAttributes(null), [5, samples.length]),
      n: joined("n"),
      conf: setDimensions(joined("conf").withAttributes(null), [2, samples.length]),
      out: joined("out"),
      group: callBuiltin("rep", [numbers, DoubleVector.from(outliers.map((out) => out.length))]),
      names: names.bare(),
    });
    if (!given.plot) return result;
    const boxes = samples.map((_, k) => ({ stats: stats[k], count: counts[k][0], out: outliers[k] }));
    draw(boxes, names, samples.length > 1 || (given.names ?? own) !== null, samples[0], given);
    return invisible(result);
  }),

  defineMethod(
    "boxplot",
    "formula",
    { formula: formulaArgument, ...FORMULA_DATA, ...CROSSING },
    ({ formula, ...given }) => {
      const { response, terms, rest } = formulaData(formula, given);
      if (!response || terms.length === 0) throw new RError("the formula in boxplot() must be like y ~ group");
      const by = new ListVector(terms.map(({ value }) => value));
      const groups = splittingFactor(terms.length > 1 ? by : terms[0].value, response.value.length, given);
      const [along, up] = isSet(rest, "horizontal") ? ["ylab", "xlab"] : ["xlab", "ylab"];
      const titles = { [along]: terms.map(({ label }) => label).join(" : "), [up]: response.label };
      return forward("boxplot", [callBuiltin("split", [response.value, groups])], rest, titles);
    },
  ),
];
