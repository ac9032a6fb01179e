// What is added to a chart's frame by hand: titles, ticks, grid lines and the box.

import { invisible } from "../../language/visibility.ts";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError, unsupported } from "../../vector/errors.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { NULL } from "../../vector/value.ts";
import type { Axis } from "../../workspace/protocol/charts.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";
import { device } from "./device/device.ts";
import { namedTicks, positions, turnsLabels } from "./device/frame.ts";
import {
  always,
  colours,
  FRAME,
  letteringOf,
  lineTypes,
  nothingElse,
  sizes,
  strokeAt,
  TICK_LETTERING,
  TITLE_LETTERING,
  TITLES,
} from "./device/style.ts";

export const builtins: Definitions = [
  define("title", { ...TITLES, "...": nothingElse, ...TITLE_LETTERING }, ({ main, sub, xlab, ylab, ...style }) => {
    const drawing = device().drawingFor("title()");
    const { heading, x, y } = drawing;
    drawing.heading = {
      ...heading,
      ...(main !== null && { title: main, titleLettering: letteringOf(style, "main") }),
      subtitle: sub ?? heading.subtitle,
    };
    [drawing.x, drawing.y] = [
      { ...x, label: xlab ?? x.label },
      { ...y, label: ylab ?? y.label },
    ];
    return invisible(NULL);
  }),

  define(
    "axis",
    {
      side: arg.count,
      at: positions.nullable,
      labels: arg.vector.nullable,
      "...": nothingElse,
      las: FRAME.las,
      ...TICK_LETTERING,
    },
    ({ side, at, labels: given, las, ...style }) => {
      if (side !== 1 && side !== 2) throw unsupported("`side` other than 1 or 2 in axis()");
      const drawing = device().drawingFor("axis()");
      const key = side === 1 ? "x" : "y";
      const own =
        given instanceof LogicalVector ? (given.get(0) ? null : CharacterVector.of("")) : given && textOf(given);
      if (own && !(given instanceof LogicalVector) && own.length !== at?.length)
        throw new RError("axis() needs a position in `at` for each of the `labels`");
      const ticks =
        at &&
        namedTicks(at.length, (k) => at[k], own ?? CharacterVector.of("")).map((tick) =>
          own ? tick : { ...tick, label: null },
        );

      drawing[key] = {
        ...drawing[key],
        isShown: true,
        ticks: ticks ?? drawing[key].ticks,
        isTurned: turnsLabels(las, key),
        tickLettering: letteringOf(style, "axis"),
      };
      return invisible(at ? new DoubleVector(at.toSorted()) : NULL);
    },
  ),

  define(
    "grid",
    {
      nx: arg.atomic.nullable,
      ny: arg.atomic.nullable.optional,
      col: colours.or(always(null), '"lightgray"'),
      lty: lineTypes.or(always([1, 3]), '"dotted"'),
      lwd: sizes.or(always(1), "1"),
    },
    ({ nx, ny = nx, ...style }) => {
      const drawing = device().drawingFor("grid()");
      if ([nx, ny].some((count) => count && !count.isMissing(0)))
        throw unsupported("`nx` or `ny` other than NULL or NA in grid()");
      const ruled = (axis: Axis, isOff: boolean): Axis => ({ ...axis, grid: isOff ? null : strokeAt(style, 0) });
      [drawing.x, drawing.y] = [ruled(drawing.x, nx !== null), ruled(drawing.y, ny !== null)];
      return invisible(NULL);
    },
  ),

  define("box", { "...": nothingElse }, () => {
    const drawing = device().drawingFor("box()");
    drawing.heading = { ...drawing.heading, hasFrame: true };
    return invisible(NULL);
  }),
];
