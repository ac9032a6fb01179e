import type { Arguments } from "../language/call.ts";
import { classOf } from "../language/dispatch.ts";
import { keepKind } from "../vector/attributes.ts";
import type { RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";

const ABBREVIATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    integer: "int",
    numeric: "num",
    complex: "cplx",
    character: "char",
    logical: "lgcl",
    factor: "fctr",
    ordered: "ord",
    POSIXct: "POSc",
    IDate: "IDat",
    integer64: "i64",
    expression: "expr",
  }),
);

/** What a printed table says under a column's name, without the angle brackets: "int", "char", "Date". */
export function typeAbbreviation(column: RValue): string {
  const [className] = classOf(column);
  return ABBREVIATIONS.get(className) ?? className;
}

/** Some rows of a column, which keep its class. */
export function rowsOf(column: Vector, rows: ArrayLike<number>): Vector {
  return keepKind(column.take(rows), column);
}

/** The arguments, and these too unless they are among them already. */
export function withDefaults(passed: Arguments, defaults: Readonly<Record<string, RValue>>): Arguments {
  const added = Object.entries(defaults).filter(([name]) => !passed.names?.includes(name));
  return {
    args: [...passed.args, ...added.map(([, value]) => value)],
    names: [...(passed.names ?? passed.args.map(() => "")), ...added.map(([name]) => name)],
  };
}
