import * as Plot from "@observablehq/plot";
import type { Axis, Layer, Panel } from "../../../engine/workspace/protocol.ts";
import { recycled } from "./layers.ts";
import { FONT_SIZE } from "./svg.ts";
import type { Theme } from "./theme.ts";
import { valueText } from "./ticks.ts";

interface Target {
  readonly x: number;
  readonly y: number;
  readonly layer: Layer;
  readonly row: number;
}

function targetsOf(layer: Layer, { x: across, y: up, layers }: Panel): Target[] {
  const middle = (from: number, to: number, { isLog, domain }: Axis): number => {
    const [start, end] = [from, to].map((at) => Math.min(Math.max(at, Math.min(...domain)), Math.max(...domain)));
    return isLog ? Math.sqrt(start * end) : (start + end) / 2;
  };
  if (layer.kind === "rectangles")
    return (layer.tips ?? []).map((_, row) => ({
      x: middle(layer.x[row], layer.x2[row], across),
      y: middle(layer.y[row], layer.y2[row], up),
      layer,
      row,
    }));
  if (layer.kind === "points" || layer.kind === "line")
    return layer.x.map((x, row) => ({ x, y: layer.y[row], layer, row }));
  // Spikes are data, and other segments only guides.
  const isSpikes =
    layer.kind === "segments" && layer === layers[0] && !layers.some(({ kind }) => kind === "rectangles");
  return isSpikes ? layer.x2.map((x, row) => ({ x, y: layer.y2[row], layer, row })) : [];
}

function tipText({ x, y, layer, row }: Target, panel: Panel): string {
  if (layer.kind === "rectangles") return layer.tips?.[row] ?? "";
  const line = ({ label, ticks, unit }: Axis, fallback: string, value: number): string =>
    `${label.length > 0 && label.length <= 40 ? label : fallback}: ${ticks?.find(({ at }) => at === value)?.label ?? valueText(value, unit)}`;
  const lines = [line(panel.x, "x", x), line(panel.y, "y", y)];
  if (layer.kind !== "points") return lines.join("\n");
  const count = layer.counts?.[row] ?? 1;
  if (layer.names) lines.unshift(recycled(layer.names, row));
  if (count > 1) lines.push(`${count.toLocaleString("en")} points near here`);
  return lines.join("\n");
}

/** One tooltip for the whole panel. Its text is made only for the mark under the pointer. */
export function tipMarks(panel: Panel, theme: Theme, width: number): Plot.Markish {
  const isInside = (value: number, { domain }: Axis): boolean => (value - domain[0]) * (value - domain[1]) <= 0;
  const targets = panel.layers
    .flatMap((layer) => targetsOf(layer, panel))
    .filter(({ x, y }) => isInside(x, panel.x) && isInside(y, panel.y));
  const bars = panel.layers.find((layer) => layer.kind === "rectangles" && layer.tips !== null) as
    | Extract<Layer, { kind: "rectangles" }>
    | undefined;
  const isLoneLine = new Set(targets.map(({ layer }) => layer)).size === 1 && targets[0].layer.kind !== "points";
  const pointer = bars?.isHorizontal ? Plot.pointerY : bars || isLoneLine ? Plot.pointerX : Plot.pointer;
  // Plot takes typed arrays as they are, and copies anything else several times over.
  const [x, y] = [new Float64Array(targets.map(({ x }) => x)), new Float64Array(targets.map(({ y }) => y))];
  const place = { x, y, maxRadius: bars ? Math.max(40, width / bars.x.length / 2) : 40 };
  return [
    bars ? null : Plot.dot(targets, pointer({ ...place, r: 5, stroke: theme.ink, strokeWidth: 1.5 })),
    Plot.tip(
      targets,
      pointer({
        ...place,
        title: x.map((_, i) => i),
        format: { title: (i: number) => tipText(targets[i], panel) },
        fill: theme.background,
        stroke: theme.rule,
        fontSize: FONT_SIZE,
        lineHeight: 1.3,
        lineWidth: Math.min(32, width / FONT_SIZE / 1.6),
      }),
    ),
  ];
}
