import { expect, test } from "vitest";
import { MemoryFiles } from "../io/memory-files.ts";
import { deparseLine } from "../language/deparse.ts";
import { evaluate } from "../language/evaluate.ts";
import { Builtin } from "../language/functions.ts";
import { parse } from "../language/parser/parse.ts";
import { Session } from "../language/session.ts";
import { makeCall, RCall, symbol } from "../language/syntax.ts";
import { printValue } from "../print/print-value.ts";
import { RError } from "../vector/errors.ts";
import { explainExhaustion } from "../vector/exhaustion.ts";
import { transcriptOf } from "../workspace/transcript.ts";
import { packageExports, packageNames } from "./packages.ts";

test.each([
  ["`diag<-`(data.frame(a = 1:2, b = 3:4), NA)", "on a data frame"],
  ["expand.grid(sum)", "combines vectors"],
  ['numeric_version(list(1, "a"))', "is no version"],
  ["RNGversion(NULL)", "generator"],
  ['agrep("a", "a", NULL)', "cannot be empty"],
  ['stringr::str_sort("a", locale = "a")', "is no locale"],
  ["list2DF(expression(a))", "list of vectors"],
  ["formatC(1, digits = Inf)", "up to 8192"],
  ['encodeString("a", width = Inf)', "cannot be padded"],
  ['saveRDS(sum, "f.rds")', "saving a value of type"],
  ['writeLines("a,b", "f.rds"); readRDS("f.rds")', "damaged"],
  ["merge(data.frame(k = 1, v = 1), data.frame(k = 1, v = 2), by = 'k', suffixes = NULL)", "two texts"],
  ['reformulate("")', "at least one term"],
  ["rbind(data.frame(a = 1), sum)", "cannot make a row"],
  ["format(1, nsmall = 1e12)", "at most 10000 decimals"],
  ["d <- data.frame(a = 1); d[[1e12]] <- 1", "must follow directly"],
  ["mergelist(list(data.table(a = 1), data.table(a = 1)), on = character())", "no columns"],
  ['measure(pattern = "a", cols = c("a1", "a2"))', "needs a name for each part"],
  ["jsonlite::toJSON(1.5, digits = -1)", "0 or more"],
  ["optimize(abs, 0:1, tol = -1)", "above 0"],
  ["data.table(a = 1)[, Inf]", "column Inf,"],
  ["sequence(2, from = NA)", "cannot be NA"],
  ["sequence(2, from = .Machine$integer.max)", "range of integers"],
  ["Sys.setenv(A = character())", "single string"],
  ["format(Sys.Date(), NA)", "cannot be NA"],
  ['seq(Sys.Date(), by = "day", length.out = -1)', "0 or more"],
  ["eigen(matrix(1:4, 2))", "not symmetric"],
])("%s is a clear error", (code, message) => {
  expect(transcriptOf(code).error?.message).toContain(message);
});

const ODD_VALUES = parse(`NULL; NA; -1; 1e12; character(); "constructor"; list(); list(1, "a", NULL); sum; quote(a + b)
  data.table(\`__proto__\` = 1:2, toString = c("x", NA))`).map(({ expression }) => expression);
const ENDLESS = ["repeat", "while", "Sys.sleep"];

/** What was wrong with a call: an exception of JS, or one of its words in what the user sees. */
function faultOf(call: RCall): string | undefined {
  let said = "";
  const write = (text: string): void => {
    said += text;
  };
  const session = new Session({ write, message: write, warning: write, progress: () => {}, files: new MemoryFiles() });
  try {
    session.enter(() => printValue(evaluate(call, session.global)));
  } catch (thrown) {
    if (thrown instanceof Error && !(explainExhaustion(thrown) instanceof RError)) return String(thrown);
    said += thrown.message ?? "";
  }
  return /.*(undefined|\[object |native code).*/.exec(said)?.[0];
}

test.each(packageNames())("no function of %s shows its insides when given odd arguments", (packageName) => {
  const faults = [...packageExports(packageName)].flatMap(([name, value]) => {
    if (!(value instanceof Builtin) || ENDLESS.includes(name) || name.endsWith(".default")) return [];
    const callee = makeCall("::", [symbol(packageName), symbol(name)]);
    const lists = ODD_VALUES.flatMap((odd, k) => [[odd], [odd, ODD_VALUES[(name.length + 2 * k) % ODD_VALUES.length]]]);
    return [[], ...lists].flatMap((args) => {
      const call = new RCall(callee, args);
      const fault = faultOf(call);
      return fault ? [`${deparseLine(call)}: ${fault}`] : [];
    });
  });
  expect(faults).toEqual([]);
});
