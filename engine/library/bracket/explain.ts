import { promiseArguments } from "../../language/call.ts";
import { shortCode } from "../../language/describe.ts";
import { evaluate } from "../../language/evaluate.ts";
import { session } from "../../language/session.ts";
import { isCallTo, type RCall } from "../../language/syntax.ts";
import { invisible } from "../../language/visibility.ts";
import { explainPlan } from "../../query/explain.ts";
import { planQuery } from "../../query/plan-query.ts";
import { planRows } from "../../query/plan-rows.ts";
import { RError } from "../../vector/errors.ts";
import { isDataTable } from "../../vector/frame.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { QUERY_SIGNATURE, readQuery } from "../datatable/query.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

/** Takes the arguments of `[`, and prints the plan in place of running it. */
const explainBrackets = define("[", QUERY_SIGNATURE, (given) => {
  const query = readQuery(given);
  session().write(`${explainPlan(planQuery(query, planRows(query))).join("\n")}\n`);
  return NULL;
});

export const builtins: Definitions = [
  define("explain", { query: arg.lazy }, ({ query: { expression, environment } }) => {
    const later: RCall[] = [];
    let first: RValue = expression;
    for (; isCallTo(first, "[") && isCallTo(first.args[0], "["); first = first.args[0]) later.unshift(first);
    if (!isCallTo(first, "[") || !isDataTable(evaluate(first.args[0], environment))) {
      throw new RError(
        `explain() needs a query on a data.table, such as DT[a > 1, sum(b), by = c], not ${shortCode(expression)}`,
      );
    }
    const { args, names } = promiseArguments(first, environment);
    explainBrackets.run(args, names, environment, first);
    // A later bracket's plan depends on the columns and key that only running the first would show.
    for (const call of later) {
      const parts = call.args
        .slice(1)
        .map((part, k) => (call.argumentNames?.[k + 1] ? `${call.argumentNames[k + 1]} = ` : "") + shortCode(part));
      session().write(`then:    [${parts.join(", ")}], planned on that result\n`);
    }
    return invisible(NULL);
  }),
];
