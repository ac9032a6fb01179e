import { numericRounding } from "../../kernel/keys/numeric-rounding.ts";
import { availableThreads, limitThreads, threadCount } from "../../kernel/pool.ts";
import { session } from "../../language/session.ts";
import { invisible } from "../../language/visibility.ts";
import { journal } from "../../table/journal.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

export const builtins: Definitions = [
  // Nothing forks here, so `restore_after_fork` has nothing to say either way.
  define(
    "setDTthreads",
    {
      threads: arg.count.nullable,
      restore_after_fork: arg.flag.nullable,
      percent: arg.number.nullable,
      throttle: arg.notSupported,
    },
    ({ threads, percent }) => {
      if (threads !== null && percent !== null)
        throw new RError("setDTthreads() takes `threads` or `percent`, not both");
      if (percent !== null && (percent < 2 || percent > 100)) throw new RError("`percent` must be from 2 to 100");
      const old = threadCount();
      journal({ undo: () => limitThreads(old) });
      limitThreads(percent === null ? threads || Infinity : Math.floor((availableThreads() * percent) / 100));
      return invisible(IntegerVector.of(old));
    },
  ),

  define("getDTthreads", { verbose: arg.flag.or(false) }, ({ verbose }) => {
    if (verbose) session().write(`Bracket is using ${threadCount()} of ${availableThreads()} threads.\n`);
    return IntegerVector.of(threadCount());
  }),

  define("setNumericRounding", { x: arg.count }, ({ x }) => {
    if (x > 2) throw new RError(`setNumericRounding() can round away 0, 1 or 2 bytes, not ${x}`);
    const old = numericRounding();
    session().setOption("datatable.numeric.rounding", IntegerVector.of(x));
    return invisible(IntegerVector.of(old));
  }),

  define("getNumericRounding", {}, () => IntegerVector.of(numericRounding())),
];
