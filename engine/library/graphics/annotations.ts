import { callBuiltin } from "../../language/call.ts";
import { invisible } from "../../language/visibility.ts";
import { CharacterVector } from "../../vector/character.ts";
import { RError, warn } from "../../vector/errors.ts";
import { ListVector } from "../../vector/list.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Segments } from "../../workspace/protocol/charts.ts";
import { evenSteps } from "../base/maths/ranges.ts";
import { type Definitions, define, defineGeneric } from "../define.ts";
import { TRANSPARENT } from "../grDevices/colours.ts";
import * as arg from "../parameters.ts";
import { type Drawing, device } from "./device/device.ts";
import { positions, positionsOf, shareOf } from "./device/frame.ts";
import { CLIPPING, colours, labels, MARKER, nothingElse, STROKE, type StrokeStyle, strokeAt } from "./device/style.ts";
import { drawLine, seriesOf } from "./marks/series.ts";
import { drawTexts, sampledRows } from "./marks/texts.ts";

// What is added to a chart by hand: reference lines, shapes and text.

const MAX_SHAPES = 2000;

type Corners = readonly [x: ArrayLike<number>, y: ArrayLike<number>, x2: ArrayLike<number>, y2: ArrayLike<number>];

/** Recycles the corners, and keeps the shapes that have a place on the axes. */
function shapesAt(drawing: Drawing, corners: Corners, noun: string) {
  const count = corners.some(({ length }) => length === 0) ? 0 : Math.max(...corners.map(({ length }) => length));
  const shares = [shareOf(drawing.x), shareOf(drawing.y)];
  const rows = sampledRows(drawing, count, MAX_SHAPES, noun).filter((row) =>
    corners.every((values, k) => Number.isFinite(shares[k % 2](values[row % values.length]))),
  );
  const [x, y, x2, y2] = corners.map((values) => rows.map((row) => values[row % values.length]));
  return { rows, x, y, x2, y2 };
}

function drawSegments(
  drawing: Drawing,
  corners: Corners,
  style: StrokeStyle,
  arrowheads: Segments["arrowheads"] = "none",
): RValue {
  drawing.add(() => {
    const { rows, ...ends } = shapesAt(drawing, corners, "lines");
    return {
      kind: "segments",
      ...ends,
      strokes: rows.map((row) => strokeAt(style, row)),
      arrowheads,
      isClipped: style.xpd === false,
    };
  });
  return invisible(NULL);
}

/** The intercept and the slope, from a model or a pair of numbers. */
function coefficientsOf(source: RValue): ArrayLike<number> {
  const coefficients = source instanceof ListVector ? callBuiltin("coef", [source]) : source;
  const values = positionsOf(coefficients, "the line");
  if (values.length > 2) warn(`abline() uses only the first two of ${values.length} coefficients`);
  if (values.length > 1) return values;
  if (values.length === 0 || coefficients === source)
    throw new RError("abline() needs both `a` and `b`, a model, `h` or `v`");
  return coefficients.nameList()?.[0] === "(Intercept)" ? [values[0], 0] : [0, values[0]];
}

/** On logarithmic axes the line is straight on the page, unless `untf` asks for the line in the data's own units. */
function drawStraight(drawing: Drawing, { 0: a, 1: b }: ArrayLike<number>, untf: boolean, style: StrokeStyle): void {
  const { x, y } = drawing;
  if (!Number.isFinite(a + b)) throw new RError("the intercept and the slope in abline() must be finite");
  const ends = x.domain.map((end) => (x.isLog ? Math.log10(end) : end));
  const steps = evenSteps(ends[0], ends[1], untf ? 100 : 1);
  const across = steps.map((step) => (x.isLog ? 10 ** step : step));
  const up = untf
    ? across.map((at) => a + b * at)
    : steps.map((step) => (y.isLog ? 10 ** (a + b * step) : a + b * step));
  if (untf) drawLine(drawing, across, up, style);
  else drawSegments(drawing, [[across[0]], [up[0]], [across[1]], [up[1]]], style);
}

/** The anchor of a text for each `pos`: below, left, above and right. */
const SIDES = [
  [0.5, 1],
  [1, 0.5],
  [0.5, 0],
  [0, 0.5],
] as const;
const ENDS = { x0: positions, y0: positions, x1: positions.nullable, y1: positions.nullable };
const OUTLINE = {
  col: colours.nullable,
  border: STROKE.col,
  lty: STROKE.lty,
  lwd: STROKE.lwd,
  "...": nothingElse,
  ...CLIPPING,
};

