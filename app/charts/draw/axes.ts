import * as Plot from "@observablehq/plot";
import type { Axis } from "../../../engine/workspace/protocol.ts";
import { lettered } from "./lettering.ts";
import { FONT_SIZE, fitted, textWidth, wrapped } from "./svg.ts";
import { paint, type Theme } from "./theme.ts";
import { type LabelledTick, ticksOf } from "./ticks.ts";

const TICK_ROOM = 9;
const LINE_HEIGHT = 1.25;

/** Ticks that fit an axis without touching, and the room that their labels take beside it. */
export interface Ruler {
  readonly ticks: readonly LabelledTick[];
  readonly degrees: number;
  readonly size: number;
  readonly depth: number;
}

/** Keeps every n-th tick, so that neighbours are `room` pixels apart. */
function spaced(ticks: readonly LabelledTick[], gap: number, room: number): LabelledTick[] {
  const stride = Math.max(1, Math.ceil(room / gap));
  return ticks.filter((_, k) => k % stride === 0);
}

function gapOf(ticks: readonly LabelledTick[], { domain, isLog }: Axis, length: number): number {
  if (ticks.length < 2) return length;
  const span = (from: number, to: number): number => Math.abs(isLog ? Math.log(to / from) : to - from);
  const places = ticks.map(({ at }) => at);
  return (length * span(Math.min(...places), Math.max(...places))) / span(...domain) / (ticks.length - 1) || length;
}

function widest(ticks: readonly LabelledTick[], size: number): number {
  return Math.max(0, ...ticks.flatMap(({ label }) => label.split("\n").map((line) => textWidth(line, size))));
}

const cutTo = (ticks: readonly LabelledTick[], width: number, size: number): LabelledTick[] =>
  ticks.map(({ at, label }) => ({ at, label: fitted(label, width, size) }));

/** Names lie flat if they fit, on up to three lines. If not they slant, and of very many only some are written. */
export function rulerBelow(axis: Axis, length: number, maxDepth: number): Ruler {
  const size = FONT_SIZE * axis.tickLettering.scale;
  const line = size * LINE_HEIGHT;
  const all = ticksOf(axis, Math.max(3, length / 85));
  if (!axis.isShown || all.length === 0) return { ticks: all, degrees: 0, size, depth: 4 };
  const gap = gapOf(all, axis, length);
  const flat = (ticks: readonly LabelledTick[]): Ruler => {
    const lineCount = Math.max(...ticks.map(({ label }) => label.split("\n").length));
    return { ticks, degrees: 0, size, depth: TICK_ROOM + lineCount * line };
  };
  const few = spaced(all, gap, line);
  const width = widest(few, size);
  const isShort = width < 3 * size;
  if (axis.isTurned !== true) {
    // A reader can fill in the numbers that are left out, but not the names.
    const canSkip = !axis.ticks || (isShort && few.every(({ label }) => !Number.isNaN(Number(label))));
    if (width + 6 <= gap || canSkip) return flat(spaced(all, gap, width + 6));
    const broken = few.map(({ at, label }) => ({ at, label: wrapped(label, gap - 6, size).join("\n") }));
    if (gap > 4 * size && broken.every(({ label }) => !label.includes("…"))) return flat(broken);
    if (axis.isTurned === false) return flat(cutTo(spaced(all, gap, 7 * size), Math.max(gap, 7 * size) - 6, size));
  }
  // Upright labels need less room, which is worth it if then all of them fit.
  const isUpright = axis.isTurned || isShort || (gap >= size && gap < size * Math.SQRT2);
  const [degrees, slope] = isUpright ? [-90, 1] : [-45, Math.SQRT1_2];
  const ticks = cutTo(spaced(all, gap, (isUpright ? 0.9 * size : size) / slope), maxDepth / slope, size);
  return { ticks, degrees, size, depth: TICK_ROOM + widest(ticks, size) * slope + size / 2 };
}

export function rulerBeside(axis: Axis, length: number, maxDepth: number): Ruler {
  const size = FONT_SIZE * axis.tickLettering.scale;
  const all = ticksOf(axis, Math.max(3, length / 50));
  if (!axis.isShown) return { ticks: all, degrees: 0, size, depth: 0 };
  const gap = gapOf(all, axis, length);
  const ticks = cutTo(spaced(all, gap, size * 1.15), maxDepth, size);
  const width = widest(ticks, size);
  if (!axis.isTurned) return { ticks, degrees: 0, size, depth: TICK_ROOM + width };
  return { ticks: spaced(cutTo(all, maxDepth, size), gap, width + 6), degrees: -90, size, depth: TICK_ROOM + size };
}

export function axisMarks(side: "x" | "y", axis: Axis, { ticks, degrees, size }: Ruler, theme: Theme): Plot.Markish[] {
  const places = ticks.map(({ at }) => at);
  const labels = new Map(ticks.map(({ at, label }) => [at, label]));
  const { grid } = axis;
  const gridStyle =
    grid === "faint" || grid === null
      ? { stroke: theme.faint }
      : {
          stroke: paint(grid.colour, theme.rule, theme),
          strokeWidth: grid.width,
          strokeDasharray: grid.dashes.join(" ") || undefined,
        };
  const { weight, fill, isItalic } = lettered(
    { size: FONT_SIZE, weight: 400, fill: theme.muted },
    axis.tickLettering,
    theme,
  );
  const isUpright = side === "y" && degrees !== 0;
  const drawGrid: (places: number[], options: Plot.GridXOptions & Plot.GridYOptions) => Plot.Markish =
    side === "x" ? Plot.gridX : Plot.gridY;
  const drawAxis: (places: number[], options: Plot.AxisXOptions & Plot.AxisYOptions) => Plot.Markish =
    side === "x" ? Plot.axisX : Plot.axisY;
  return [
    grid && drawGrid(places, { ...gridStyle, strokeOpacity: 1 }),
    axis.isShown &&
      drawAxis(places, {
        label: null,
        tickFormat: (at: number) => labels.get(at) ?? "",
        tickSize: side === "x" && !axis.ticks ? 4 : 0,
        tickPadding: isUpright ? 14 : side === "x" && !axis.ticks ? 4 : 7,
        tickRotate: degrees,
        ...(isUpright && { textAnchor: "middle" }),
        fontSize: size,
        fontVariant: axis.ticks ? "normal" : "tabular-nums",
        lineHeight: LINE_HEIGHT,
        stroke: theme.rule,
        fill,
        fontWeight: weight,
        fontStyle: isItalic ? "italic" : undefined,
      }),
  ].map((mark) => mark || null);
}
