import type { Legend, LegendEntry } from "../../../engine/workspace/protocol.ts";
import { dashArray, lineWidth, type Palette } from "./layers.ts";
import { lookOf } from "./markers.ts";
import { element, FONT_SIZE, fitted, textWidth } from "./svg.ts";
import { paint } from "./theme.ts";

export interface Block {
  readonly node: SVGGElement;
  readonly width: number;
  readonly height: number;
}

const GAP = 14;

function keyOf({ swatch, stroke, marker }: LegendEntry, width: number, { theme, defaults }: Palette): SVGElement[] {
  const parts: SVGElement[] = [];
  if (swatch) {
    const colours = {
      fill: paint(swatch.fill, defaults.rectangles, theme),
      stroke: paint(swatch.border, "none", theme),
    };
    parts.push(element("rect", { x: width / 2 - 5.5, y: -5.5, width: 11, height: 11, rx: 2, ...colours }));
  }
  if (stroke) {
    const style = { "stroke-width": lineWidth(stroke), "stroke-dasharray": dashArray(stroke) ?? null };
    parts.push(element("line", { x2: width, stroke: paint(stroke.colour, defaults.line, theme), ...style }));
  }
  if (marker) {
    const { text, path, fill, stroke, width: edge } = lookOf(marker, 3.8, defaults.points, theme);
    parts.push(
      text === null
        ? element("path", { d: `M${width / 2},0${path}`, fill, stroke, "stroke-width": edge })
        : element("text", { x: width / 2, dy: "0.35em", "text-anchor": "middle", fill }, text),
    );
  }
  return parts;
}

/** Lays a legend out from its top left corner: in columns inside a panel, or flowing like text above it. */
export function legendBlock(legend: Legend, maxWidth: number, palette: Palette): Block {
  const { theme } = palette;
  const { entries, title } = legend;
  const isAbove = legend.place === "above";
  const size = FONT_SIZE * legend.scale;
  const [line, padding] = [size * 1.55, isAbove ? 0 : 8];
  const keyWidth = entries.some(({ stroke }) => stroke) ? 22 : 11;
  const room = maxWidth - 2 * padding;
  const labels = entries.map(({ label }) => fitted(label, Math.min(260, room - keyWidth - 6), size));
  const widths = labels.map((label) => keyWidth + 6 + textWidth(label, size) + GAP);
  const columnWidth = Math.max(...widths);
  const rowCount = Math.ceil(
    entries.length / Math.max(1, Math.min(legend.columnCount, Math.floor((room + GAP) / columnWidth))),
  );
  const heading = fitted(title, room, size, 600);
  let [x, row, width, lastRow] = [0, 0, textWidth(heading, size, 600), 0];
  const middleOf = (own: number): number => padding / 2 + (own + Number(title !== "") + 0.5) * line;
  const nodes = entries.map((entry, k) => {
    if (!isAbove) [x, row] = [Math.floor(k / rowCount) * columnWidth, k % rowCount];
    else if (x > 0 && x + widths[k] - GAP > room) [x, row] = [0, row + 1];
    const text = element(
      "text",
      { x: keyWidth + 6, dy: "0.35em", fill: paint(entry.textColour, theme.ink, theme) },
      labels[k],
    );
    const node = element(
      "g",
      { transform: `translate(${padding + x},${middleOf(row)})` },
      ...keyOf(entry, keyWidth, palette),
      text,
    );
    x += widths[k];
    [width, lastRow] = [Math.max(width, x - GAP), Math.max(lastRow, row)];
    return node;
  });
  const box = { width: width + 2 * padding, height: middleOf(lastRow) + line / 2 + padding / 2 };
  const node = element("g", { class: "legend", "font-size": size, "text-anchor": "start" });
  const fill = paint(legend.background, `${theme.background}e0`, theme);
  if (legend.hasBorder) node.append(element("rect", { ...box, rx: 5, fill, stroke: theme.rule }));
  if (title)
    node.append(
      element("text", { x: padding, y: middleOf(-1), dy: "0.35em", "font-weight": 600, fill: theme.ink }, heading),
    );
  node.append(...nodes);
  return { node, ...box };
}
