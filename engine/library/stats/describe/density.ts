import { callBuiltin } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { session } from "../../../language/session.ts";
import { RCall, symbol } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { makeDataFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { ListVector } from "../../../vector/list.ts";
import { FALSE } from "../../../vector/logical.ts";
import { doubleToText } from "../../../vector/number-text.ts";
import { NULL } from "../../../vector/value.ts";
import { evenSteps, finiteRange } from "../../base/maths/ranges.ts";
import { type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { presentValues } from "../values.ts";
import { quantilesOf } from "./quantile.ts";

const GRID_SIZE = 4096;
/** In bandwidths. Beyond it a normal kernel is all but zero. */
const REACH = 6;

/** Silverman's rule of thumb, or with `isScott` his variation of it. */
function bandwidthOf(values: Float64Array, isScott: boolean): number {
  if (values.length < 2) throw new RError("choosing a bandwidth needs at least two values");
  const deviation = asDouble(callBuiltin("sd", [new DoubleVector(values)])).values[0];
  const [lower, upper] = quantilesOf(values.slice(), [0.25, 0.75]).values;
  const spread = Math.min(deviation, (upper - lower) / 1.34);
  return (isScott ? 1.06 * spread : 0.9 * (spread || deviation || Math.abs(values[0]) || 1)) * values.length ** -0.2;
}

/** Shares each value between its two neighbours on a fine grid, and sums normal kernels over that. */
function estimate(values: Float64Array, bandwidth: number, at: Float64Array): Float64Array {
  const start = at[0] - REACH * bandwidth;
  const step = (at[at.length - 1] + REACH * bandwidth - start) / GRID_SIZE;
  const masses = new Float64Array(GRID_SIZE + 1);
  for (let i = 0; i < values.length; i++) {
    const place = (values[i] - start) / step;
    if (!(place >= 0 && place < GRID_SIZE)) continue;
    masses[Math.floor(place)] += 1 - (place % 1);
    masses[Math.floor(place) + 1] += place % 1;
  }
  // A kernel that is narrower than the grid would fall between its points.
  const width = Math.max(bandwidth, step);
  const scale = values.length * width * Math.sqrt(2 * Math.PI);
  return at.map((x) => {
    checkInterruptAfter(GRID_SIZE);
    let sum = 0;
    for (let k = 0; k < masses.length; k++)
      if (masses[k] > 0) sum += masses[k] * Math.exp(-0.5 * ((start + k * step - x) / width) ** 2);
    return sum / scale;
  });
}

export const builtins: Definitions = [
  define("bw.nrd0", { x: arg.numbers }, ({ x }) => DoubleVector.of(bandwidthOf(x.values, false))),
  define("bw.nrd", { x: arg.numbers }, ({ x }) => DoubleVector.of(bandwidthOf(x.values, true))),

  defineGeneric(
    "density",
    {
      x: arg.lazy,
      bw: arg.atomic.or(CharacterVector.of("nrd0"), '"nrd0"'),
      adjust: arg.number.or(1),
      kernel: arg.text.only("gaussian"),
      weights: arg.notSupported,
      n: arg.count.or(512),
      from: arg.number.optional,
      to: arg.number.optional,
      cut: arg.number.or(3),
      "na.rm": arg.flag.or(false),
    },
    (given, site) => {
      const sample = arg.numbers.read(given.x.force(), "x", site);
      const present = presentValues(sample);
      if (present.length < sample.length && !given["na.rm"])
        throw new RError("`x` in density() has NA: add na.rm = TRUE");
      const rule = given.bw instanceof CharacterVector ? given.bw.toStrings().join() : null;
      if (rule !== null && rule !== "nrd0" && rule !== "nrd") throw unsupported(`\`bw = "${rule}"\` in density()`);
      const bandwidth =
        given.adjust *
        (rule ? bandwidthOf(present.filter(Number.isFinite), rule === "nrd") : asDouble(given.bw).values[0]);
      const [low, high] = finiteRange(present);
      const { from = low - given.cut * bandwidth, to = high + given.cut * bandwidth } = given;
      if (!(bandwidth > 0 && Number.isFinite(to - from) && to > from && given.n > 1))
        throw new RError("density() needs finite values, a bandwidth above 0, `from` below `to`, and `n` of 2 or more");
      const x = evenSteps(from, to, given.n - 1);
      const { args, argumentNames } = site.call;
      const names = args.map((_, k) => argumentNames?.[k] || (k === 0 ? "x" : k === 1 ? "bw" : ""));
      const fields = {
        x: new DoubleVector(x),
        y: new DoubleVector(estimate(present, bandwidth, x)),
        bw: DoubleVector.of(bandwidth),
        n: IntegerVector.of(present.length),
        call: new RCall(symbol("density.default"), args, names),
        "data.name": CharacterVector.of(deparseLine(given.x.expression)),
        "has.na": FALSE,
      };
      return setClass(ListVector.record(fields), "density");
    },
  ),

  defineMethod("print", "density", { x: arg.listWith("data.name", "n", "bw", "x", "y") }, ({ x }) => {
    const [call, name, count, bandwidth, across, up] = ["call", "data.name", "n", "bw", "x", "y"].map(
      (field) => x.field(field) ?? NULL,
    );
    const data = `${textOf(name).get(0)} (${textOf(count).get(0)} obs.)`;
    session().write(
      `\nCall:\n\t${deparseLine(call)}\n\nData: ${data};\tBandwidth 'bw' = ${doubleToText(asDouble(bandwidth).values[0], 4)}\n\n`,
    );
    callBuiltin("print", [callBuiltin("summary", [makeDataFrame([across, up], ["x", "y"])])]);
    return invisible(x);
  }),
];
