import type { Roll } from "../../kernel/joining/range-search.kernel.ts";
import { describe } from "../../language/describe.ts";
import { session } from "../../language/session.ts";
import { MISSING, symbol } from "../../language/syntax.ts";
import { invisible } from "../../language/visibility.ts";
import { explainPlan } from "../../query/explain.ts";
import type { Code, Query } from "../../query/plan.ts";
import { planAndSettle, runPlan } from "../../query/run-query.ts";
import { readSubstitutions, substitute2 } from "../../query/substitute2.ts";
import { Table } from "../../table/table.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble, isNumberLike } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { type ArgumentsOf, constant, type Definitions, define, defineMethod, primitive } from "../define.ts";
import * as arg from "../parameters.ts";
import { afterUpdate } from "./reference/places.ts";
import { nomatch } from "./table-parameters.ts";
import { report, verbose } from "./verbose.ts";

export const QUERY_SIGNATURE = {
  x: arg.list,
  i: arg.lazy.optional,
  j: arg.lazy.optional,
  by: arg.lazy.optional,
  keyby: arg.lazy.optional,
  with: arg.flag.or(true),
  nomatch,
  mult: arg.choice("all", "first", "last"),
  roll: arg.value.or(null, "FALSE"),
  rollends: arg.logicals.optional,
  which: arg.flagOrNa.or(false),
  ".SDcols": arg.lazy.optional,
  verbose,
  "allow.cartesian": arg.flag.defaulting("FALSE"),
  // As in data.table, whose result never depends on it: code for data frames passes `drop = FALSE`.
  drop: arg.value.optional,
  on: arg.lazy.optional,
  env: arg.value.nullable,
  showProgress: arg.flag.or(false),
};

export function readQuery(given: ArgumentsOf<typeof QUERY_SIGNATURE>): Query {
  const substitutions = given.env && readSubstitutions(given.env);
  const codeOf = (argument: arg.Lazy | undefined, substitutes = true): Code | null => {
    if (!argument) return null;
    const code = substitutions && substitutes ? substitute2(argument.expression, substitutions) : argument.expression;
    return code === MISSING ? null : { code, environment: argument.environment };
  };
  const written = codeOf(given.on, false);
  const on = written?.code === NULL ? null : written;
  const i = codeOf(given.i);
  return {
    x: Table.of(given.x).checked(),
    // `X[on = Y]` is the natural join to `Y`.
    i: i ?? on,
    j: codeOf(given.j),
    by: codeOf(given.by ?? given.keyby),
    sorted: given.by && given.keyby ? keybyFlag(given.keyby.force()) : given.keyby !== undefined,
    sdColumns: codeOf(given[".SDcols"], false),
    on: on && !i ? { ...on, code: symbol(".NATURAL") } : on,
    listsColumns: !given.with,
    keepUnmatched: given.nomatch,
    multiple: given.mult,
    roll: rollOf(given.roll, given.rollends),
    which: given.which,
    showsProgress: given.showProgress,
    allowCartesian: given["allow.cartesian"] ?? session().scalarOption("datatable.allow.cartesian", false),
  };
}

function keybyFlag(value: RValue): boolean {
  if (value instanceof LogicalVector && value.length === 1 && !value.isMissing(0)) return value.get(0) as boolean;
  throw new RError("beside `by`, `keyby` must be TRUE or FALSE: it only says whether to sort the groups");
}

function rollOf(given: RValue | null, ends: LogicalVector | undefined): Roll | null {
  if (ends && (ends.length < 1 || ends.length > 2 || ends.hasMissing()))
    throw new RError("`rollends` must be one or two of TRUE and FALSE");
  if (!given) return null;
  const isNearest = given instanceof CharacterVector && given.length === 1 && given.get(0) === "nearest";
  if (!isNearest && (!isNumberLike(given) || given.length !== 1 || given.isMissing(0))) {
    throw new RError(`\`roll\` must be TRUE, FALSE, a distance or "nearest", not ${describe(given)}`);
  }
  const distance = isNearest ? Number.NaN : asDouble(given).values[0];
  if (distance === 0) return null;
  return {
    reach: isNearest ? "nearest" : given instanceof LogicalVector ? Infinity : distance,
    beforeFirst: ends?.get(0) ?? (isNearest || distance < 0),
    afterLast: ends?.get(ends.length - 1) ?? (isNearest || distance > 0),
  };
}

function onlyInQuery(name: string): never {
  throw new RError(
    `\`${name}\` works only as the whole of \`j\` in a data.table's brackets, as in DT[, total := a + b]`,
  ).withClass("dt_invalid_let_error");
}

export const builtins: Definitions = [
  defineMethod("[", "data.table", QUERY_SIGNATURE, (given) => {
    const query = readQuery(given);
    if (!query.i && !query.j && !query.by && !query.on && query.which === false) return given.x;
    const plan = planAndSettle(query);
    report(given.verbose, () => explainPlan(plan));
    const value = runPlan(plan);
    if (plan.output.kind !== "update") return value;
    afterUpdate(query.x);
    return invisible(value);
  }),

  primitive(":=", "promises", () => onlyInQuery(":=")),
  primitive("let", "promises", () => onlyInQuery("let")),

  define("substitute2", { expr: arg.lazy, env: arg.value }, ({ expr, env }) =>
    env === NULL ? expr.expression : substitute2(expr.expression, readSubstitutions(env)),
  ),

  // Outside a query these are NULL.
  ...[".SD", ".N", ".I", ".GRP", ".NGRP", ".BY", ".EACHI", ".NATURAL"].map((name) => constant(name, () => NULL)),
  constant(".Last.updated", () => IntegerVector.of(null)),
];
