import { type Attributes, RValue } from "../vector/value.ts";
import type { Environment } from "./environment.ts";
import type { ArgumentNames, RCall, RSymbol } from "./syntax.ts";

export interface ClosureParameter {
  readonly name: RSymbol;
  /** The default's code, or MISSING. */
  readonly fallback: RValue;
}

/** A function written in R. */
export class Closure extends RValue {
  readonly parameterNames: readonly string[];
  readonly parameterSymbols: readonly RSymbol[];
  readonly takesDots: boolean;

  constructor(
    readonly parameters: readonly ClosureParameter[],
    readonly body: RValue,
    readonly environment: Environment,
  ) {
    super();
    environment.holders++;
    body.holders++;
    this.parameterNames = parameters.map(({ name, fallback }) => {
      name.everBound = true;
      fallback.holders++;
      return name.name;
    });
    this.parameterSymbols = parameters.map(({ name }) => name);
    this.takesDots = this.parameterNames.includes("...");
  }

  get type(): "closure" {
    return "closure";
  }

  withAttributes(attributes: Attributes | null): this {
    const copy = new Closure(this.parameters, this.body, this.environment);
    copy.attributes = attributes;
    return copy as this;
  }
}

/**
 * How a builtin gets its arguments, in which an empty one is MISSING:
 * - "values": evaluated;
 * - "promises": each an RPromise or a constant, for `force` and `expressionOf`;
 * - "code": as written, with `...` unexpanded. Only such a builtin may return a Jump.
 */
export type Passing = "values" | "promises" | "code";

export type NativeFunction = (
  args: readonly RValue[],
  names: ArgumentNames,
  environment: Environment,
  call: RCall,
) => RValue;

export interface BuiltinParameter {
  readonly name: string;
  /** The default as R code, for help and `formals()`. */
  readonly fallback: string | null;
  /** R has it, and we take it only to refuse it by name. */
  readonly isRefused?: boolean;
}

export interface BuiltinOptions {
  /** Dispatch on the class of the first argument, to methods of this name or of the given group. */
  readonly generic?: true | "Math" | "Summary";
  /** An S3 method, which is found even when its package is not attached. */
  readonly method?: boolean;
  /** It returns the code to evaluate in its place. That spares the JS stack, of which a browser's worker has little. */
  readonly givesCode?: boolean;
  /** `null` for a primitive, which matches its own arguments. */
  readonly parameters?: readonly BuiltinParameter[] | null;
}

/** A function written in TypeScript. */
export class Builtin extends RValue {
  readonly generic: BuiltinOptions["generic"];
  readonly method: boolean;
  readonly givesCode: boolean;
  readonly parameters: readonly BuiltinParameter[] | null;

  constructor(
    readonly name: string,
    readonly passing: Passing,
    readonly run: NativeFunction,
    options: BuiltinOptions = {},
  ) {
    super();
    this.generic = options.generic;
    this.method = options.method ?? false;
    this.givesCode = options.givesCode ?? false;
    this.parameters = options.parameters ?? null;
  }

  get type(): string {
    return this.passing === "code" ? "special" : this.parameters ? "closure" : "builtin";
  }

  withAttributes(attributes: Attributes | null): this {
    const copy = new Builtin(this.name, this.passing, this.run, this);
    copy.attributes = attributes;
    return copy as this;
  }
}

export type RFunction = Closure | Builtin;

export function isFunction(value: RValue | undefined): value is RFunction {
  return value instanceof Builtin || value instanceof Closure;
}
