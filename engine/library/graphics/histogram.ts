import { countBelow } from "../../kernel/sorting/search.ts";
import { describe } from "../../language/describe.ts";
import { invisible } from "../../language/visibility.ts";
import { keepKind, setClass } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError, warn } from "../../vector/errors.ts";
import { isTextOrFactor } from "../../vector/factor.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { checkInterruptAt } from "../../vector/interrupt.ts";
import { isAtomic, ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { allocate } from "../../vector/memory.ts";
import { NULL } from "../../vector/value.ts";
import { compact, isMoment } from "../base/time/kinds.ts";
import { type ArgumentsOf, type Definitions, defineGeneric, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";
import { device } from "./device/device.ts";
import { codeLabel, figure, openFrame, positionText, rangeOn, unitOf } from "./device/frame.ts";
import { always, colours, FRAME, limits, nothingElse, STROKE, strokeAt, TITLES } from "./device/style.ts";
import { breaksFor } from "./histogram-breaks.ts";
import { drawBars } from "./marks/bars.ts";
import { drawTexts } from "./marks/texts.ts";

const LOOK = {
  col: colours.nullable,
  border: colours.nullable,
  ...TITLES,
  xlim: limits,
  ylim: limits,
  labels: arg.atomic.nullable,
  add: arg.flag.or(false),
  "...": nothingElse,
  lty: STROKE.lty,
  lwd: STROKE.lwd,
  xpd: STROKE.xpd,
  ...FRAME,
};

function finiteValues(values: Float64Array): Float64Array {
  const finite = allocate(Float64Array, values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) if (Number.isFinite(values[i])) finite[count++] = values[i];
  return finite.subarray(0, count);
}

function countBetween(values: Float64Array, edges: Float64Array): Int32Array {
  const counts = new Int32Array(edges.length - 1);
  const [first, last] = [edges[0], edges[counts.length]];
  const binsPerUnit = counts.length / (last - first);
  for (let i = 0; i < values.length; i++) {
    checkInterruptAt(i);
    const value = values[i];
    if (value < first || value > last) throw new RError("`breaks` in hist() must span all the values");
    // The guess is right for even bins, which spares the search.
    const guess = Math.floor((value - first) * binsPerUnit);
    const isRight = value >= edges[guess] && value < edges[guess + 1];
    counts[isRight ? guess : countBelow(edges, value, true, counts.length) - 1]++;
  }
  return counts;
}

function fillBins(values: Float64Array, breaks: Float64Array, right: boolean, closesBothEnds: boolean) {
  const widths = breaks.slice(1).map((end, k) => end - breaks[k]);
  // A value that misses a break only by rounding counts as on it.
  const narrowest = rangeOn(true, widths)[0];
  const fuzz = 1e-7 * (narrowest < Infinity ? narrowest : 1);
  const outerEnd = closesBothEnds ? (right ? 0 : widths.length) : -1;
  const edges = breaks.map((edge, k) => edge + (right === (k === outerEnd) ? -fuzz : fuzz));
  const counts = countBetween(values, edges);
  return {
    breaks: new DoubleVector(breaks),
    counts: new IntegerVector(counts),
    density: new DoubleVector(widths.map((width, k) => counts[k] / (values.length * width))),
    mids: new DoubleVector(widths.map((_, k) => (breaks[k] + breaks[k + 1]) / 2)),
    isEven: widths.every((width) => Math.abs(width - widths[0]) <= fuzz),
  };
}

/** `kind` is a vector with the class of the data. */
function drawHistogram(
  histogram: ListVector,
  freq: boolean | null,
  look: ArgumentsOf<typeof LOOK>,
  kind = NULL,
  right = true,
): void {
  const [breaks, counts, density, mids, [isEven]] = ["breaks", "counts", "density", "mids", "equidist"].map(
    (name) => asDouble(histogram.field(name) ?? NULL).values,
  );
  const showsCounts = freq ?? isEven === 1;
  if (showsCounts && isEven !== 1) warn("the bins differ in width, so counts mislead: freq = FALSE draws densities");
  const heights = showsCounts ? counts : density;
  const name = textOf(histogram.field("xname") ?? NULL).toStrings()[0] ?? "";
  const unit = unitOf(kind);
  const [, top] = rangeOn(false, heights);
  const hasLabels = look.labels !== null && !(look.labels instanceof LogicalVector && look.labels.get(0) !== true);
  const drawing = look.add
    ? device().drawingFor("hist(add = TRUE)")
    : openFrame(
        "Histogram",
        `Histogram of ${name}`,
        { label: name, unit, range: rangeOn(false, breaks), limits: look.xlim, hasGrid: false },
        { label: showsCounts ? "Frequency" : "Density", range: [0, top], limits: look.ylim, startsAtZero: true },
        look,
      );
  drawBars(drawing, {
    count: heights.length,
    pieceCount: 1,
    isHorizontal: false,
    isClipped: look.xpd === false,
    sides: (bin) => [breaks[bin], breaks[bin + 1]],
    levels: (bin) => [0, heights[bin]],
    fill: (bin) => look.col?.at(bin) ?? null,
    border: (bin) => strokeAt({ ...look, col: look.border ?? always(null) }, bin),
    tip: (bin) => {
      const [from, to] = [positionText(breaks[bin], kind), positionText(breaks[bin + 1], kind)];
      const span = !right ? `${from} to under ${to}` : bin === 0 ? `${from} to ${to}` : `over ${from} to ${to}`;
      return `${name}: ${span}\nCount: ${figure(counts[bin])}${showsCounts ? "" : `\nDensity: ${figure(density[bin])}`}`;
    },
  });
  if (!hasLabels) return;
  const own = look.labels instanceof LogicalVector ? null : textOf(look.labels ?? NULL);
  const textAt = (bin: number) => (own ? own.get(bin % own.length) : figure(Number(heights[bin].toFixed(3))));
  drawTexts(drawing, mids, heights, textAt, { anchor: [0.5, 0], offset: 0.4, isClipped: false });
}

export const builtins: Definitions = [
  defineGeneric(
    "hist",
    {
      x: arg.lazy,
      breaks: arg.value.optional,
      freq: arg.flag.nullable,
      probability: arg.flag.nullable,
      "include.lowest": arg.flag.or(true),
      right: arg.flag.or(undefined, "TRUE"),
      plot: arg.flag.or(true),
      nclass: arg.value.optional,
      "start.on.monday": arg.flag.or(true),
      ...LOOK,
    },
    (given) => {
      const data = compact(given.x.force());
      if (!isAtomic(data) || isTextOrFactor(data) || data instanceof LogicalVector)
        throw new RError(
          `hist() needs numbers, dates or times, not ${describe(data)}. barplot(table(x)) counts categories`,
        );
      const values = finiteValues(asDouble(data).values);
      if (values.length === 0) throw new RError("hist() needs at least one finite value");
      const sample = new DoubleVector(values);
      const wanted = given.breaks ?? given.nclass;
      // R closes calendar bins on the right, which files midnight under the day before. Without `breaks` it has no
      // answer to follow, so those bins are closed on the left.
      const right = given.right ?? !(isMoment(data) && !wanted);
      const breaks = breaksFor(isMoment(data) ? keepKind(sample, data) : sample, wanted, { ...given, right });
      const { isEven, ...bins } = fillBins(values, breaks, right, given["include.lowest"]);
      const labels = {
        xname: CharacterVector.of(codeLabel(given.x)),
        equidist: LogicalVector.of(isEven || isMoment(data)),
      };
      const histogram = setClass(ListVector.record({ ...bins, ...labels }), "histogram");
      if (!given.plot) return isMoment(data) ? invisible(histogram) : histogram;
      const freq =
        given.freq ?? (given.probability === null ? (isMoment(data) && wanted ? false : null) : !given.probability);
      drawHistogram(histogram, freq, given, data, right);
      return invisible(histogram);
    },
  ),

  ...["plot", "lines"].map((name) =>
    defineMethod(name, "histogram", { x: arg.list, freq: arg.flag.nullable, ...LOOK }, ({ x, freq, ...look }) => {
      drawHistogram(x, freq, { ...look, add: look.add || name === "lines" });
      return invisible(NULL);
    }),
  ),
];
