import { isMatrix } from "../vector/attributes.ts";
import { isFactor } from "../vector/factor.ts";
import { isFrame } from "../vector/frame.ts";
import { isAtomic, ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";
import { deparseLine } from "./deparse.ts";
import { isFunction } from "./functions.ts";
import { RCall, RSymbol } from "./syntax.ts";

const NOUNS: Readonly<Record<string, string>> = {
  logical: "logical values",
  integer: "integers",
  double: "numbers",
  character: "strings",
  complex: "complex numbers",
  raw: "bytes",
};

/** A value in a few words, for errors: `"abc"`, "3 numbers", "a factor". */
export function describe(value: RValue): string {
  if (value === NULL) return "NULL";
  if (isFunction(value)) return "a function";
  if (isFrame(value)) return `a ${value.classes()[0]}`;
  if (isFactor(value)) return "a factor";
  if (value.hasClass()) return `an object of class ${value.classes()[0]}`;
  if (value instanceof RSymbol || value instanceof RCall) return `the code \`${shortCode(value)}\``;
  if (value instanceof ListVector) return `a list of ${value.length}`;
  if (!isAtomic(value)) return `an ${value.type}`;
  if (isMatrix(value)) return "a matrix";
  return value.length === 1 ? shortCode(value.bare()) : `${value.length} ${NOUNS[value.type] ?? "values"}`;
}

/** Code on one line, cut short if it is long. */
export function shortCode(code: RValue, width = 60): string {
  const line = deparseLine(code).replace(/\s+/g, (blanks) => (blanks.includes("\n") ? " " : blanks));
  return line.length > width ? `${line.slice(0, width - 3)}...` : line;
}
