import { quoteName } from "../language/deparse/escape.ts";
import type { Statement } from "../language/parser/parse.ts";
import { isSyntacticName } from "../language/parser/tokens.ts";
import { isCallTo, MISSING, RCall, RSymbol } from "../language/syntax.ts";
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
  const isWhole = isCallTo(statement, "[") && statement.args.slice(1).every((argument) => argument === MISSING);
  const passesOn = isWhole || isCallTo(statement, "<-", "=", "(") || isUpdate(statement);
  return passesOn ? tableName((statement as RCall).args[0]) : null;
}

/** Code for the table that a statement gives, in a form that `$` or `[[` can follow. */
export function tableCode({ expression, range }: Statement): string {
  const name = tableName(expression);
  if (name !== null) return quoteName(name);
  const code = range.text.slice(range.start, range.end);
  const isPlainCall = expression instanceof RCall && isSyntacticName(expression.calleeName ?? "");
  // The parser turns a pipe into a plain call.
  const isTight = (isPlainCall || isCallTo(expression, "[", "[[", "$", "(")) && !code.includes("|>");
  return isTight ? code : `(${code})`;
}

function readsFile(code: RValue | undefined): boolean {
  if (!(code instanceof RCall)) return false;
  const callee = isCallTo(code.callee, "::") ? code.callee.args[1] : code.callee;
  return (callee instanceof RSymbol && READER.test(callee.name)) || readsFile(code.args[0]);
}
