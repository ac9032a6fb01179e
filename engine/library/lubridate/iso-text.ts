import { callBuiltin } from "../../language/call.ts";
import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { dateOrTime, isDate } from "../base/time/kinds.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

const PRECISIONS = new Map(
  Object.entries({
    y: "%Y",
    ym: "%Y-%m",
    ymd: "%Y-%m-%d",
    ymdh: "%Y-%m-%dT%H",
    ymdhm: "%Y-%m-%dT%H:%M",
    ymdhms: "%Y-%m-%dT%H:%M:%S",
  }),
);

export const builtins: Definitions = [
  define(
    "format_ISO8601",
    { x: dateOrTime, usetz: arg.flag.or(false), precision: arg.text.nullable },
    ({ x, usetz, precision }) => {
      const pattern = PRECISIONS.get(precision ?? (isDate(x) ? "ymd" : "ymdhms"));
      if (!pattern)
        throw new RError(`\`precision\` in format_ISO8601() must be one of ${[...PRECISIONS.keys()].join(", ")}`);
      const shown = isDate(x) ? pattern.split("T")[0] : `${pattern}${usetz ? "%z" : ""}`;
      return callBuiltin("format", [x, CharacterVector.of(shown)]);
    },
  ),
];
