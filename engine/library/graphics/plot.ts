import { callBuiltin } from "../../language/call.ts";
import { deparseLine } from "../../language/deparse.ts";
import { force, isOmitted } from "../../language/evaluate.ts";
import { Builtin, isFunction, type NativeFunction } from "../../language/functions.ts";
import { invisible } from "../../language/visibility.ts";
import { dimensionTitles } from "../../vector/attributes.ts";
import { asDouble } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError, unsupported } from "../../vector/errors.ts";
import { isFactor, isTextOrFactor, levelsOf } from "../../vector/factor.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { ListVector } from "../../vector/list.ts";
import { TRUE } from "../../vector/logical.ts";
import { textToDouble } from "../../vector/number-text.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { type Definitions, define, defineGeneric, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";
import { formulaArgument } from "../stats/models/terms.ts";
import { plotFunction } from "./curve.ts";
import { device } from "./device/device.ts";
import { type AxisRequest, codeLabel, figure, namedTicks, openFrame, rangeOn } from "./device/frame.ts";
import { FRAME, limits, logAxes, MARKER, nothingElse, TITLES } from "./device/style.ts";
import { FORMULA_DATA, formulaData, type Variable } from "./formula-data.ts";
import { forward, labelled, type Passed, passed } from "./forwarding.ts";
import { type Coordinate, drawSeries, seriesOf, seriesType } from "./marks/series.ts";

const XY = { x: arg.lazy, y: arg.lazy.optional };

const plotSeries = define(
  "plot",
  {
    ...XY,
    type: seriesType.or("p"),
    xlim: limits,
    ylim: limits,
    log: logAxes,
    ...TITLES,
    "...": nothingElse,
    ...MARKER,
    ...FRAME,
    "panel.first": arg.lazy.optional,
    "panel.last": arg.lazy.optional,
  },
  (given) => {
    const series = seriesOf(given.x, given.y);
    const request = ({ values, label, unit }: Coordinate, side: "x" | "y"): AxisRequest => {
      const isLog = given.log.includes(side);
      const source = given[side]?.force() ?? NULL;
      const levels = given.y && isFactor(source) ? levelsOf(source) : null;
      const ticks = levels ? namedTicks(levels.length, (k) => k + 1, levels) : undefined;
      return { label, unit, isLog, ticks, range: rangeOn(isLog, values), limits: given[`${side}lim`] };
    };
    const description = given.type === "p" ? "Scatter plot" : given.type === "n" ? "Chart" : "Line chart";
    const drawing = openFrame(description, "", request(series.x, "x"), request(series.y, "y"), given);
    given["panel.first"]?.force();
    drawSeries(drawing, series, given.type, given);
    given["panel.last"]?.force();
    return invisible(NULL);
  },
);

/** A function has no class to dispatch on. */
const plot: NativeFunction = (args, names, environment, call) => {
  const first = args[names ? Math.max(names.indexOf("x"), names.includes("x") ? 0 : names.indexOf("")) : 0];
  const method = first && !isOmitted(first) && isFunction(force(first)) ? plotFunction : plotSeries;
  return method.run(args, names, environment, call);
};

function adding(name: string, type: string): Builtin {
  return defineGeneric(name, { ...XY, type: seriesType.or(type), "...": nothingElse, ...MARKER }, (given) => {
    drawSeries(device().drawingFor(`${name}()`), seriesOf(given.x, given.y), given.type, given);
    return invisible(NULL);
  });
}

/** Draws what suits the kinds of two variables: boxes for numbers by group, stacked bars for groups by group. */
function plotPair(x: Variable, y: Variable, rest: Passed): RValue {
  const titles = { xlab: x.label, ylab: y.label };
  if (!isTextOrFactor(x.value)) {
    const up = isTextOrFactor(y.value) ? callBuiltin("as.factor", [y.value]) : y.value;
    return forward("plot.default", [labelled(x.value, x.label), labelled(up, y.label)], rest);
  }
  if (!isTextOrFactor(y.value)) return forward("boxplot", [callBuiltin("split", [y.value, x.value])], rest, titles);
  const counts = callBuiltin("table", [y.value, x.value]);
  forward("barplot", [counts], rest, { xlab: x.label, ylab: `Count by ${y.label}`, "legend.text": TRUE });
  return invisible(callBuiltin("t", [counts]));
}

const variableOf = (lazy: arg.Lazy): Variable => ({ value: lazy.force() as Variable["value"], label: codeLabel(lazy) });

