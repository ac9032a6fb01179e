import { deparseLine } from "../../../language/deparse.ts";
import { isFunction } from "../../../language/functions.ts";
import type { Dots } from "../../../language/promise.ts";
import { isLanguage, MISSING } from "../../../language/syntax.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { doubleToText } from "../../../vector/number-text.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Colour, Lettering, Marker, Stroke } from "../../../workspace/protocol/charts.ts";
import type { ArgumentsOf } from "../../define.ts";
import { colourReader, TRANSPARENT } from "../../grDevices/colours.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { device } from "./device.ts";

// The arguments that most drawing functions share.

const MAX_LABEL_LENGTH = 300;

/** A style for each mark, recycled, and read only for the marks that are drawn. */
export interface Varying<T> {
  readonly length: number;
  /** The argument that it came from. */
  readonly source: RValue;
  at(i: number): T;
  /** Equal for marks with equal styles. */
  readonly codes: ArrayLike<number>;
}

export function always<T>(style: T): Varying<T> {
  return { length: 1, source: NULL, at: () => style, codes: [0] };
}

function varying<T>(expected: string, ofNumber: (n: number) => T, ofText?: (text: string | null) => T) {
  return arg.parameter<Varying<T>>(expected, (source) => {
    const { length } = source;
    let at: (i: number) => T;
    let codes: ArrayLike<number>;
    if (source instanceof CharacterVector && ofText) {
      at = (i) => ofText(source.get(i % length));
      codes = source.coded().codes;
    } else if (isNumberLike(source)) {
      at = (i) => ofNumber(Number(source.get(i % length) ?? Number.NaN));
      codes = source.values;
    } else return undefined;
    if (length === 0) return undefined;
    // Bad styles are reported even where nothing is drawn.
    for (let i = 0; i < Math.min(length, 100); i++) at(i);
    return { length, source, at, codes };
  });
}

/** An argument whose default is what `par()` has set. */
function orSetting<T, Fallback = T>(parameter: arg.Parameter<T>, fallback: Fallback): arg.Parameter<T | Fallback> {
  return new arg.Parameter((given, name, site) => {
    const value = given === MISSING || given.length === 0 ? device().settings.get(name) : given;
    return value ? parameter.read(value, name, site) : fallback;
  });
}

export const colours = new arg.Parameter<Varying<Colour>>((given, name, site) => {
  const { ofNumber, ofText } = colourReader();
  return varying<Colour>("colours, by name or number", ofNumber, ofText).read(given, name, site);
});

const LINE_TYPES = new Map(
  Object.entries({
    blank: null,
    solid: "",
    dashed: "44",
    dotted: "13",
    dotdash: "1343",
    longdash: "73",
    twodash: "2262",
  }),
);
const NUMBERED_LINE_TYPES = [...LINE_TYPES.keys()];

/** `null` for a line that is not drawn. */
function dashesOf(type: string | null): number[] | null {
  const pattern = type === null ? null : LINE_TYPES.has(type) ? LINE_TYPES.get(type) : type;
  if (pattern === null || pattern === undefined) return null;
  if (!/^([1-9a-f]{2}){0,4}$/i.test(pattern))
    throw new RError(`\`lty\` must be a number or one of ${NUMBERED_LINE_TYPES.join(", ")}, not "${type}"`);
  return [...pattern].map((digit) => Number.parseInt(digit, 16));
}

export const lineTypes = varying(
  "line types, by name or number",
  (n) => dashesOf(n >= 1 && n < Infinity ? NUMBERED_LINE_TYPES[1 + (Math.trunc(n - 1) % 6)] : null),
  dashesOf,
);

/** The empty text for a point that is not drawn. */
export const symbols = varying<Marker["symbol"]>(
  "numbers or characters",
  (n) => {
    if (Number.isNaN(n)) return "";
    if (n >= 0 && n < 26) return Math.trunc(n);
    if (n >= 32 && n < 127) return String.fromCharCode(n);
    throw new RError(`\`pch\` must be from 0 to 25, or a character, not ${doubleToText(n)}`);
  },
  (text) => [...(text ?? "")][0] ?? "",
);

export const sizes = varying("numbers", (n) => (n > 0 ? Math.min(n, 50) : 0));

export const fontScale = arg.parameter("a number above 0", (given) => {
  const number = isNumberLike(given) && given.length === 1 ? asDouble(given).values[0] : 0;
  return number > 0 ? Math.min(number, 4) : undefined;
});

export const shortened = (text: string): string =>
  text.length > MAX_LABEL_LENGTH ? `${text.slice(0, MAX_LABEL_LENGTH)}…` : text;

/** Texts for labels. A formula for a label, such as `expression(x^2)`, shows as its code. */
export const labels = arg.parameter<CharacterVector>("text", (given) =>
  isFunction(given) ? undefined : isLanguage(given) ? CharacterVector.of(deparseLine(given)) : textOf(given),
);

