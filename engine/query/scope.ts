import { Environment } from "../language/environment.ts";
import { execute } from "../language/evaluate.ts";
import type { RFunction } from "../language/functions.ts";
import { Jump } from "../language/jump.ts";
import { type RSymbol, symbol } from "../language/syntax.ts";
import type { ExplainsNames } from "../language/unknown-name.ts";
import type { RValue } from "../vector/value.ts";
import { columnHint } from "./select-columns.ts";

/** The columns and special symbols that code in a query sees. */
export interface Variables {
  value(name: RSymbol): RValue | undefined;
  columnNames(): readonly string[];
  /** Writes a column back to the table, where the code sees whole columns. */
  replace?(name: string, column: RValue): void;
  /** Functions that have a meaning of their own here. */
  override?(name: RSymbol): RFunction | undefined;
}

export const NO_VARIABLES: Variables = { value: () => undefined, columnNames: () => [] };

const LIST = symbol("list");
const LIST_SHORTHANDS = [symbol("."), symbol("J")];
for (const name of LIST_SHORTHANDS) name.everBound = true;

/** The environment of `i`, `j` or `by`. It fetches a column when the code first names it. */
export class ColumnScope extends Environment implements ExplainsNames {
  /** The variables that the code itself has assigned. */
  private assigned: RSymbol[] | null = null;

  constructor(
    caller: Environment,
    private readonly variables: Variables,
  ) {
    super(caller);
  }

  override own(name: RSymbol): RValue | undefined {
    const known = super.own(name);
    if (known !== undefined) return known;
    const fetched = this.variables.value(name);
    if (fetched !== undefined) super.set(name, fetched);
    return fetched ?? (isOuterName(name.name) ? this.parent?.lookUp(symbol(name.name.slice(2))) : undefined);
  }

  override set(name: RSymbol, value: RValue): void {
    this.assigned ??= [];
    if (!this.assigned.includes(name)) this.assigned.push(name);
    super.set(name, value);
  }

  override functionCandidate(name: RSymbol): RValue | undefined {
    const local = this.assigned?.includes(name) ? super.own(name) : undefined;
    if (local !== undefined) return local;
    if (LIST_SHORTHANDS.includes(name)) return LIST.builtin;
    return this.variables.override?.(name) ?? (isOuterName(name.name) ? this.own(name) : undefined);
  }

  override boundSymbols(): readonly RSymbol[] {
    return [...new Set([...this.variables.columnNames().map(symbol), ...(this.assigned ?? [])])];
  }

  explainUnknown(name: string): string | null {
    if (isOuterName(name)) return `\`${name}\` stands for the variable \`${name.slice(2)}\`, but there is none`;
    const names = this.variables.columnNames();
    return names.length > 0 ? `\`${name}\` is neither a column nor a variable.${columnHint(name, names)}` : null;
  }

  /** For `setattr` on a column. */
  replaceColumn(name: RSymbol, column: RValue): void {
    if (!this.assigned?.includes(name)) this.variables.replace?.(name.name, column);
  }

  /** Takes over what the code assigned in the group before, except what hid a column there. */
  inherit(previous: ColumnScope): void {
    for (const name of previous.assigned ?? []) {
      const value = previous.own(name);
      if (value !== undefined && this.variables.value(name) === undefined) this.set(name, value);
    }
  }

  /** As under `eval`, `return` gives the value of the whole code. */
  evaluate(code: RValue): RValue {
    try {
      const value = execute(code, this);
      if (!(value instanceof Jump)) return value;
      throw value;
    } catch (thrown) {
      if (thrown instanceof Jump && thrown.kind === "return" && thrown.environment === this) return thrown.value;
      throw thrown;
    }
  }

  /** For a scope's only use. */
  run(code: RValue): RValue {
    const value = this.evaluate(code);
    this.finish();
    return value;
  }

  /** Lets go of the columns, so that a later update need not copy them. */
  finish(): void {
    if (this.holders === 0) this.releaseValues();
    else (this.parent as Environment).holders++;
  }
}

/** `..x` is the caller's `x`, whatever the columns are called. */
export function isOuterName(name: string): boolean {
  return name.length > 2 && name.startsWith("..") && !/^\.\.(\.|\d+)$/.test(name);
}

const lentTables: RValue[] = [];

/** Marks a table as the `.SD` of the code that is running. */
export function lend<T extends RValue>(table: T): T {
  lentTables.push(table);
  return table;
}

export function isLent(table: RValue): boolean {
  return lentTables.includes(table);
}

/** Runs `action`, after which what it has lent is an ordinary table. */
export function whileLending<T>(action: () => T): T {
  const depth = lentTables.length;
  try {
    return action();
  } finally {
    lentTables.length = depth;
  }
}
