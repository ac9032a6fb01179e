import { invisible } from "../../language/visibility.ts";
import { setNames } from "../../vector/attributes.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { NULL } from "../../vector/value.ts";
import { type Definitions, define } from "../define.ts";
import { device } from "../graphics/device/device.ts";
import * as arg from "../parameters.ts";

function noFiles(name: string): RError {
  return new RError(
    `${name}() cannot write a file in Bracket. Draw the chart without it, and use its SVG or PNG button`,
  );
}

export const builtins: Definitions = [
  ...["png", "jpeg", "svg"].map((name) =>
    define(name, { "...": arg.unusedDots }, () => {
      throw noFiles(name);
    }),
  ),

  // Scripts open `pdf(NULL)` to get a chart's figures without the chart.
  define("pdf", { file: arg.value.optional, "...": arg.dots }, ({ file, "...": rest }) => {
    if (file !== NULL || rest.values.length > 0) throw noFiles("pdf");
    device().reset(true);
    return invisible(NULL);
  }),

  define("dev.off", {}, () => {
    device().reset(false);
    return setNames(IntegerVector.of(1), ["null device"]);
  }),

  define("graphics.off", {}, () => {
    device().reset(false);
    return invisible(NULL);
  }),
];
