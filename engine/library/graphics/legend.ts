import { invisible } from "../../language/visibility.ts";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Legend, LegendEntry } from "../../workspace/protocol/charts.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { type Drawing, device } from "./device/device.ts";
import { figure, positionsOf, shareOf } from "./device/frame.ts";
import {
  always,
  colours,
  fontScale,
  label,
  labels,
  lineTypes,
  markerAt,
  nothingElse,
  STROKE,
  shortened,
  sizes,
  strokeAt,
  symbols,
} from "./device/style.ts";

const MAX_LEGEND_ENTRIES = 40;

/** From the bottom left, row by row. */
const PLACES = ["bottomleft", "bottom", "bottomright", "left", "center", "right", "topleft", "top", "topright"];

type Place = Exclude<Legend["place"], string>;

function namedPlace(name: string, inset: DoubleVector): Place {
  const position = PLACES.indexOf(name);
  if (position < 0) throw new RError(`the place of a legend must be x and y, or one of ${PLACES.join(", ")}`);
  const anchor: [number, number] = [(position % 3) / 2, Math.floor(position / 3) / 2];
  const inward = (k: number): number => anchor[k] + (1 - 2 * anchor[k]) * inset.values[k % inset.length];
  return { at: [inward(0), inward(1)], anchor };
}

function placeAt(drawing: Drawing, x: RValue, y: RValue, ...anchor: [number, number]): Place {
  return { at: [shareOf(drawing.x)(positionsOf(x, "`x`")[0]), shareOf(drawing.y)(positionsOf(y, "`y`")[0])], anchor };
}

/** The texts that a legend has room for. The chart says so if there are more. */
export function shownEntries(drawing: Drawing, texts: CharacterVector): CharacterVector {
  if (texts.length <= MAX_LEGEND_ENTRIES) return texts;
  drawing.notes.add(`The legend shows the first ${MAX_LEGEND_ENTRIES} of ${figure(texts.length)} entries.`);
  return texts.slice(0, MAX_LEGEND_ENTRIES);
}

export const builtins: Definitions = [
  define(
    "legend",
    {
      x: arg.value,
      y: arg.value.nullable,
      legend: labels.nullable,
      fill: colours.nullable,
      col: STROKE.col,
      border: colours.nullable,
      lty: lineTypes.nullable,
      lwd: sizes.nullable,
      pch: symbols.nullable,
      bty: arg.choice("o", "n"),
      bg: colours.nullable,
      "pt.bg": colours.nullable,
      cex: fontScale.or(1),
      "pt.cex": sizes.or(always(1), "cex"),
      "pt.lwd": sizes.or(always(1), "1"),
      xjust: arg.number.or(0),
      yjust: arg.number.or(1),
      "text.col": colours.nullable,
      ncol: arg.count.or(1),
      horiz: arg.flag.or(false),
      title: label,
      inset: arg.numbers.or(DoubleVector.of(0), "0"),
      "box.lty": lineTypes.nullable,
      "...": nothingElse,
      // A legend is never cut off, which is what TRUE asks for.
      xpd: arg.flag.only(true),
    },
    (given, site) => {
      const drawing = device().drawingFor("legend()");
      const { x, y, fill, lty, lwd, pch, inset } = given;
      const isNamedPlace = x instanceof CharacterVector;
      const texts = given.legend ?? (y && isNamedPlace ? labels.read(y, "legend", site) : null);
      if (!texts?.length) throw new RError("legend() needs the argument `legend`, with a text for each entry");
      const place = isNamedPlace
        ? namedPlace(x.toStrings()[0], inset)
        : placeAt(drawing, x, y ?? NULL, given.xjust, given.yjust);
      if (!place.at.every(Number.isFinite))
        throw new RError('legend() needs a place: `x` and `y`, or a name such as "topright"');
      const { length } = shownEntries(drawing, texts);
      const line = { col: given.col, lty: lty ?? always([]), lwd: lwd ?? always(1) };
      const point = pch && { pch, col: given.col, bg: given["pt.bg"], cex: given["pt.cex"], lwd: given["pt.lwd"] };
      const entries = Array.from(
        { length },
        (_, k): LegendEntry => ({
          label: shortened(texts.get(k) ?? "NA"),
          textColour: given["text.col"]?.at(k) ?? null,
          swatch: fill && { fill: fill.at(k), border: given.border?.at(k) ?? null },
          stroke: lty || lwd ? strokeAt(line, k) : null,
          marker: point && markerAt(point, k),
        }),
      );
      drawing.legends.push({
        title: given.title ?? "",
        entries,
        place,
        columnCount: given.horiz ? length : Math.max(1, given.ncol),
        scale: given.cex,
        hasBorder: given.bty === "o" && given["box.lty"]?.at(0) !== null,
        background: given.bg?.at(0) ?? null,
      });
      return invisible(NULL);
    },
  ),
];
