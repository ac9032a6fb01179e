import * as Plot from "@observablehq/plot";
import type {
  Each,
  Layer,
  Line,
  Points,
  Rectangles,
  Segments,
  Stroke,
  Texts,
} from "../../../engine/workspace/protocol.ts";
import { type Look, lookOf } from "./markers.ts";
import { element, FONT_SIZE } from "./svg.ts";
import { type Defaults, paint, type Theme } from "./theme.ts";

/** Above this, points that look alike become one path: an element for each would take too long. */
const MAX_DOTS = 500;
/** Above this, layers of a kind are drawn together, whatever their order. */
const MAX_ORDERED_LAYERS = 40;
const SHADE_COUNT = 8;

export interface Palette {
  readonly theme: Theme;
  readonly defaults: Defaults;
}

/** Takes a piece of drawing that may wait for a task of its own. The pieces must run in order. */
export type Later = (draw: () => void) => void;

export const recycled = <T>(each: Each<T>, i: number): T => each[i % each.length];

/** A channel whose values are colours or sizes already. */
const literal = (value: string) => ({ value, scale: null });

export const lineWidth = ({ width }: Stroke): number => 0.5 + width;
export const dashArray = (stroke: Stroke): string | undefined =>
  stroke.dashes.map((length) => length * lineWidth(stroke)).join(" ") || undefined;

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  return [...Map.groupBy(items, keyOf).values()];
}

export function layerMarks(layers: readonly Layer[], palette: Palette, width: number, later: Later): Plot.Markish[] {
  const runs =
    layers.length > MAX_ORDERED_LAYERS
      ? grouped(layers, ({ kind, isClipped }) => kind + isClipped)
      : layers.map((layer) => [layer]);
  const pointCount = layers.reduce((sum, layer) => sum + (layer.kind === "points" ? layer.x.length : 0), 0);
  return runs.map((run) => {
    const clip = run[0].isClipped;
    switch (run[0].kind) {
      case "points":
        return pointMarks(run as Points[], palette, clip, pointCount, width, later);
      case "line":
        return lineMarks(run as Line[], palette, clip);
      case "segments":
        return segmentMarks(run as Segments[], palette, clip);
      case "rectangles":
        return (run as Rectangles[]).map((layer) => rectangleMarks(layer, palette, width));
      default:
        return textMarks(run as Texts[], palette, clip);
    }
  });
}

interface Dot {
  readonly x: number;
  readonly y: number;
  readonly look: Look;
  readonly opacity: number;
}

function pointMarks(
  layers: readonly Points[],
  { theme, defaults }: Palette,
  clip: boolean,
  total: number,
  width: number,
  later: Later,
): Plot.Markish {
  const radius = (total > 5000 ? 1.9 : total > 500 ? 2.4 : 3.3) * (width < 480 ? 0.8 : 1);
  const looks = new Map<string, Look>();
  const dots = layers.flatMap(({ x, y, markers, counts }) => {
    const own = markers.map((marker) => {
      const key = `${marker.symbol} ${marker.colour} ${marker.fill} ${marker.size.toFixed(1)} ${marker.width}`;
      const look = looks.get(key) ?? lookOf(marker, radius, defaults.points, theme);
      looks.set(key, look);
      return look;
    });
    const most = Math.log1p(counts?.reduce((a, b) => Math.max(a, b), 1) ?? 1);
    const shade = (count: number): number => Math.round((SHADE_COUNT * Math.log(count)) / most) / SHADE_COUNT;
    const plain = markers[0].symbol === null ? 0.75 : 1;
    return x.map(
      (at, i): Dot => ({
        x: at,
        y: y[i],
        look: recycled(own, i),
        opacity: counts ? 0.3 + 0.7 * shade(counts[i]) : plain,
      }),
    );
  });
  const [shapes, characters] = [
    dots.filter(({ look }) => look.text === null),
    dots.filter(({ look }) => look.text !== null),
  ];
  const of = (part: keyof Look) => ({ value: ({ look }: Dot) => look[part], scale: null });
  const shared = { x: "x", y: "y", fill: of("fill"), opacity: literal("opacity"), clip };
  return [
    shapes.length <= MAX_DOTS && shapes.every(({ look }) => look.isCircle)
      ? Plot.dot(shapes, { ...shared, r: of("radius"), stroke: of("stroke"), strokeWidth: of("width"), sort: null })
      : Plot.dot([0], { frameAnchor: "middle", clip, render: pathsOf(shapes, later) }),
    characters.length === 0
      ? null
      : Plot.text(characters, {
          ...shared,
          text: ({ look }: Dot) => look.text,
          fontSize: ({ look }: Dot) => look.radius * 3.8,
        }),
  ];
}

/**
 * Draws dots as a few long paths, without the cost of Plot's channels. Neighbours in the data go to different paths,
 * so that where they overlap shows.
 */
function pathsOf(dots: readonly Dot[], later: Later): Plot.RenderFunction {
  return (_, scales, values, dimensions, context, next) => {
    const group = next?.([], scales, values, dimensions, context) ?? null;
    const pixel = (axis: "x" | "y", value: number): number => Math.round(scales[axis]?.(value) * 10) / 10;
    const shapeOf = ({ x, y, look }: Dot): string => {
      const [across, down] = [pixel("x", x), pixel("y", y)];
      return Number.isFinite(across + down) ? `M${across},${down}${look.path}` : "";
    };
    const batches = [...Map.groupBy(dots, ({ look }) => look).values()].flatMap((alike) => [
      ...Map.groupBy(alike, ({ opacity }) => opacity).values(),
    ]);
    const sheetCount = batches.length <= 100 ? 6 : 1;
    const drawSheet = (sheet: number): void => {
      // No colour is always on top.
      for (const batch of batches.reverse().toSorted(([a], [b]) => a.opacity - b.opacity)) {
        const [{ look, opacity }] = batch;
        const d = batch
          .filter((_, k) => k % sheetCount === sheet)
          .map(shapeOf)
          .join("");
        const style = { fill: look.fill, stroke: look.stroke, "stroke-width": look.width };
        if (d) group?.append(element("path", { d, ...style, "fill-opacity": opacity, "stroke-opacity": opacity }));
      }
    };
    for (let sheet = 0; sheet < sheetCount; sheet++) later(() => drawSheet(sheet));
    return group;
  };
}

