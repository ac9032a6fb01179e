import * as Plot from "@observablehq/plot";
import type { Axis, Panel } from "../../../engine/workspace/protocol.ts";
import { axisMarks, rulerBelow, rulerBeside } from "./axes.ts";
import { type Later, layerMarks } from "./layers.ts";
import { legendBlock } from "./legend.ts";
import { lettered, type TextStyle, textAttributes } from "./lettering.ts";
import { element, FONT, FONT_SIZE, fitted, textWidth, wrapped } from "./svg.ts";
import { defaultsOf, type Theme } from "./theme.ts";
import { tipMarks } from "./tips.ts";

const EDGE = 14;
const PIXELS_PER_MARGIN_LINE = 12;
const LEGEND_INSET = 6;

/** The height of the plotting area. It grows with a list of names down its side. */
export function areaHeight({ y }: Panel, width: number): number {
  const usual = Math.round(Math.min(310, Math.max(190, width * 0.46)));
  const names = y.ticks?.length ?? 0;
  return names === 0 ? usual : Math.min(Math.max(names * 19, Math.min(usual, 60 + names * 40)), 760);
}

export function accessibleName({ description, title, x, y }: Panel): string {
  const labels = [y.label, x.label].filter(Boolean).join(" by ");
  if (title) return title.startsWith(description) ? title : `${description}: ${title}`;
  return labels ? `${description} of ${labels}` : description;
}

/** Lays a panel out. What it gives draws that as one SVG element, with the titles and legends inside. */
export function planPanel(
  panel: Panel,
  width: number,
  theme: Theme,
  hasTips: boolean,
  later: Later = (draw) => draw(),
): () => SVGSVGElement {
  const palette = { theme, defaults: defaultsOf(panel, theme) };
  const [leastBelow = 0, leastLeft = 0, leastAbove = 0, leastRight = 0] = (panel.margins ?? []).map((lines) =>
    Math.min(lines * PIXELS_PER_MARGIN_LINE, width * 0.4),
  );
  const room = width - 2 * EDGE;
  const captions = element("g", { "text-anchor": "start" });
  let top = EDGE - 2;
  const write = (text: string, style: TextStyle): void => {
    const { size, weight } = style;
    for (const line of wrapped(text, room, size, weight)) {
      top += size * 1.35;
      captions.append(element("text", { x: EDGE, y: top - size * 0.35, ...textAttributes(style) }, line));
    }
    if (text) top += 4;
  };
  const labelStyle = ({ labelLettering }: Axis): TextStyle =>
    lettered({ size: FONT_SIZE, weight: 500, fill: theme.ink }, labelLettering, theme);
  write(panel.title, lettered({ size: 14.5, weight: 600, fill: theme.ink }, panel.titleLettering, theme));
  write(panel.subtitle, { size: FONT_SIZE + 0.5, weight: 400, fill: theme.muted });
  for (const legend of panel.legends.filter(({ place }) => place === "above")) {
    const { node, height } = legendBlock(legend, room, palette);
    captions.append(element("g", { transform: `translate(${EDGE},${top})` }, node));
    top += height + 4;
  }
  write(panel.y.label && (panel.y.ticks ? panel.y.label : `↑ ${panel.y.label}`), labelStyle(panel.y));

  const area = areaHeight(panel, width);
  const beside = rulerBeside(panel.y, area, width * 0.34);
  const marginTop = Math.max(top + 8, leastAbove);
  const marginRight = Math.max(EDGE + 8, leastRight);
  let marginLeft = Math.max(EDGE + beside.depth, leastLeft);
  const fitBelow = () => rulerBelow(panel.x, width - marginLeft - marginRight, 110);
  let below = fitBelow();
  if (below.degrees === -45) {
    // The first slanted label reaches out to the left.
    const reach = textWidth(below.ticks[0].label, below.size) * Math.SQRT1_2;
    const lead = (width - marginLeft - marginRight) * (0.03 + 0.45 / (panel.x.ticks?.length ?? 1));
    marginLeft = Math.max(marginLeft, reach + 6 - lead);
    below = fitBelow();
  }
  const labelSize = labelStyle(panel.x).size;
  const label = fitted(panel.x.label, room, labelSize);
  const marginBottom = Math.max(below.depth + (label ? labelSize + 6 : 0) + EDGE - 4, leastBelow);
  const height = Math.ceil(marginTop + area + marginBottom);
  const innerWidth = width - marginLeft - marginRight;
  if (label) {
    const half = textWidth(label, labelSize, 500) / 2;
    const x = Math.min(marginLeft + innerWidth / 2, width - EDGE - half);
    const style = { "text-anchor": "middle", ...textAttributes(labelStyle(panel.x)) };
    captions.append(element("text", { x, y: marginTop + area + below.depth + labelSize + 3, ...style }, label));
  }
  for (const legend of panel.legends) {
    if (legend.place === "above") continue;
    const { at, anchor } = legend.place;
    const block = legendBlock(legend, innerWidth - 2 * LEGEND_INSET, palette);
    const x = marginLeft + LEGEND_INSET + at[0] * (innerWidth - 2 * LEGEND_INSET) - anchor[0] * block.width;
    const y = marginTop + LEGEND_INSET + (1 - at[1]) * (area - 2 * LEGEND_INSET) - (1 - anchor[1]) * block.height;
    const within = (start: number, size: number, limit: number): number =>
      Math.max(1, Math.min(start, limit - size - 1));
    const transform = `translate(${within(x, block.width, width)},${within(y, block.height, height)})`;
    captions.append(element("g", { transform }, block.node));
  }

  const scale = ({ isLog, domain }: Axis): Plot.ScaleOptions => ({
    type: isLog ? "log" : "linear",
    domain,
    axis: null,
  });
  const options: Plot.PlotOptions = {
    ...{ width, height, marginTop, marginRight, marginBottom, marginLeft },
    figure: false,
    style: { fontFamily: FONT, fontSize: `${FONT_SIZE}px`, color: theme.ink },
    x: scale(panel.x),
    y: scale(panel.y),
    marks: [
      axisMarks("y", panel.y, beside, theme),
      axisMarks("x", panel.x, below, theme),
      panel.hasFrame
        ? Plot.frame({ stroke: theme.rule })
        : panel.x.isShown
          ? Plot.frame({ anchor: "bottom", stroke: theme.rule })
          : null,
      layerMarks(panel.layers, palette, width, later),
      () => captions,
      hasTips ? tipMarks(panel, theme, width) : null,
    ],
  };
  return () => drawPlot(options, accessibleName(panel), hasTips);
}

function drawPlot(options: Plot.PlotOptions, name: string, hasTips: boolean): SVGSVGElement {
  const svg = Plot.plot(options) as SVGSVGElement;
  unlabelGroups(svg);
  // A tooltip is a new group each time that it moves.
  if (hasTips) new MutationObserver(() => unlabelGroups(svg)).observe(svg, { childList: true });
  svg.setAttribute("role", "img");
  svg.setAttribute("aria-label", name);
  return svg;
}

/** Plot labels its groups, which ARIA forbids for an element without a role. The picture has one name. */
function unlabelGroups(svg: SVGSVGElement): void {
  for (const group of svg.querySelectorAll("[aria-label]")) {
    group.setAttribute("data-mark", group.getAttribute("aria-label") ?? "");
    group.removeAttribute("aria-label");
  }
}
