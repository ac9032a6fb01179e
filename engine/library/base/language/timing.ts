import { callBuiltin } from "../../../language/call.ts";
import { invisible } from "../../../language/visibility.ts";
import { setClass, setNames } from "../../../vector/attributes.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { checkInterrupt } from "../../../vector/interrupt.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";

/** A page has no clock for processor time, so that part is NA. */
function timing(milliseconds: number): RValue {
  const seconds = DoubleVector.from([null, null, Math.round(milliseconds) / 1000, null, null]);
  return setClass(setNames(seconds, ["user.self", "sys.self", "elapsed", "user.child", "sys.child"]), "proc_time");
}

const NAP_MILLISECONDS = 20;

function sleep(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  const unchanging = typeof SharedArrayBuffer === "function" ? new Int32Array(new SharedArrayBuffer(4)) : null;
  for (let left = milliseconds; left > 0; left = end - performance.now()) {
    checkInterrupt();
    if (unchanging) Atomics.wait(unchanging, 0, 0, Math.min(left, NAP_MILLISECONDS));
  }
}

export const builtins: Definitions = [
  define("proc.time", {}, () => timing(performance.now())),
  // Memory is collected by the JS engine when it sees fit, so `gcFirst` and `gc()` have nothing to start.
  define("system.time", { expr: arg.lazy, gcFirst: arg.flag.or(true) }, ({ expr }) => {
    const start = performance.now();
    expr.force();
    return timing(performance.now() - start);
  }),
  define("gc", { verbose: arg.flag.only(false), reset: arg.flag.or(false), full: arg.flag.or(true) }, () =>
    invisible(NULL),
  ),
  defineMethod("print", "proc_time", { x: arg.numbers, "...": arg.unusedDots }, ({ x }) => {
    callBuiltin("print", [setNames(x.slice(0, 3), ["user", "system", "elapsed"])]);
    return invisible(x);
  }),
  define("Sys.sleep", { time: arg.number }, ({ time }) => {
    sleep(Math.max(0, time * 1000));
    return invisible(NULL);
  }),
];
