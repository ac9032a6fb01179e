import { describe } from "../language/describe.ts";
import { Environment } from "../language/environment.ts";
import { force, isOmitted, requireFunction } from "../language/evaluate.ts";
import { isFunction, type RFunction } from "../language/functions.ts";
import { type Dots, expressionOf, RPromise } from "../language/promise.ts";
import { type ArgumentNames, MISSING, RSymbol, symbol } from "../language/syntax.ts";
import { CharacterVector } from "../vector/character.ts";
import { asDouble, asInteger, asLogical, isNumberLike } from "../vector/coerce.ts";
import type { DoubleVector } from "../vector/double.ts";
import { RError, unsupported } from "../vector/errors.ts";
import type { Factor } from "../vector/factor.ts";
import { isFactor, isTextOrFactor } from "../vector/factor.ts";
import type { Frame } from "../vector/frame.ts";
import { isFrame } from "../vector/frame.ts";
import type { IntegerVector } from "../vector/integer.ts";
import { isAtomic, ListVector } from "../vector/list.ts";
import { LogicalVector } from "../vector/logical.ts";
import { NULL, type RValue } from "../vector/value.ts";
import { Vector } from "../vector/vector.ts";
import type { CallSite } from "./define.ts";
import { textOf } from "./text-of.ts";

// The kinds of parameter for `define`. Import them as `arg`: `{ x: arg.texts, sep: arg.text.or(" ") }`.

export class Parameter<T> {
  constructor(
    /** Converts the argument, which is MISSING if it was left out. */
    readonly read: (argument: RValue, name: string, site: CallSite) => T,
    /** Whether `read` wants the argument unevaluated. */
    readonly lazy = false,
    readonly fallbackCode: string | null = null,
    /** Whether it is there only to be refused by name, so that help leaves it out. */
    readonly isRefused = false,
  ) {}

  /** With a default. */
  or<Fallback = T>(fallback: Fallback, code: string | null = codeOf(fallback)): Parameter<T | Fallback> {
    return new Parameter(
      (argument, name, site) => (isOmitted(argument) ? fallback : this.read(argument, name, site)),
      this.lazy,
      code,
      this.isRefused,
    );
  }

  /** `undefined` when left out, for a default that depends on other arguments. */
  get optional(): Parameter<T | undefined> {
    return this.or(undefined);
  }

  /** As `optional`, with the R code that help shows for what the function then does. */
  defaulting(code: string): Parameter<T | undefined> {
    return this.or(undefined, code);
  }

  /** `null` when left out or NULL. */
  get nullable(): Parameter<T | null> {
    const read: Parameter<T | null>["read"] = (argument, name, site) =>
      argument === NULL ? null : this.read(argument, name, site);
    return new Parameter(read, this.lazy).or(null);
  }

  /** For an argument of R's of which we have only this value, its default. Any other is refused by name. */
  only(supported: T & (string | number | boolean)): Parameter<T> {
    const read: Parameter<T>["read"] = (argument, name, site) => {
      const given = this.read(argument, name, site);
      if (given !== supported) throw unsupported(`\`${name} = ${codeOf(given) ?? "..."}\` in ${site.owner()}`);
      return given;
    };
    return new Parameter(read, false, null, true).or(supported);
  }
}

function codeOf(value: unknown): string | null {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "number") return String(value).replace("Infinity", "Inf");
  if (typeof value === "string") return JSON.stringify(value);
  return value === null || value === NULL ? "NULL" : null;
}

/** A required parameter. `convert` gives `undefined` for a value that is not `expected`. */
export function parameter<T>(
  expected: string,
  convert: (value: RValue, site: CallSite) => T | undefined,
): Parameter<T> {
  return new Parameter((argument, name, site) => {
    if (argument === MISSING) throw new RError(`${site.owner()} needs the argument \`${name}\``);
    const converted = convert(argument, site);
    if (converted !== undefined) return converted;
    throw new RError(`\`${name}\` in ${site.owner()} must be ${expected}, not ${describe(argument)}`);
  });
}

const holdsNumbers = (value: RValue): boolean => value === NULL || (isNumberLike(value) && !isFactor(value));
const orEmpty = (value: RValue): RValue => (value === NULL ? LogicalVector.from([]) : value);

export const value = parameter<RValue>("a value", (given) => given);

/** An atomic vector or a list, as it is. NULL arrives as an empty logical vector. */
export const vector = parameter<Vector>("a vector", (given) => {
  const found = orEmpty(given);
  return found instanceof Vector ? found : undefined;
});

export const atomic = parameter<Vector>("an atomic vector", (given) => {
  const found = orEmpty(given);
  return isAtomic(found) ? found : undefined;
});

export const list = parameter<ListVector>("a list", (given) => (given instanceof ListVector ? given : undefined));

/** A list with these items, for the methods of a class that any list can claim. */
export function listWith(...fields: string[]): Parameter<ListVector> {
  return parameter(`a list with the items ${fields.join(", ")}`, (given) =>
    given instanceof ListVector && fields.every((name) => given.field(name)?.length) ? given : undefined,
  );
}

/** Converted as by `as.character`. Text arrives as it is, with its attributes. */
export const texts = parameter<CharacterVector>("text", (given) =>
  isFunction(given) || given instanceof Environment ? undefined : textOf(given),
);

/** Text, and nothing that would have to be converted. */
export const onlyTexts = parameter<CharacterVector>("text (as.character() converts other values)", (given) =>
  given instanceof CharacterVector ? given : undefined,
);

