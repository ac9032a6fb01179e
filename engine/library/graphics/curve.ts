import { callFunction } from "../../language/call.ts";
import { deparseLine } from "../../language/deparse.ts";
import { Environment } from "../../language/environment.ts";
import { evaluate } from "../../language/evaluate.ts";
import { RCall, RSymbol, symbol } from "../../language/syntax.ts";
import { invisible } from "../../language/visibility.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { ListVector } from "../../vector/list.ts";
import type { RValue } from "../../vector/value.ts";
import { evenSteps } from "../base/maths/ranges.ts";
import { type ArgumentsOf, type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { device } from "./device/device.ts";
import { codeLabel } from "./device/frame.ts";
import { limits, logAxes } from "./device/style.ts";
import { forward, passed } from "./forwarding.ts";

const CURVE = {
  from: arg.number.nullable,
  to: arg.number.nullable,
  n: arg.count.or(101),
  add: arg.flag.or(false),
  "...": arg.lazyDots,
  xname: arg.text.or("x"),
  xlim: limits,
  log: logAxes,
};

function drawCurve(heights: (x: RValue) => RValue, ylab: string, given: ArgumentsOf<typeof CURVE>): RValue {
  const { n, add, xlim, xname, log } = given;
  if (n < 2) throw new RError("`n` in curve() must be 2 or more");
  const axis = add ? device().drawingFor("curve(add = TRUE)").x : null;
  const span = xlim ?? axis?.domain ?? [0, 1];
  const [from, to] = [given.from ?? span[0], given.to ?? span[1]];
  const isLog = axis?.isLog || log.includes("x");
  if (isLog && !(from > 0 && to > 0)) throw new RError("`from` and `to` must be above 0 on a logarithmic axis");
  const x = new DoubleVector(
    isLog ? evenSteps(Math.log(from), Math.log(to), n - 1).map(Math.exp) : evenSteps(from, to, n - 1),
  );
  const y = heights(x);
  if (y.length !== n) throw new RError(`\`${ylab}\` must give one value for each x, but gave ${y.length} for ${n}`);
  const rest = passed(given["..."]);
  if (add) forward("lines", [x, y], rest);
  else
    forward("plot.default", [x, y], rest, {
      type: "l",
      xlab: xname,
      ylab,
      log,
      ...(xlim && { xlim: DoubleVector.from(xlim) }),
    });
  return invisible(ListVector.record({ x, y }));
}

export const plotFunction = define("plot", { x: arg.lazy, ...CURVE }, ({ x, ...given }, site) => {
  const f = arg.func.read(x.force(), "x", site);
  return drawCurve((at) => callFunction(f, [at]), codeLabel(x), given);
});

export const builtins: Definitions = [
  define("curve", { expr: arg.lazy, ...CURVE }, ({ expr, ...given }) => {
    const variable = symbol(given.xname);
    const isName = expr.expression instanceof RSymbol && expr.expression !== variable;
    const code = isName ? new RCall(expr.expression, [variable]) : expr.expression;
    const heights = (x: RValue): RValue => {
      const scope = Environment.childOf(expr.environment);
      scope.set(variable, x);
      return evaluate(code, scope);
    };
    return drawCurve(heights, deparseLine(code), given);
  }),
];
