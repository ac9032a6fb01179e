import { callBuiltin } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { setClass, setDimensions, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { dotProduct } from "../models/least-squares.ts";
import { printWith } from "../report.ts";
import { sampleValues, total } from "../values.ts";

export const builtins: Definitions = [
  define(
    "acf",
    {
      x: arg.lazy,
      "lag.max": arg.count.nullable,
      type: arg.choice("correlation", "covariance"),
      plot: arg.flag.or(true),
    },
    ({ x, "lag.max": wanted, type, plot }) => {
      if (plot) throw new RError("acf() draws no chart in Bracket: acf(x, plot = FALSE) gives the figures");
      if (x.force().dimensions()) throw unsupported("acf() of several series");
      const values = sampleValues(x.force(), "acf");
      const n = values.length;
      if (n < x.force().length) throw new RError("acf() needs a series without NA");
      const mean = total(values) / n;
      const centred = values.map((value) => value - mean);
      const scale = type === "correlation" ? dotProduct(centred, centred) : n;
      const count = Math.min(wanted ?? Math.floor(10 * Math.log10(n)), n - 1) + 1;
      const byLag = (figure: (lag: number) => number): RValue =>
        setDimensions(DoubleVector.build(count, figure), [count, 1, 1]);
      const fields = {
        acf: byLag((lag) => dotProduct(centred.subarray(lag), centred) / scale),
        type: CharacterVector.of(type),
        "n.used": IntegerVector.of(n),
        lag: byLag((lag) => lag),
        series: CharacterVector.of(deparseLine(x.expression)),
        snames: NULL,
      };
      return setClass(ListVector.record(fields), "acf");
    },
  ),
  defineMethod(
    "print",
    "acf",
    { x: arg.listWith("acf", "type", "series"), digits: arg.count.or(3) },
    ({ x, digits }) => {
      const [figures, type, lags, series] = ["acf", "type", "lag", "series"].map((name) => x.field(name) ?? NULL);
      printLines(["", `Auto${textOf(type).get(0)}s of series ‘${textOf(series).get(0)}’, by lag`, ""]);
      const shown =
        textOf(type).get(0) === "correlation" ? callBuiltin("round", [figures, IntegerVector.of(digits)]) : figures;
      printWith(setNames(shown.withAttributes(null), textOf(lags).toStrings()), { digits: IntegerVector.of(digits) });
      return invisible(x);
    },
  ),
];
