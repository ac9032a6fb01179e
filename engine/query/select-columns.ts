import { callBuiltin, callFunction } from "../language/call.ts";
import { describe, shortCode } from "../language/describe.ts";
import { Environment } from "../language/environment.ts";
import { evaluate } from "../language/evaluate.ts";
import { isFunction, type RFunction } from "../language/functions.ts";
import { didYouMean } from "../language/suggest.ts";
import { isCallTo, type RCall, RSymbol } from "../language/syntax.ts";
import { CharacterVector } from "../vector/character.ts";
import { asCharacter, asDouble, asLogical, isNumberLike } from "../vector/coerce.ts";
import { RError, warn } from "../vector/errors.ts";
import { factorLabels, isFactor } from "../vector/factor.ts";
import { IntegerVector } from "../vector/integer.ts";
import { LogicalVector } from "../vector/logical.ts";
import { doubleToText } from "../vector/number-text.ts";
import { NULL, type RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";

/** What there is to choose from. A `Table` is one. */
export interface Columns {
  readonly names: readonly string[];
  readonly columns: readonly Vector[];
}

const MAX_LISTED_NAMES = 12;

/** The error for a name that is no column. `what` is the argument that it was given in. */
export function unknownColumn(name: string, names: readonly string[], what: string): RError {
  return new RError(`${what} names \`${name}\`, but there is no such column.${columnHint(name, names)}`).withClass(
    "dt_missing_column_error",
  );
}

/** A sentence with the nearest column, or failing that with the columns that there are. */
export function columnHint(name: string, names: readonly string[]): string {
  const listed = names.slice(0, MAX_LISTED_NAMES).join(", ") + (names.length > MAX_LISTED_NAMES ? ", ..." : "");
  return didYouMean(name, names) || (names.length > 0 ? ` The columns are ${listed}.` : " The table has no columns.");
}

/** The positions that a value stands for: names, numbers (negative to leave out), or a flag for each column. */
export function columnPositions({ names }: Pick<Columns, "names">, value: RValue, what: string): number[] {
  if (value === NULL) return [];
  if (isFactor(value)) return columnPositions({ names }, factorLabels(value), what);
  if (value instanceof CharacterVector) return positionsOfNames(names, value.toStrings(), what);
  if (!isNumberLike(value)) throw new RError(`${what} must be column names or numbers, not ${describe(value)}`);
  if (value.hasMissing()) throw new RError(`${what} has an NA where a column is needed`);
  const numbers = Array.from(asDouble(value).values, Math.trunc);
  if (value instanceof LogicalVector) {
    if (numbers.length !== names.length)
      throw new RError(`${what} has ${numbers.length} flags for ${names.length} columns`);
    return numbers.flatMap((flag, position) => (flag ? [position] : []));
  }
  const outside = numbers.find((number) => Math.abs(number) > names.length);
  if (outside !== undefined)
    throw new RError(`${what} asks for column ${doubleToText(outside)}, but there are ${names.length}`);
  const positions = numbers.filter((number) => number !== 0).map((number) => Math.abs(number) - 1);
  if (numbers.every((number) => number >= 0)) return positions;
  if (numbers.some((number) => number > 0)) throw new RError(`${what} mixes positive and negative column numbers`);
  return otherPositions(names.length, positions);
}

/** The first column of each name. */
export function positionsOfNames(names: readonly string[], wanted: readonly string[], what: string): number[] {
  const known = wanted.length > 16 ? new Map([...names.entries()].reverse().map(([at, name]) => [name, at])) : null;
  return wanted.map((name) => {
    const position = known ? (known.get(name) ?? -1) : names.indexOf(name);
    if (position < 0) throw unknownColumn(name, names, what);
    return position;
  });
}

export function otherPositions(width: number, positions: readonly number[]): number[] {
  const taken = new Set(positions);
  return Array.from({ length: width }, (_, position) => position).filter((position) => !taken.has(position));
}

/**
 * The positions that code stands for: whatever `columnPositions` takes, a range `a:b`, `patterns()` or a
 * predicate, and any of them after `!` or `-`. With `lenient`, to leave out an unknown name is only a warning.
 */
export function selectColumns(
  table: Columns,
  code: RValue,
  environment: Environment,
  what: string,
  lenient = false,
): number[] {
  if (isCallTo(code, "(")) return selectColumns(table, code.args[0], environment, what, lenient);
  if (isCallTo(code, "!", "-") && code.args.length === 1) {
    const unwanted = selectionValue(table, code.args[0], environment, what);
    if (unwanted instanceof CharacterVector) return withoutNames(table.names, unwanted.toStrings(), what, lenient);
    return otherPositions(table.names.length, columnPositions(table, unwanted, what));
  }
  return columnPositions(table, selectionValue(table, code, environment, what), what);
}

function withoutNames(names: readonly string[], unwanted: readonly string[], what: string, lenient: boolean): number[] {
  const unknown = unwanted.find((name) => !names.includes(name));
  if (unknown !== undefined && !lenient) throw unknownColumn(unknown, names, what);
  if (unknown !== undefined) warn(`there is no column \`${unknown}\` to leave out.${didYouMean(unknown, names)}`);
  const dropped = new Set(unwanted);
  return names.flatMap((name, position) => (dropped.has(name) ? [] : [position]));
}

function selectionValue(table: Columns, code: RValue, environment: Environment, what: string): RValue {
  if (isCallTo(code, "(")) return selectionValue(table, code.args[0], environment, what);
  if (isCallTo(code, "patterns")) return IntegerVector.fromRows(matchingAll(table, code, environment));
  if (isCallTo(code, ":")) return evaluate(code, rangeScope(table, code, environment, what));
  const value = evaluate(code, environment);
  return isFunction(value) ? satisfying(table, value, what) : value;
}

/** Gives each end of a range that is a column's name that column's number. */
function rangeScope({ names }: Columns, range: RCall, environment: Environment, what: string): Environment {
  const scope = new Environment(environment);
  for (const written of range.args) {
    const end = isCallTo(written, "-") && written.args.length === 1 ? written.args[0] : written;
    if (!(end instanceof RSymbol)) continue;
    if (names.includes(end.name)) scope.set(end, IntegerVector.of(names.indexOf(end.name) + 1));
    else if (!end.name.startsWith("..") && !environment.lookUp(end)) throw unknownColumn(end.name, names, what);
  }
  return scope;
}

function satisfying({ names, columns }: Columns, predicate: RFunction, what: string): LogicalVector {
  return LogicalVector.build(columns.length, (position) => {
    const answer = callFunction(predicate, [columns[position]]);
    if (answer instanceof LogicalVector && answer.length === 1 && !answer.isMissing(0)) return answer.get(0);
    throw new RError(
      `the function in ${what} must say TRUE or FALSE, but gave ${describe(answer)} for \`${names[position]}\``,
    );
  });
}

const GREP_OPTIONS = ["ignore.case", "perl", "fixed", "useBytes"];

/** The columns whose names match every one of the patterns. */
function matchingAll({ names }: Columns, call: RCall, environment: Environment): number[] {
  const given = call.args.map((code, k) => ({
    name: call.argumentNames?.[k] ?? "",
    value: evaluate(code, environment),
  }));
  const options = given.filter(({ name }) => GREP_OPTIONS.includes(name));
  const among = given.find(({ name }) => name === "cols")?.value;
  const candidates = among ? asCharacter(among) : CharacterVector.from(names);
  const patterns = given.filter(({ name }) => name !== "cols" && !GREP_OPTIONS.includes(name));
  if (patterns.length === 0) throw new RError("patterns() needs at least one regular expression");
  let kept = candidates.toStrings().map((_, position) => position);
  for (const pattern of patterns.flatMap(({ value }) => asCharacter(value).toStrings())) {
    const args = [CharacterVector.of(pattern), candidates, ...options.map(({ value }) => value)];
    const found = asLogical(callBuiltin("grepl", args, ["", "", ...options.map(({ name }) => name)]));
    if (!found.values.includes(1))
      throw new RError(`no column name matches ${JSON.stringify(pattern)} in ${shortCode(call)}`);
    kept = kept.filter((position) => found.get(position));
  }
  return among
    ? positionsOfNames(
        names,
        kept.map((position) => candidates.toStrings()[position]),
        "patterns()",
      )
    : kept;
}