export const factor = parameter<Factor>("a factor", (given) => (isFactor(given) ? given : undefined));

export const frame = parameter<Frame>("a data frame", (given) => (isFrame(given) ? given : undefined));

/** Numbers or logicals, as doubles. Doubles arrive as they are, with their attributes. */
export const numbers = parameter<DoubleVector>("numeric", (given) =>
  holdsNumbers(given) ? asDouble(given) : undefined,
);

export const integers = parameter<IntegerVector>("numeric", (given) =>
  holdsNumbers(given) ? asInteger(given) : undefined,
);

export const logicals = parameter<LogicalVector>("logical", (given) =>
  holdsNumbers(given) ? asLogical(given) : undefined,
);

/** TRUE, FALSE or, as `null`, NA. */
export const flagOrNa = parameter<boolean | null>("TRUE, FALSE or NA", (given) =>
  holdsNumbers(given) && given.length === 1 ? asLogical(given).get(0) : undefined,
);

export const flag = parameter<boolean>("TRUE or FALSE", (given) =>
  isAtomic(given) && given.length === 1 ? (asLogical(given).get(0) ?? undefined) : undefined,
);

function singleNumber(given: RValue): number | undefined {
  return holdsNumbers(given) && given.length === 1 && !(given as Vector).isMissing(0)
    ? asDouble(given).values[0]
    : undefined;
}

export const number = parameter<number>("a single number", singleNumber);

export const positive = parameter<number>("a single number above 0", (given) => {
  const found = singleNumber(given);
  return found !== undefined && found > 0 ? found : undefined;
});

/** Truncated, as R does. It may be infinite. */
export const integer = parameter<number>("a single whole number", (given) => {
  const found = singleNumber(given);
  return found === undefined ? undefined : Math.trunc(found);
});

export const count = parameter<number>("a single number that is 0 or more", (given) => {
  const found = singleNumber(given);
  return found !== undefined && found >= 0 && found < Infinity ? Math.trunc(found) : undefined;
});

export const text = parameter<string>("a single string", (given) =>
  isTextOrFactor(given) && given.length === 1 ? (textOf(given).get(0) ?? undefined) : undefined,
);

/** A function or its name, as for `match.fun`. */
export const func = parameter<RFunction>("a function", (given, { environment }) => {
  if (given instanceof CharacterVector && given.length === 1)
    return requireFunction(symbol(given.toStrings()[0]), environment);
  if (given instanceof RSymbol) return requireFunction(given, environment);
  return isFunction(given) ? given : undefined;
});

export const environment = parameter<Environment>("an environment", (given) =>
  given instanceof Environment ? given : undefined,
);

/** One of these texts, which may be abbreviated, as for `match.arg`. The first is the default. */
export function choice<const Choices extends readonly string[]>(...choices: Choices): Parameter<Choices[number]> {
  const listed = choices.map((each) => JSON.stringify(each)).join(", ");
  return parameter<Choices[number]>(`one of ${listed}`, (given) => {
    if (given === NULL) return choices[0];
    if (!(given instanceof CharacterVector)) return undefined;
    const [first] = given.toStrings();
    if (given.length !== 1) return given.length === choices.length && first === choices[0] ? first : undefined;
    const fitting = choices.filter((each) => first !== "" && each.startsWith(first));
    return choices.includes(first) ? first : fitting.length === 1 ? fitting[0] : undefined;
  }).or(choices[0], `c(${listed})`);
}

/** An argument of R's that we lack. Giving it, other than as NULL, is refused by name. */
export const notSupported = new Parameter<undefined>(
  (argument, name, site) => {
    if (argument !== MISSING && argument !== NULL) throw unsupported(`the argument \`${name}\` of ${site.owner()}`);
    return undefined;
  },
  false,
  null,
  true,
);

/** An argument that has not been evaluated. */
export interface Lazy {
  readonly expression: RValue;
  /** Where `expression` was written. */
  readonly environment: Environment;
  /** For passing on to `callFunction`. */
  readonly promise: RValue;
  force(): RValue;
}

function lazyOf(promise: RValue, site: CallSite): Lazy {
  const environment = promise instanceof RPromise ? promise.environment : site.environment;
  return { expression: expressionOf(promise), environment, promise, force: () => force(promise) };
}

export const lazy = new Parameter<Lazy>((argument, name, site) => {
  if (argument === MISSING) throw new RError(`${site.owner()} needs the argument \`${name}\``);
  return lazyOf(argument, site);
}, true);

export interface Rest<T> {
  readonly values: readonly T[];
  readonly names: ArgumentNames;
}

/** `...`, evaluated. */
export const dots = new Parameter<Rest<RValue>>((argument, _name, site) => {
  const { args, argumentNames } = argument as Dots;
  const empty = args.indexOf(MISSING);
  if (empty >= 0)
    throw new RError(`an argument of ${site.owner()} is empty or was left out: is there a comma too many?`);
  return { values: args.map(force), names: argumentNames };
});

/** `...`, unevaluated: for arguments to pass on, or whose code gives a name. An empty one has MISSING as its code. */
export const lazyDots = new Parameter<Rest<Lazy>>((argument, _name, site) => {
  const { args, argumentNames } = argument as Dots;
  return { values: args.map((each) => lazyOf(each, site)), names: argumentNames };
}, true);

/** A `...` that R has only for the sake of other methods, and whose arguments mean nothing in R either. */
export const unusedDots = new Parameter<undefined>(() => undefined);