function plotTable(x: arg.Lazy, rest: Passed): RValue {
  const [table, titles] = [x.force(), dimensionTitles(x.force()) ?? []];
  const rank = table.dimensions()?.length ?? 1;
  if (rank > 2) throw unsupported("plot() of a table with more than two dimensions");
  if (rank === 2) {
    const defaults = { main: codeLabel(x), xlab: titles[0] ?? "", "legend.text": TRUE };
    forward("barplot", [callBuiltin("t", [table])], rest, defaults);
    return invisible(NULL);
  }
  const names = table.names();
  const numbers = (names?.toStrings() ?? []).map((name) => textToDouble(name));
  const isNumeric = names !== null && numbers.every((number) => typeof number === "number");
  const at = isNumeric ? DoubleVector.from(numbers as number[]) : asDouble(IntegerVector.sequence(1, table.length));
  const counts = asDouble(table).bare();
  const ylim = DoubleVector.from([0, rangeOn(false, counts.values)[1]]);
  const defaults = { type: "h", lwd: DoubleVector.of(2), xlab: titles[0] ?? "", ylab: codeLabel(x), ylim };
  forward("plot.default", [at, counts], rest, defaults);
  const drawing = device().drawingFor("plot()");
  if (!isNumeric) drawing.x = { ...drawing.x, ticks: namedTicks(table.length, (k) => k + 1, names), grid: null };
  return invisible(at);
}

export const builtins: Definitions = [
  new Builtin("plot", "promises", plot, { generic: true, parameters: plotSeries.parameters }),
  adding("lines", "l"),
  adding("points", "p"),

  ...["plot", "lines", "points", "text"].map((name) =>
    defineMethod(name, "formula", { formula: formulaArgument, ...FORMULA_DATA }, ({ formula, ...given }) => {
      const { response, terms, rest } = formulaData(formula, given);
      if (terms.length !== (response ? 1 : 2))
        throw new RError(`the formula in ${name}() needs one variable on each side, as in y ~ x`);
      const [x, y] = [terms[0], response ?? terms[1]];
      if (name === "plot") plotPair(x, y, rest);
      else forward(`${name}.default`, [x.value, y.value], rest);
      return invisible(NULL);
    }),
  ),

  defineMethod("plot", "factor", { ...XY, "...": arg.lazyDots }, ({ x, y, "...": dots }) =>
    y
      ? plotPair(variableOf(x), variableOf(y), passed(dots))
      : forward("barplot", [callBuiltin("table", [x.force()])], passed(dots)),
  ),

  defineMethod("plot", "table", { x: arg.lazy, "...": arg.lazyDots }, ({ x, "...": dots }) =>
    plotTable(x, passed(dots)),
  ),

  defineMethod("plot", "data.frame", { x: arg.list, "...": arg.lazyDots }, ({ x, "...": dots }) => {
    const columns = x.items.map((value, k) => ({ value, label: x.nameList()?.[k] ?? "" }) as Variable);
    if (columns.length === 2) plotPair(columns[0], columns[1], passed(dots));
    else if (columns.length === 1) forward("plot", [labelled(columns[0].value, columns[0].label)], passed(dots));
    else
      throw new RError(
        `plot() draws a table of one or two columns, not ${columns.length}: choose them, as in DT[, plot(a, b)]`,
      );
    return invisible(NULL);
  }),

  defineMethod("plot", "density", { x: arg.listWith("n", "bw"), "...": arg.lazyDots }, ({ x, "...": dots }) => {
    const [count, bandwidth] = ["n", "bw"].map((name) => asDouble(x.field(name) ?? NULL).values[0]);
    return forward("plot.default", [x], passed(dots), {
      type: "l",
      main: deparseLine(x.field("call") ?? NULL),
      xlab: `N = ${figure(count)}   Bandwidth = ${Number(bandwidth.toPrecision(4))}`,
      ylab: "Density",
    });
  }),

  ...["plot", "lines"].map((name) =>
    defineMethod(name, "ecdf", { x: arg.value, "...": arg.lazyDots }, ({ x, "...": dots }) => {
      const sorted = asDouble(x.attribute("values") ?? NULL).values;
      const steps = ListVector.record({
        x: DoubleVector.build(sorted.length + 1, (i) => sorted[Math.max(0, i - 1)]),
        y: DoubleVector.build(sorted.length + 1, (i) => i / sorted.length),
      });
      const titles = { main: deparseLine(x.attribute("call") ?? NULL), xlab: "x", ylab: "Fn(x)" };
      return forward(`${name}.default`, [steps], passed(dots), { type: "s", ...(name === "plot" && titles) });
    }),
  ),

  defineMethod("plot", "lm", { x: arg.value, "...": arg.unusedDots }, () => {
    throw new RError("plot() of a model is not supported in Bracket: try plot(fitted(fit), resid(fit))");
  }),
];
