import { isCallTo, RCall, RSymbol } from "../language/syntax.ts";
import type { RValue } from "../vector/value.ts";

const READER = /^(fread|fromJSON|read[._].+)$/;
const SETTERS = [
  "set",
  "setnames",
  "setcolorder",
  "setkey",
  "setkeyv",
  "setindex",
  "setindexv",
  "setorder",
  "setorderv",
];

/** Whether a statement gives a variable the content of a file. */
export function isLoad(statement: RValue): boolean {
  return isCallTo(statement, "<-", "=") && tableName(statement) !== null && readsFile(statement.args[1]);
}

/** Whether a statement changes a table by reference. */
export function isUpdate(statement: RValue): boolean {
  if (isCallTo(statement, "[")) return statement.args.some((argument) => isCallTo(argument, ":=", "let"));
  return isCallTo(statement, ...SETTERS);
}

/** The variable that holds the table that a statement gives, where the code alone tells. */
export function tableName(statement: RValue): string | null {
  if (statement instanceof RSymbol) return statement.name;
  return isCallTo(statement, "<-", "=") || isUpdate(statement) ? tableName((statement as RCall).args[0]) : null;
}

function readsFile(code: RValue | undefined): boolean {
  if (!(code instanceof RCall)) return false;
  const callee = isCallTo(code.callee, "::") ? code.callee.args[1] : code.callee;
  return (callee instanceof RSymbol && READER.test(callee.name)) || readsFile(code.args[0]);
}
