// Column names that are written without quotes, as in setorder(DT, a, -b).

import { shortCode } from "../../language/describe.ts";
import { isCallTo, RSymbol } from "../../language/syntax.ts";
import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type * as arg from "../parameters.ts";

export function writtenName(code: RValue, caller: string): string {
  if (code instanceof RSymbol) return code.name;
  if (code instanceof CharacterVector && code.length === 1) return code.toStrings()[0];
  throw new RError(
    `${caller}() takes plain column names, not \`${shortCode(code)}\`. For names in a variable, use ${caller}v()`,
  );
}

interface DirectedColumn {
  readonly name: string;
  readonly direction: number;
}

function directedColumn(code: RValue, caller: string): DirectedColumn {
  if (!isCallTo(code, "-", "+") || code.args.length !== 1) return { name: writtenName(code, caller), direction: 1 };
  const { name, direction } = directedColumn(code.args[0], caller);
  return { name, direction: code.calleeName === "-" ? -direction : direction };
}

/** Columns written as `a`, `-a` or `+a`. NULL stands for none. */
export function directedColumns(written: readonly arg.Lazy[], caller: string): DirectedColumn[] {
  return written.flatMap(({ expression }) => (expression === NULL ? [] : [directedColumn(expression, caller)]));
}
