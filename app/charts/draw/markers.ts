import type { Marker } from "../../../engine/workspace/protocol.ts";
import { paint, type Theme } from "./theme.ts";

/** Corners of a closed shape, or the ends of strokes, on a circle of radius 1. */
type Outline = readonly (readonly number[])[];

const SQUARE = [[-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9]];
const DIAMOND = [[0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0]];
const UP = [[0, -1.3, 1.15, 0.7, -1.15, 0.7]];
const DOWN = [[0, 1.3, 1.15, -0.7, -1.15, -0.7]];
const PLUS = [
  [-1.2, 0, 1.2, 0],
  [0, -1.2, 0, 1.2],
];
const CROSS = [
  [-0.9, -0.9, 0.9, 0.9],
  [-0.9, 0.9, 0.9, -0.9],
];
const CIRCLE = [[]];

/** By `pch`. Those up to 14 are drawn in outline, up to 20 solid, and the rest are filled with `bg`. */
const SHAPES: readonly Outline[] = [
  [SQUARE],
  [CIRCLE],
  [UP],
  [PLUS],
  [CROSS],
  [DIAMOND],
  [DOWN],
  [SQUARE, CROSS],
  [PLUS, CROSS],
  [DIAMOND, PLUS],
  [CIRCLE, PLUS],
  [UP, DOWN],
  [SQUARE, PLUS],
  [CIRCLE, CROSS],
  [SQUARE, UP],
  [SQUARE],
  [CIRCLE],
  [UP],
  [DIAMOND],
  [CIRCLE],
  [CIRCLE],
  [CIRCLE],
  [SQUARE],
  [DIAMOND],
  [UP],
  [DOWN],
].map((parts) => parts.flat());

/** How a marker is drawn. */
export interface Look {
  /** A character, in place of a shape. */
  readonly text: string | null;
  readonly isCircle: boolean;
  readonly radius: number;
  readonly fill: string;
  readonly stroke: string;
  readonly width: number;
  /** The path of the shape, from its centre. */
  readonly path: string;
}

export function lookOf(
  { symbol, colour, fill, size, width }: Marker,
  radius: number,
  fallback: string,
  theme: Theme,
): Look {
  const own = paint(colour, fallback, theme);
  const pch = typeof symbol === "number" ? symbol : 16;
  const reach = Number((size * (symbol === "." ? 0.8 : radius * (pch === 20 ? 0.67 : 1))).toFixed(2));
  const isSolid = pch >= 15 && pch <= 20;
  const path = SHAPES[pch].map((corners) => {
    if (corners.length === 0)
      return `m${-reach},0a${reach},${reach} 0 1 0 ${2 * reach},0a${reach},${reach} 0 1 0 ${-2 * reach},0zm${reach},0`;
    const steps = corners.map((value, k) => ((value - (corners[k - 2] ?? 0)) * reach).toFixed(2));
    return `m${steps.join(" ")}zm${-steps[0]},${-steps[1]}`;
  });
  return {
    text: typeof symbol === "string" && symbol !== "." ? symbol : null,
    isCircle: SHAPES[pch].length === 1 && SHAPES[pch][0].length === 0,
    radius: reach,
    fill: isSolid ? own : pch > 20 ? paint(fill, "none", theme) : "none",
    stroke: isSolid ? "none" : own,
    width: 1.2 * width,
    path: path.join(""),
  };
}
