import type { Chart } from "../../engine/workspace/protocol.ts";
import { accessibleName, planPanel } from "./draw/panel.ts";
import { element, FONT, wrapped } from "./draw/svg.ts";
import { LIGHT, type Theme } from "./draw/theme.ts";
import { arrange } from "./layout.ts";

const USUAL_WIDTH = 800;
const PNG_SCALE = 2;
/** Browsers refuse a canvas that is longer. */
const MAX_CANVAS_SIDE = 16_000;
const NOTE_SIZE = 11;

/** Characters that XML cannot hold. */
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export const notesOf = ({ panels }: Chart): string[] => [...new Set(panels.flatMap(({ notes }) => notes))].slice(0, 4);

function compose(chart: Chart, width: number, theme: Theme): { text: string; height: number } {
  const { panelWidth, places } = arrange(chart, width);
  const drawn = chart.panels.map((panel) => planPanel(panel, panelWidth, theme, false)());
  let height = 0;
  for (const row of new Set(places.map((place) => place.row))) {
    const members = drawn.filter((_, k) => places[k].row === row);
    for (const svg of members) {
      svg.setAttribute("x", String(places[drawn.indexOf(svg)].column * panelWidth));
      svg.setAttribute("y", String(height));
      // Its rules are for a page, and would resize a picture inside a picture.
      svg.querySelector("style")?.remove();
      svg.removeAttribute("class");
    }
    height += Math.max(...members.map((svg) => Number(svg.getAttribute("height"))));
  }
  const notes = notesOf(chart)
    .flatMap((note) => wrapped(note, width - 28, NOTE_SIZE))
    .map((line, k) =>
      element("text", { x: 14, y: height + 8 + 16 * k, "font-size": NOTE_SIZE, fill: theme.muted }, line),
    );
  height += notes.length === 0 ? 0 : 16 * notes.length + 4;
  const name = chart.panels.map(accessibleName).join("; ");
  const svg = element(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": name, "font-family": FONT },
    element("rect", { width, height, fill: theme.background }),
    ...drawn,
    ...notes,
  );
  return { text: new XMLSerializer().serializeToString(svg).replace(NOT_XML, "\uFFFD"), height };
}

/** A standalone SVG document, with the chart's titles, legends and notes. It also serves inside HTML. */
export function chartToSvg(chart: Chart, width = USUAL_WIDTH, theme = LIGHT): string {
  return compose(chart, width, theme).text;
}

export async function chartToPng(chart: Chart, width = USUAL_WIDTH, theme = LIGHT): Promise<Blob> {
  const { text, height } = compose(chart, width, theme);
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const scale = Math.min(PNG_SCALE, MAX_CANVAS_SIDE / height);
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