function lineMarks(layers: readonly Line[], { theme, defaults }: Palette, clip: boolean): Plot.Markish {
  return grouped(layers, ({ shape, stroke }) => shape + dashArray(stroke)).map((alike) => {
    const rows = alike.flatMap(({ x, y, stroke, fill }, z) => {
      const style = {
        z,
        stroke: paint(stroke.colour, defaults.line, theme),
        fill: paint(fill, "none", theme),
        width: lineWidth(stroke),
      };
      return x.map((at, i) => ({ x: at, y: y[i], ...style }));
    });
    const strokeDasharray = dashArray(alike[0].stroke);
    return Plot.line(rows, {
      x: "x",
      y: "y",
      z: "z",
      stroke: literal("stroke"),
      fill: literal("fill"),
      strokeWidth: "width",
      strokeDasharray,
      strokeLinecap: strokeDasharray ? "butt" : "round",
      curve: alike[0].shape,
      clip,
    });
  });
}

function segmentMarks(layers: readonly Segments[], { theme, defaults }: Palette, clip: boolean): Plot.Markish {
  const rows = layers.flatMap(({ x, y, x2, y2, strokes, arrowheads }) =>
    x.map((x1, i) => {
      const own = recycled(strokes, i);
      const stroke = paint(own.colour, defaults.segments, theme);
      return { x1, y1: y[i], x2: x2[i], y2: y2[i], stroke, width: lineWidth(own), dashes: dashArray(own), arrowheads };
    }),
  );
  return grouped(rows, ({ dashes, arrowheads }) => dashes + arrowheads).map((alike) => {
    const [{ dashes, arrowheads }] = alike;
    return Plot.link(alike, {
      ...{ x1: "x1", y1: "y1", x2: "x2", y2: "y2" },
      stroke: literal("stroke"),
      strokeWidth: "width",
      strokeDasharray: dashes,
      markerStart: arrowheads === "start" || arrowheads === "both" ? "arrow-reverse" : "none",
      markerEnd: arrowheads === "end" || arrowheads === "both" ? "arrow" : "none",
      clip,
    });
  });
}

function rectangleMarks(layer: Rectangles, { theme, defaults }: Palette, width: number): Plot.Markish {
  const { x, y, x2, y2, fills, borders, role } = layer;
  const hasRoom = x.length * 5 < width;
  const rows = x.map((x1, i) => {
    const [fill, border] = [paint(recycled(fills, i), defaults.rectangles, theme), recycled(borders, i)];
    // A bar in the colour of the page needs an outline, and any other only a gap to its neighbours.
    const barEdge =
      fill === "#FFFFFF" || fill === theme.background || fill.slice(7) === "00"
        ? theme.muted
        : hasRoom
          ? theme.background
          : fill;
    return {
      ...{ x1, y1: y[i], x2: x2[i], y2: y2[i], fill },
      stroke: paint(border.colour, role === "bars" ? barEdge : role === "boxes" && !hasRoom ? fill : theme.ink, theme),
      width: border.width * (role === "bars" && border.colour === null ? 0.6 : 1),
      opacity: role !== "boxes" ? 1 : recycled(fills, i) === null ? 0.35 : theme.isDark ? 0.6 : 1,
      dashes: dashArray(border),
    };
  });
  return grouped(rows, ({ dashes }) => dashes ?? "").map((alike) =>
    Plot.rect(alike, {
      ...{ x1: "x1", y1: "y1", x2: "x2", y2: "y2" },
      fill: literal("fill"),
      fillOpacity: literal("opacity"),
      stroke: literal("stroke"),
      strokeWidth: "width",
      strokeDasharray: alike[0].dashes,
      clip: layer.isClipped,
    }),
  );
}

function textMarks(layers: readonly Texts[], { theme, defaults }: Palette, clip: boolean): Plot.Markish {
  return grouped(layers, ({ anchor, offset, degrees, font }) => [anchor, offset, degrees, font].join()).map((alike) => {
    const [{ anchor, offset, degrees, font }] = alike;
    const [across, up] = anchor.map((share) => (share < 0.25 ? 0 : share > 0.75 ? 2 : 1));
    const rows = alike.flatMap(({ x, y, texts, colours, sizes }) =>
      x.map((at, i) => ({
        x: at,
        y: y[i],
        text: recycled(texts, i),
        fill: paint(recycled(colours, i), defaults.texts, theme),
        size: FONT_SIZE * recycled(sizes, i),
      })),
    );
    return Plot.text(rows, {
      ...{ x: "x", y: "y", text: "text", fill: literal("fill"), fontSize: ({ size }) => size, rotate: -degrees, clip },
      textAnchor: (["start", "middle", "end"] as const)[across],
      lineAnchor: (["bottom", "middle", "top"] as const)[up],
      dx: (1 - across) * offset * FONT_SIZE,
      dy: (up - 1) * offset * FONT_SIZE,
      fontWeight: font % 2 === 0 ? 600 : undefined,
      fontStyle: font > 2 ? "italic" : undefined,
    });
  });
}
