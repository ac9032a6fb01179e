// A chart as plain data, which the library's drawing functions build. Positions are in the units of the axes, as in R: bars
// and boxes stand at numbers too, so that lines and text can be laid over them.

/** One figure. It has several panels after `par(mfrow =)`. */
export interface Chart {
  /** A chart is sent again, under the same id, when later calls have added to it. */
  readonly id: number;
  readonly rowCount: number;
  readonly columnCount: number;
  readonly fillsByColumn: boolean;
  readonly panels: readonly Panel[];
}

export interface Panel {
  /** Such as "Histogram", for those who cannot see it. */
  readonly description: string;
  readonly title: string;
  readonly subtitle: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly layers: readonly Layer[];
  readonly legends: readonly Legend[];
  /** What was thinned or left out. */
  readonly notes: readonly string[];
  readonly hasFrame: boolean;
  readonly titleLettering: Lettering;
  /** The least margins in lines of text: below, left, above and right. */
  readonly margins: readonly number[] | null;
}

/** Dates count days, and times and clock times seconds. */
export type Unit = { readonly kind: "number" | "date" | "clock" } | { readonly kind: "time"; readonly zone: string };

export interface Axis {
  readonly label: string;
  readonly unit: Unit;
  readonly domain: readonly [number, number];
  readonly isLog: boolean;
  /** `null` leaves them to the page, which knows how many fit. */
  readonly ticks: readonly Tick[] | null;
  readonly isShown: boolean;
  /** Whether tick labels read upward. `null` leaves that to the page. */
  readonly isTurned: boolean | null;
  readonly grid: Stroke | "faint" | null;
  readonly tickLettering: Lettering;
  readonly labelLettering: Lettering;
}

export interface Lettering {
  /** Of the usual size for its place. */
  readonly scale: number;
  readonly colour: Colour;
  /** As in R: 1 plain, 2 bold, 3 italic, 4 both. `null` leaves it to the page. */
  readonly font: number | null;
}

export interface Tick {
  readonly at: number;
  /** `null` for the position itself, in the unit of the axis. */
  readonly label: string | null;
}

/** "#RRGGBB", "#RRGGBBAA", or `null` where the code chose none and the theme decides. Never a user's own text. */
export type Colour = `#${string}` | null;

/** Recycled over the marks of a layer. */
export type Each<T> = readonly T[];

export interface Stroke {
  readonly colour: Colour;
  readonly width: number;
  /** Lengths of dashes and gaps in turn, in widths. Empty for a solid line. */
  readonly dashes: readonly number[];
}

export interface Marker {
  /** R's `pch`: a number up to 25 or a character. */
  readonly symbol: number | string | null;
  readonly colour: Colour;
  readonly fill: Colour;
  readonly size: number;
  readonly width: number;
}

export type Layer = Points | Line | Segments | Rectangles | Texts;

interface Marks {
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly isClipped: boolean;
}

export interface Points extends Marks {
  readonly kind: "points";
  readonly markers: Each<Marker>;
  /** After binning, how many points each stands for. */
  readonly counts: readonly number[] | null;
  /** Each point's name or group. */
  readonly names: Each<string> | null;
}

/** NaN makes a gap. */
export interface Line extends Marks {
  readonly kind: "line";
  readonly stroke: Stroke;
  readonly shape: "linear" | "step-after" | "step-before" | "linear-closed";
  readonly fill: Colour;
}

export interface Segments extends Marks {
  readonly kind: "segments";
  readonly x2: readonly number[];
  readonly y2: readonly number[];
  readonly strokes: Each<Stroke>;
  readonly arrowheads: "none" | "start" | "end" | "both";
}

export interface Rectangles extends Marks {
  readonly kind: "rectangles";
  readonly role: "bars" | "boxes" | "plain";
  readonly x2: readonly number[];
  readonly y2: readonly number[];
  readonly fills: Each<Colour>;
  readonly borders: Each<Stroke>;
  readonly tips: readonly string[] | null;
  readonly isHorizontal: boolean;
}

export interface Texts extends Marks {
  readonly kind: "texts";
  readonly texts: Each<string>;
  readonly colours: Each<Colour>;
  readonly sizes: Each<number>;
  /** Which part of the text is at the position, across and up: from 0, its start or foot, to 1. */
  readonly anchor: readonly [number, number];
  /** The distance from the position in characters, on the side that the anchor faces. */
  readonly offset: number;
  readonly degrees: number;
  /** 1 plain, 2 bold, 3 italic, 4 both. */
  readonly font: number;
}

export interface Legend {
  readonly title: string;
  readonly entries: readonly LegendEntry[];
  /** In shares of the plotting area from its bottom left: where, and which point of the legend is there. */
  readonly place: { readonly at: readonly [number, number]; readonly anchor: readonly [number, number] } | "above";
  readonly columnCount: number;
  readonly scale: number;
  readonly hasBorder: boolean;
  readonly background: Colour;
}

export interface LegendEntry {
  readonly label: string;
  readonly textColour: Colour;
  readonly swatch: { readonly fill: Colour; readonly border: Colour } | null;
  readonly stroke: Stroke | null;
  readonly marker: Marker | null;
}
