import type { SourceRange } from "../vector/errors.ts";
import { type Attributes, RValue } from "../vector/value.ts";
import type { Environment } from "./environment.ts";
import { LibraryNeeded } from "./library-needed.ts";

/** A name in code. There is one object for each name, so `===` compares them. */
export class RSymbol extends RValue {
  /** `null` while the definition is yet to be loaded. */
  definition: RValue | null | undefined = undefined;
  /** Whether any environment has ever bound the name. If not, a function lookup can go straight to `builtin`. */
  everBound = false;
  /** 2 for `..2`, and 0 for any other kind of name. */
  readonly dotsPosition: number;

  private constructor(readonly name: string) {
    super();
    this.dotsPosition = /^\.\.[1-9]\d*$/.test(name) ? Number(name.slice(2)) : 0;
  }

  private static readonly all = new Map<string, RSymbol>();

  /** A symbol that `===` tells from all others of its name. */
  static apart(name: string): RSymbol {
    return new RSymbol(name);
  }

  static of(name: string): RSymbol {
    let found = RSymbol.all.get(name);
    if (!found) {
      found = new RSymbol(name);
      RSymbol.all.set(name, found);
    }
    return found;
  }

  /** What the name means in the packages that are always attached. */
  get builtin(): RValue | undefined {
    const { definition } = this;
    if (definition === null) throw new LibraryNeeded();
    return definition;
  }

  get type(): "symbol" {
    return "symbol";
  }

  withAttributes(): this {
    return this;
  }

  override setAttribute(): this {
    return this;
  }
}

export const symbol = RSymbol.of;

/** The empty argument in `x[, 1]`, and the default of a parameter that has none. */
export const MISSING = symbol("");
export const DOTS = symbol("...");

/** The names of a call's arguments, "" for one without. `null` when none has a name. */
export type ArgumentNames = readonly string[] | null;

export type ScalarCode = (environment: Environment) => number;

export interface CallSource extends SourceRange {
  /** The start and end of the callee, then of each argument's value: symbols and constants carry no range. */
  readonly parts: readonly number[];
}

/**
 * A call, and so also any operator, block or control structure, in R's own shape. A function literal is
 * `function`(parameters, body), where the parameters are NULL or a named list of defaults or MISSING.
 */
export class RCall extends RValue {
  /** Whether `...` is among the arguments. */
  readonly spreadsDots: boolean;
  /** See scalar-code.ts. `null` when the call has none. */
  scalarCode: ScalarCode | null | undefined = undefined;
  scalarScore = 0;

  constructor(
    readonly callee: RValue,
    readonly args: readonly RValue[],
    readonly argumentNames: ArgumentNames = null,
    readonly source: CallSource | null = null,
  ) {
    super();
    callee.holders++;
    for (const argument of args) argument.holders++;
    this.spreadsDots = args.includes(DOTS);
  }

  get type(): "language" {
    return "language";
  }

  override get length(): number {
    return this.args.length + 1;
  }

  /** The function's name, when the callee is a plain name. */
  get calleeName(): string | null {
    return this.callee instanceof RSymbol ? this.callee.name : null;
  }

  /** Where the argument at `position` stands in the source. The callee is at -1. */
  rangeOf(position: number): SourceRange | null {
    if (!this.source) return null;
    const [start, end] = this.source.parts.slice(2 * position + 2, 2 * position + 4);
    return end === undefined ? this.source : { text: this.source.text, start, end };
  }

  withAttributes(attributes: Attributes | null): this {
    const copy = new RCall(this.callee, this.args, this.argumentNames, this.source);
    copy.attributes = attributes;
    return copy as this;
  }
}

export function makeCall(name: string, args: readonly RValue[], names: ArgumentNames = null): RCall {
  return new RCall(symbol(name), args, names?.some((each) => each !== "") ? names : null);
}

/** The brand keeps the type checker from concluding that what is no call to these names is no call at all. */
export function isCallTo(value: RValue | undefined, ...names: string[]): value is RCall & { readonly brand: "call" } {
  return value instanceof RCall && value.callee instanceof RSymbol && names.includes(value.callee.name);
}

export function isLanguage(value: RValue): value is RSymbol | RCall {
  return value instanceof RSymbol || value instanceof RCall;
}
