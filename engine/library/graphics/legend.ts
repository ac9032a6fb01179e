import { invisible } from "../../language/visibility.ts";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { NULL } from "../../vector/value.ts";
import type { LegendEntry } from "../../workspace/protocol/charts.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { device } from "./device/device.ts";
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

export const MAX_LEGEND_ENTRIES = 40;

/** From the bottom left, row by row. */
const PLACES = ["bottomleft", "bottom", "bottomright", "left", "center", "right", "topleft", "top", "topright"];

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
      let at: [number, number];
      let anchor: [number, number] = [given.xjust, given.yjust];
      if (isNamedPlace) {
        const place = PLACES.indexOf(x.toStrings()[0]);
        if (place < 0) throw new RError(`the place of a legend must be x and y, or one of ${PLACES.join(", ")}`);
        anchor = [(place % 3) / 2, Math.floor(place / 3) / 2];
        const inward = (k: number): number => anchor[k] + (1 - 2 * anchor[k]) * inset.values[k % inset.length];
        at = [inward(0), inward(1)];
      } else at = [shareOf(drawing.x)(positionsOf(x, "`x`")[0]), shareOf(drawing.y)(positionsOf(y ?? NULL, "`y`")[0])];
      if (!at.every(Number.isFinite))
        throw new RError('legend() needs a place: `x` and `y`, or a name such as "topright"');

      const length = Math.min(texts.length, MAX_LEGEND_ENTRIES);
      if (length < texts.length)
        drawing.notes.add(`The legend shows the first ${length} of ${figure(texts.length)} entries.`);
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
        place: { at, anchor },
        columnCount: given.horiz ? length : Math.max(1, given.ncol),
        scale: given.cex,
        hasBorder: given.bty === "o" && given["box.lty"]?.at(0) !== null,
        background: given.bg?.at(0) ?? null,
      });
      return invisible(NULL);
    },
  ),
];
