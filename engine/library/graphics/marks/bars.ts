import type { Colour, Rectangles, Stroke } from "../../../workspace/protocol/charts.ts";
import type { Drawing } from "../device/device.ts";
import { figure } from "../device/frame.ts";
import { longestOfRuns } from "./thinning.ts";

const MAX_BARS = 1500;

/** Bars side by side, each a stack of one or more pieces. */
export interface Bars {
  readonly count: number;
  readonly pieceCount: number;
  readonly isHorizontal: boolean;
  readonly isClipped: boolean;
  /** Where a bar starts and ends along the axis that it stands on. */
  sides(bar: number): readonly [number, number];
  /** The foot of the first piece, and then the top of each. */
  levels(bar: number): readonly number[];
  fill(bar: number, piece: number): Colour;
  border(bar: number, piece: number): Stroke;
  tip(bar: number, piece: number): string;
}

export function drawBars(drawing: Drawing, bars: Bars): void {
  drawing.add((): Rectangles => {
    const { count, pieceCount, isHorizontal, isClipped } = bars;
    const reach = (bar: number): number =>
      bars.levels(bar).reduce((most, level) => Math.max(most, Math.abs(level) || 0), 0);
    const runs = longestOfRuns(count, Math.max(1, Math.floor(MAX_BARS / pieceCount)), reach);
    if (runs.length < count)
      drawing.notes.add(
        `${figure(count)} bars thinned to ${figure(runs.length)}: each is the longest of its neighbours.`,
      );
    const pieces = runs
      .flatMap(({ first, last, longest: bar }) => {
        const [start, end, levels] = [bars.sides(first)[0], bars.sides(last)[1], bars.levels(bar)];
        return levels.slice(1).map((top, piece) => ({ bar, piece, start, end, foot: levels[piece], top }));
      })
      .filter(({ foot, top }) => Number.isFinite(top - foot));
    const [start, end, foot, top] = (["start", "end", "foot", "top"] as const).map((key) =>
      pieces.map((each) => each[key]),
    );
    return {
      kind: "rectangles",
      role: "bars",
      ...(isHorizontal ? { x: foot, x2: top, y: start, y2: end } : { x: start, x2: end, y: foot, y2: top }),
      fills: pieces.map(({ bar, piece }) => bars.fill(bar, piece)),
      borders: pieces.map(({ bar, piece }) => bars.border(bar, piece)),
      tips: pieces.map(({ bar, piece }) => bars.tip(bar, piece)),
      isHorizontal,
      isClipped,
    };
  });
}