/** A title. Several texts make several lines. */
export const label = new arg.Parameter<string>((given, name, site) => {
  const lines = labels.read(given, name, site);
  const shown = lines.slice(0, Math.min(lines.length, 3)).toArray();
  return shortened(shown.filter((line) => line !== null).join("\n"));
}).nullable;

export const limits = arg.parameter<readonly [number, number]>("two finite numbers, dates or times", (given) => {
  const ends = isNumberLike(given) && given.length === 2 ? asDouble(given).values : null;
  return ends?.every(Number.isFinite) ? [ends[0], ends[1]] : undefined;
}).nullable;

/** A `...` that takes nothing. It makes the parameters after it match by their full names only, as in R. */
export const nothingElse = new arg.Parameter<undefined>((given, _name, site) => {
  const { args, argumentNames } = given as Dots;
  if (args.length === 0) return undefined;
  if (argumentNames?.[0]) throw unsupported(`the argument \`${argumentNames[0]}\` of ${site.owner()}`);
  throw new RError(`${site.owner()} got too many arguments without a name`);
});

export const CLIPPING = { xpd: orSetting(arg.flagOrNa, false) };

export const STROKE = {
  col: orSetting(colours, always<Colour>(null)),
  lty: orSetting(lineTypes, always<number[] | null>([])),
  lwd: orSetting(sizes, always(1)),
  ...CLIPPING,
};

export const MARKER = {
  ...STROKE,
  pch: orSetting(symbols, always<Marker["symbol"]>(null)),
  cex: orSetting(sizes, always(1)),
  bg: colours.nullable,
};

export const TITLES = { main: label, sub: label, xlab: label, ylab: label };

const font = arg.parameter("1, 2, 3 or 4", (given) => {
  const number = isNumberLike(given) && given.length === 1 ? asDouble(given).values[0] : 0;
  return [1, 2, 3, 4].includes(number) ? number : undefined;
});

export const TITLE_LETTERING = {
  "cex.main": orSetting(fontScale, 1.2),
  "col.main": orSetting(colours, null),
  "font.main": orSetting(font, null),
};

export const TICK_LETTERING = {
  "cex.axis": orSetting(fontScale, 1),
  "col.axis": orSetting(colours, null),
  "font.axis": orSetting(font, null),
};

const LABEL_LETTERING = {
  "cex.lab": orSetting(fontScale, 1),
  "col.lab": orSetting(colours, null),
  "font.lab": orSetting(font, null),
};

type LetteringStyle<Part extends string> = Record<`cex.${Part}`, number> &
  Record<`col.${Part}`, Varying<Colour> | null> &
  Record<`font.${Part}`, number | null>;

export function letteringOf<Part extends "main" | "lab" | "axis">(
  style: LetteringStyle<NoInfer<Part>>,
  part: Part,
): Lettering {
  const size: number = style[`cex.${part}`];
  const colour: Varying<Colour> | null = style[`col.${part}`];
  return { scale: part === "main" ? size / 1.2 : size, colour: colour?.at(0) ?? null, font: style[`font.${part}`] };
}

/** The look of the axes and of the frame. */
export const FRAME = {
  axes: arg.flag.or(true),
  ann: orSetting(arg.flag, true),
  "frame.plot": arg.flag.nullable,
  bty: orSetting(arg.choice("o", "l", "n"), null),
  las: orSetting(arg.count, 0),
  xaxt: orSetting(arg.choice("s", "n"), "s"),
  yaxt: orSetting(arg.choice("s", "n"), "s"),
  xaxs: orSetting(arg.choice("r", "i"), "r"),
  yaxs: orSetting(arg.choice("r", "i"), "r"),
  ...TICK_LETTERING,
  ...LABEL_LETTERING,
  ...TITLE_LETTERING,
};

export const logAxes = arg
  .parameter('"x", "y", "xy" or ""', (given) => {
    const text = given instanceof CharacterVector && given.length === 1 ? given.get(0) : null;
    return text !== null && /^[xy]{0,2}$/.test(text) ? text : undefined;
  })
  .or("");

export type StrokeStyle = ArgumentsOf<typeof STROKE>;
export type MarkerStyle = ArgumentsOf<typeof MARKER>;

export function strokeAt({ col, lty, lwd }: Omit<StrokeStyle, "xpd">, i: number): Stroke {
  const dashes = lty.at(i);
  return { colour: dashes ? col.at(i) : TRANSPARENT, width: lwd.at(i), dashes: dashes ?? [] };
}

export function markerAt({ pch, col, bg, cex, lwd }: Omit<MarkerStyle, "xpd" | "lty">, i: number): Marker {
  return { symbol: pch.at(i), colour: col.at(i), fill: bg?.at(i) ?? null, size: cex.at(i), width: lwd.at(i) };
}

/** A style for each of these rows, or a single one if none of `styles` varies. */
export function stylesAt<T>(
  rows: readonly number[],
  styles: readonly (Varying<unknown> | null)[],
  styleAt: (row: number) => T,
): T[] {
  return styles.some((style) => style && style.length > 1) ? rows.map(styleAt) : [styleAt(0)];
}
