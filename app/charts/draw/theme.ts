import type { Colour, Layer, Panel } from "../../../engine/workspace/protocol.ts";

/** Plain colours, with no CSS variable in them, so that a saved chart looks the same elsewhere. */
export interface Theme {
  readonly isDark: boolean;
  readonly background: string;
  readonly ink: string;
  readonly muted: string;
  readonly rule: string;
  readonly faint: string;
  readonly accent: string;
}

export const LIGHT: Theme = {
  isDark: false,
  background: "#ffffff",
  ink: "#1b1f27",
  muted: "#656d7c",
  rule: "#c6cbd4",
  faint: "#eceef2",
  accent: "#4269d0",
};
export const DARK: Theme = {
  isDark: true,
  background: "#171a21",
  ink: "#e2e5ec",
  muted: "#939bab",
  rule: "#454c5b",
  faint: "#262b35",
  accent: "#7b9bf5",
};

const channelsOf = (hex: string): number[] =>
  [1, 3, 5].map((start) => Number.parseInt(hex.slice(start, start + 2), 16));

function mix(from: string, to: string, share: number): string {
  const [start, end] = [channelsOf(from), channelsOf(to)];
  return `#${start
    .map((channel, k) =>
      Math.round(channel + (end[k] - channel) * share)
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
}

/** R's colours are meant for white paper. On a dark page greys are mirrored, and very dark colours are lightened. */
export function paint(colour: Colour, fallback: string, theme: Theme): string {
  if (colour === null) return fallback;
  if (!theme.isDark) return colour;
  const [[red, green, blue], opacity] = [channelsOf(colour), colour.slice(7)];
  if (red === green && green === blue) return mix(theme.ink, theme.background, red / 255) + opacity;
  const brightness = (0.25 * red + 0.65 * green + 0.1 * blue) / 255;
  return brightness < 0.35 ? mix(colour, "#ffffff", (0.35 - brightness) * 1.4) + opacity : colour;
}

function coloursOf(layer: Layer): readonly Colour[] {
  if (layer.kind === "line") return [layer.stroke.colour];
  if (layer.kind === "points") return layer.markers.slice(0, 1).map(({ colour }) => colour);
  return layer.kind === "rectangles" && layer.role === "bars" ? layer.fills.slice(0, 1) : [];
}

function isBlue(colour: Colour): boolean {
  const [red, green, blue] = channelsOf(colour ?? "#000000");
  return blue > red + 50 && blue > green;
}

/** The colours of marks whose code names none. */
export type Defaults = Readonly<Record<Layer["kind"], string>>;

/** The data get the accent, unless a legend or another blue series counts on R's black and grey. */
export function defaultsOf({ layers, legends }: Panel, { ink, accent, rule }: Theme): Defaults {
  if (legends.some(({ place }) => place !== "above") || layers.some((layer) => coloursOf(layer).some(isBlue)))
    return { points: ink, line: ink, segments: ink, texts: ink, rectangles: rule };
  const roles = layers.map((layer) => layer.kind === "rectangles" && layer.role);
  const first = layers.at(0)?.kind;
  return {
    points: roles.includes("bars") ? ink : accent,
    line: first === "line" ? accent : ink,
    segments: first === "segments" && !roles.includes("boxes") ? accent : ink,
    texts: ink,
    rectangles: accent,
  };
}
