import { roundDecimals } from "../../kernel/elementwise/rounding.ts";
import { callBuiltin } from "../../language/call.ts";
import { invisible } from "../../language/visibility.ts";
import { lineWidth } from "../../print/style.ts";
import { displayWidth, pad, spaces } from "../../print/width.ts";
import { setClass } from "../../vector/attributes.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { ListVector } from "../../vector/list.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { writeTo } from "../base/output/destination.ts";
import { type ArgumentsOf, type Definitions, define, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";

const SIGNATURE = {
  min: arg.number.or(0),
  max: arg.number.or(1),
  initial: arg.number.or(0),
  char: arg.text.or("="),
  width: arg.count.optional,
  style: arg.count.or(1),
  file: arg.value.optional,
};

/** A list of functions that share the bar's state, as in R. */
function progressBar({ min, max, initial, char, width, style, file }: ArgumentsOf<typeof SIGNATURE>): RValue {
  if (max <= min) throw new RError("`max` in txtProgressBar() must be above `min`");
  if (style < 1 || style > 3) throw new RError("`style` in txtProgressBar() must be 1, 2 or 3");
  const markWidth = Math.max(1, displayWidth(char));
  const marks = width ?? Math.trunc((lineWidth() - (style === 3 ? 10 : 0)) / markWidth);
  let [value, drawn, percent, isClosed] = [initial, 0, -1, false];

  const advance = (next: number): void => {
    if (next < min || next > max) return;
    value = next;
    const [count, share] = [marks, 100].map((whole) => roundDecimals((whole * (next - min)) / (max - min), 0));
    if (style === 3 && count === drawn && share === percent) return;
    const bar = char.repeat(count);
    if (style === 3)
      writeTo(
        file,
        `\r  |${spaces(markWidth * marks + 6)}\r  |${bar}${spaces(markWidth * (marks - count))}| ${pad(String(share), 3)}%`,
      );
    else if (count < drawn) writeTo(file, `\r${spaces(drawn * markWidth)}\r${bar}`);
    else writeTo(file, style === 1 ? char.repeat(count - drawn) : `\r${bar}`);
    [drawn, percent] = [count, share];
  };
  advance(initial);

  const actions = {
    getVal: define("getVal", {}, () => DoubleVector.of(value)),
    up: define("up", { value: arg.number }, (given) => {
      advance(given.value);
      return NULL;
    }),
    kill: define("kill", {}, () => {
      if (!isClosed) writeTo(file, "\n");
      isClosed = true;
      return NULL;
    }),
  };
  return setClass(ListVector.record(actions), "txtProgressBar");
}

const bar = arg.parameter("the result of txtProgressBar()", (given) =>
  given instanceof ListVector && given.inherits("txtProgressBar")
    ? (action: string, ...args: RValue[]): RValue =>
        callBuiltin("do.call", [given.field(action) ?? NULL, new ListVector(args)])
    : undefined,
);

export const builtins: Definitions = [
  define("txtProgressBar", SIGNATURE, progressBar),
  define("getTxtProgressBar", { pb: bar }, ({ pb }) => pb("getVal")),
  define("setTxtProgressBar", { pb: bar, value: arg.value }, ({ pb, value }) => {
    const old = pb("getVal");
    pb("up", value);
    return invisible(old);
  }),
  defineMethod("close", "txtProgressBar", { con: bar }, ({ con }) => invisible(con("kill"))),
];
