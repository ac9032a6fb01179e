import { isCallTo } from "../language/syntax.ts";
import { visibility } from "../language/visibility.ts";
import { NULL, type RValue } from "../vector/value.ts";

const DRAWING = "plot hist barplot boxplot curve lines points abline legend text title grid axis box".split(" ");

function lastCall(code: RValue): RValue {
  return isCallTo(code, "{") && code.args.length > 0 ? lastCall(code.args[code.args.length - 1]) : code;
}

/** Whether a statement is a query whose `j` ends by drawing, so that its value is a by-product. */
export function isDrawingQuery(statement: RValue): boolean {
  return isCallTo(statement, "[") && statement.args.slice(2).some((part) => isCallTo(lastCall(part), ...DRAWING));
}

/** What a group adds to the result, given the value that `j` has just had. The figures of these charts make no rows. */
export function withoutChartFigures(j: RValue, value: RValue): RValue {
  return !visibility.visible && isCallTo(lastCall(j), "hist", "boxplot") ? NULL : value;
}