export const builtins: Definitions = [
  define(
    "abline",
    {
      a: arg.value.nullable,
      b: arg.number.nullable,
      h: positions.nullable,
      v: positions.nullable,
      reg: arg.value.nullable,
      coef: arg.value.nullable,
      untf: arg.flag.or(false),
      "...": nothingElse,
      ...STROKE,
    },
    ({ a, b, h, v, reg, coef, untf, ...style }) => {
      const drawing = device().drawingFor("abline()");
      const [[left, right], [bottom, top]] = [drawing.x.domain, drawing.y.domain];
      const source = reg ?? coef ?? a;
      if (source)
        drawStraight(drawing, a && b !== null ? [positionsOf(a, "`a`")[0], b] : coefficientsOf(source), untf, style);
      else if (b !== null) throw new RError("abline() needs the intercept `a` with the slope `b`");
      if (h) drawSegments(drawing, [[left], h, [right], h], style);
      if (v) drawSegments(drawing, [v, [bottom], v, [top]], style);
      return invisible(NULL);
    },
  ),

  define("segments", { ...ENDS, "...": nothingElse, ...STROKE }, ({ x0, y0, x1, y1, ...style }) =>
    drawSegments(device().drawingFor("segments()"), [x0, y0, x1 ?? x0, y1 ?? y0], style),
  ),

  define(
    "arrows",
    { ...ENDS, "...": nothingElse, code: arg.count.or(2), ...STROKE },
    ({ x0, y0, x1, y1, code, ...style }) => {
      const heads = (["none", "start", "end", "both"] as const).at(code);
      if (!heads) throw new RError("`code` in arrows() must be 0, 1, 2 or 3");
      return drawSegments(device().drawingFor("arrows()"), [x0, y0, x1 ?? x0, y1 ?? y0], style, heads);
    },
  ),

  define("rect", { xleft: positions, ybottom: positions, xright: positions, ytop: positions, ...OUTLINE }, (given) => {
    const drawing = device().drawingFor("rect()");
    drawing.add(() => {
      const { rows, ...corners } = shapesAt(
        drawing,
        [given.xleft, given.ybottom, given.xright, given.ytop],
        "rectangles",
      );
      const fills = rows.map((row) => given.col?.at(row) ?? TRANSPARENT);
      const borders = rows.map((row) => strokeAt({ ...given, col: given.border }, row));
      const isClipped = given.xpd === false;
      return {
        kind: "rectangles",
        role: "plain",
        ...corners,
        fills,
        borders,
        tips: null,
        isHorizontal: false,
        isClipped,
      };
    });
    return invisible(NULL);
  }),

  define("polygon", { x: arg.lazy, y: arg.lazy.optional, ...OUTLINE }, (given) => {
    const { x, y } = seriesOf(given.x, given.y);
    const style = { ...given, col: given.border };
    drawLine(device().drawingFor("polygon()"), x.values, y.values, style, "linear-closed", given.col?.at(0));
    return invisible(NULL);
  }),

  defineGeneric(
    "text",
    {
      x: arg.lazy,
      y: arg.lazy.optional,
      labels: labels.nullable,
      adj: arg.numbers.nullable,
      pos: arg.integers.nullable,
      offset: arg.number.or(0.5),
      "...": nothingElse,
      cex: MARKER.cex,
      col: MARKER.col,
      font: arg.count.or(1),
      srt: arg.number.or(0),
      xpd: arg.flagOrNa.or(true),
    },
    ({ adj, pos, cex, col, font, ...given }) => {
      const drawing = device().drawingFor("text()");
      const second = given.y?.force();
      const isLabels = !given.labels && second instanceof CharacterVector;
      const texts = isLabels ? second : given.labels;
      const { x, y } = seriesOf(given.x, isLabels ? undefined : given.y, true);
      const textAt = (row: number) =>
        texts ? (texts.length > 0 ? texts.get(row % texts.length) : null) : String(row + 1);
      const style = { cex, col, font, degrees: given.srt, isClipped: given.xpd === false };
      if (!pos?.length)
        drawTexts(drawing, x.values, y.values, textAt, {
          ...style,
          anchor: [adj?.values[0] ?? 0.5, adj?.values[1] ?? 0.5],
        });
      for (const side of new Set(pos?.values)) {
        if (!(side >= 1 && side <= 4)) throw new RError("`pos` in text() must be 1, 2, 3 or 4");
        const onSide = (row: number) => (pos?.values[row % pos.length] === side ? textAt(row) : null);
        drawTexts(drawing, x.values, y.values, onSide, { ...style, anchor: SIDES[side - 1], offset: given.offset });
      }
      return invisible(NULL);
    },
  ),
];
