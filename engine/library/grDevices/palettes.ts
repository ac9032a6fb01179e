import { session } from "../../language/session.ts";
import { invisible } from "../../language/visibility.ts";
import { journal } from "../../table/journal.ts";
import { isMatrix, setDimensions } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble, isPlainNumber } from "../../vector/coerce.ts";
import { recycledLength } from "../../vector/combine.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError, unsupported } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { doubleToText } from "../../vector/number-text.ts";
import type { RValue } from "../../vector/value.ts";
import { alias, type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";
import { channelsOf, colourReader, DEFAULT_PALETTE, type Hex, hexOf, namedColours, paletteState } from "./colours.ts";

/** Red, green, blue and perhaps opacity, each from 0 to 1. */
type Shares = readonly number[];

function colourOf(shares: Shares): Hex {
  const outside = shares.find((share) => !(share >= 0 && share <= 1));
  if (outside !== undefined)
    throw new RError(
      `each part of a colour must be from 0 to 1, or to \`maxColorValue\`, not ${doubleToText(outside)}`,
    );
  return hexOf(shares.map((share) => Math.floor(255 * share + 0.5)));
}

function channelReader(colours: RValue): (i: number) => number[] {
  const { ofNumber, ofText } = colourReader();
  if (isPlainNumber(colours)) {
    const { values } = asDouble(colours);
    return (i) => channelsOf(ofNumber(values[i]));
  }
  const texts = textOf(colours);
  return (i) => channelsOf(ofText(texts.get(i)));
}

const cycled = ({ values }: DoubleVector, i: number): number => values[i % values.length];
const alpha = arg.numbers.nullable;

function colourVector(
  count: number,
  sharesAt: (i: number) => Shares,
  opacity: DoubleVector | null,
  rev = false,
): CharacterVector {
  return CharacterVector.build(count, (k) => {
    const i = rev ? count - 1 - k : k;
    return colourOf(opacity?.length ? [...sharesAt(i), cycled(opacity, i)] : sharesAt(i));
  });
}

function fromHsv(hue: number, saturation: number, value: number): Shares {
  if (hue < 0 || hue > 1) throw new RError(`a hue must be from 0 to 1, not ${doubleToText(hue)}`);
  const [sector, rest] = [Math.floor(hue * 6) % 6, (hue * 6) % 1];
  const [low, falling, rising] = [1, rest, 1 - rest].map((share) => value * (1 - saturation * share));
  const wheel = [value, falling, low, low, rising, value];
  return [0, 4, 2].map((turn) => wheel[(sector + turn) % 6]);
}

/** Step `i` of `count` from one number to another. */
const between = (from: number, to: number, i: number, count: number): number =>
  count < 2 ? from : i === count - 1 ? to : from + i * ((to - from) / (count - 1));

function scheme(name: string, sharesAt: (i: number, count: number) => Shares) {
  return define(name, { n: arg.count, alpha, rev: arg.flag.or(false) }, ({ n, alpha, rev }) =>
    colourVector(n, (i) => sharesAt(i, n), alpha, rev),
  );
}

const gray = define("gray", { level: arg.numbers, alpha }, ({ level, alpha }) =>
  colourVector(level.length, (i) => new Array(3).fill(level.values[i]), alpha),
);

const grayColours = define(
  "gray.colors",
  {
    n: arg.count,
    start: arg.number.or(0.3),
    end: arg.number.or(0.9),
    gamma: arg.number.or(2.2),
    alpha,
    rev: arg.flag.or(false),
  },
  ({ n, start, end, gamma, alpha, rev }) =>
    colourVector(n, (i) => new Array(3).fill(between(start ** gamma, end ** gamma, i, n) ** (1 / gamma)), alpha, rev),
);

const colours = define("colors", {}, () => CharacterVector.from([...namedColours().keys()]));
const one = arg.numbers.or(DoubleVector.of(1), "1");

export const builtins: Definitions = [
  gray,
  grayColours,
  colours,
  alias("grey", gray),
  alias("grey.colors", grayColours),
  alias("colours", colours),

  define(
    "rgb",
    {
      red: arg.numbers,
      green: arg.numbers.nullable,
      blue: arg.numbers.nullable,
      alpha,
      names: arg.texts.nullable,
      maxColorValue: arg.number.or(1),
    },
    ({ red, green, blue, alpha, names, maxColorValue }) => {
      const [rowCount, columnCount] = red.dimensions() ?? [];
      if (!(green && blue) && !(isMatrix(red) && columnCount >= 3))
        throw new RError("rgb() needs `red`, `green` and `blue`, or a matrix with those three columns");
      const parts =
        green && blue ? [red, green, blue] : [0, 1, 2].map((k) => red.slice(k * rowCount, (k + 1) * rowCount));
      if (alpha) parts.push(alpha);
      const share = (value: number): number => (maxColorValue === 255 ? Math.trunc(value) : value) / maxColorValue;
      const sharesAt = (i: number): Shares => parts.map((part) => share(cycled(part, i)));
      return colourVector(recycledLength(...parts), sharesAt, null).setAttribute("names", names);
    },
  ),

  define("hsv", { h: one, s: one, v: one, alpha }, ({ h, s, v, alpha }) =>
    colourVector(recycledLength(h, s, v), (i) => fromHsv(cycled(h, i), cycled(s, i), cycled(v, i)), alpha),
  ),

  define("col2rgb", { col: arg.atomic, alpha: arg.flag.or(false) }, ({ col, alpha }) => {
    const [channelsAt, rows] = [channelReader(col), ["red", "green", "blue", "alpha"].slice(0, alpha ? 4 : 3)];
    const values = IntegerVector.build(
      col.length * rows.length,
      (i) => channelsAt(Math.floor(i / rows.length))[i % rows.length],
    );
    return setDimensions(values, [rows.length, col.length], [CharacterVector.from(rows), col.names()]);
  }),

  define(
    "adjustcolor",
    {
      col: arg.atomic,
      "alpha.f": arg.number.or(1),
      "red.f": arg.number.or(1),
      "green.f": arg.number.or(1),
      "blue.f": arg.number.or(1),
    },
    (given) => {
      const factors = [given["red.f"], given["green.f"], given["blue.f"], given["alpha.f"]];
      const channelsAt = channelReader(given.col.inherits("factor") ? given.col.withAttributes(null) : given.col);
      const sharesAt = (i: number) =>
        channelsAt(i).map((channel, k) => Math.max(0, Math.min(1, (channel / 255) * factors[k])));
      return colourVector(given.col.length, sharesAt, null);
    },
  ),

  define(
    "rainbow",
    { n: arg.count, s: one, v: one, start: arg.number.or(0), end: arg.number.optional, alpha, rev: arg.flag.or(false) },
    ({ n, s, v, start, end = Math.max(1, n - 1) / n, alpha, rev }) => {
      const hueAt = (i: number): number => between(start, end + Number(start > end), i, n) % 1;
      return colourVector(n, (i) => fromHsv(hueAt(i), cycled(s, i), cycled(v, i)), alpha, rev);
    },
  ),

  scheme("heat.colors", (i, count) => {
    const pale = Math.floor(count / 4);
    const strong = count - pale;
    if (i < strong) return fromHsv(between(0, 1 / 6, i, strong), 1, 1);
    return fromHsv(1 / 6, between(1 - 1 / (2 * pale), 1 / (2 * pale), i - strong, pale), 1);
  }),

  scheme("terrain.colors", (i, count) => {
    const low = Math.floor(count / 2);
    if (i < low) return fromHsv(between(4 / 12, 2 / 12, i, low), 1, between(0.65, 0.9, i, low));
    const high = (from: number, to: number): number => between(from, to, i - low + 1, count - low + 1);
    return fromHsv(high(2 / 12, 0), high(1, 0), high(0.9, 0.95));
  }),

  define("colorRampPalette", { colors: arg.atomic }, ({ colors }) => {
    if (colors.length === 0) throw new RError("colorRampPalette() needs at least one colour");
    const channelsAt = channelReader(colors);
    const stops = Array.from({ length: colors.length }, (_, i) => channelsAt(i).slice(0, 3));
    return define("palette", { n: arg.count }, ({ n }) =>
      CharacterVector.build(n, (i) => {
        const place = between(0, 1, i, n) * (stops.length - 1);
        const [from, to] = [stops[Math.floor(place)], stops[Math.ceil(place)]];
        return hexOf(
          from.map((channel, k) => Math.trunc((channel / 255 + ((to[k] - channel) / 255) * (place % 1)) * 255)),
        );
      }),
    );
  }),

  define("palette", { value: arg.texts.nullable }, ({ value }) => {
    const state = session().state(paletteState);
    const old = state.colours;
    if (!value) return CharacterVector.from(old);
    const wanted = value.toStrings();
    if (wanted.length < 2 && wanted[0] !== "default" && wanted[0] !== "R4")
      throw unsupported('a named palette other than "default"');
    const { ofText } = colourReader();
    const nameOf = (hex: Hex): string => [...namedColours()].find(([, each]) => each === hex)?.[0] ?? hex;
    const colours = wanted.length < 2 ? DEFAULT_PALETTE : wanted.map((text) => nameOf(ofText(text)));
    journal({ undo: () => Object.assign(state, { colours: old }) });
    state.colours = colours;
    return invisible(CharacterVector.from(old));
  }),
];
