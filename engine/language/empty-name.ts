import type { RValue } from "../vector/value.ts";
import { MISSING, RSymbol } from "./syntax.ts";

// Code that walks `DT[, j]` or `formals(f)` meets the empty name as a value, but to a builtin MISSING says that an
// argument was left out. Those that only look at a value are given a stand-in, and so is `list`, which takes it back.

const STAND_IN = RSymbol.apart("");
const INSPECTORS = new Set(
  "identical class typeof mode inherits length deparse deparse1 as.character nchar nzchar == != paste paste0 str list".split(
    " ",
  ),
);

/** What a builtin gets for an argument that was given, and has this value. */
export function asGiven(value: RValue, builtinName: string): RValue {
  return value === MISSING && (builtinName.startsWith("is.") || INSPECTORS.has(builtinName)) ? STAND_IN : value;
}

export function withoutStandIn(value: RValue): RValue {
  return value === STAND_IN ? MISSING : value;
}
