import { describe } from "../../../language/describe.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger, isNumberLike } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { FALSE, TRUE } from "../../../vector/logical.ts";
import { NULL, pinned, type RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

/** What R code sees for an option that was never set. */
const DEFAULTS = new Map<string, RValue>(
  Object.entries({
    digits: IntegerVector.of(7),
    scipen: DoubleVector.of(0),
    width: IntegerVector.of(80),
    warn: IntegerVector.of(0),
    "max.print": IntegerVector.of(99999),
    expressions: IntegerVector.of(5000),
    OutDec: CharacterVector.of("."),
    "na.action": CharacterVector.of("na.omit"),
    "keep.source": FALSE,
    useFancyQuotes: TRUE,
    verbose: FALSE,
    "datatable.verbose": FALSE,
    "datatable.optimize": DoubleVector.of(Infinity),
    "datatable.alloccol": IntegerVector.of(1024),
    "datatable.allow.cartesian": FALSE,
    "datatable.auto.index": TRUE,
    "datatable.use.index": TRUE,
    "datatable.print.nrows": IntegerVector.of(100),
    "datatable.print.topn": IntegerVector.of(5),
    "datatable.print.class": TRUE,
    "datatable.print.keys": TRUE,
    "datatable.print.rownames": TRUE,
    "datatable.print.colnames": CharacterVector.of("auto"),
    "datatable.print.trunc.cols": FALSE,
    "datatable.show.indices": FALSE,
    "datatable.join.many": TRUE,
    "datatable.old.matrix.autoname": TRUE,
  }).map(([name, value]) => [name, pinned(value)]),
);

const INTEGER_RANGES = new Map([
  ["digits", [1, 22]],
  ["width", [10, 10000]],
  ["warn", [-1e9, 1e9]],
  ["max.print", [1, 2e9]],
]);

function optionValue(name: string): RValue {
  const value = session().option(name);
  return value === NULL ? (DEFAULTS.get(name) ?? NULL) : value;
}

function checked(name: string, value: RValue): RValue {
  if (name === "OutDec" && !(value instanceof CharacterVector && value.length === 1))
    throw new RError(`the option OutDec must be a single string, not ${describe(value)}`);
  const range = INTEGER_RANGES.get(name);
  if (!range) return value;
  const number = isNumberLike(value) && value.length === 1 ? asInteger(value).get(0) : null;
  if (number !== null && number >= range[0] && number <= range[1]) return IntegerVector.of(number);
  throw new RError(`the option ${name} must be a number from ${range[0]} to ${range[1]}, not ${describe(value)}`);
}

function listOfOptions(names: readonly string[]): ListVector {
  return ListVector.named(names.map(optionValue), names);
}

export const builtins: Definitions = [
  define("getOption", { x: arg.text, default: arg.lazy.defaulting("NULL") }, (given) => {
    const value = optionValue(given.x);
    return value === NULL && given.default ? given.default.force() : value;
  }),

  define("options", { "...": arg.dots }, ({ "...": given }) => {
    if (given.values.length === 0)
      return listOfOptions([...new Set([...DEFAULTS.keys(), ...session().optionNames()])].sort());
    const [first] = given.values;
    const isList = !given.names && given.values.length === 1 && (first instanceof ListVector || first === NULL);
    const values = isList ? (first instanceof ListVector ? first.items : []) : given.values;
    const labels = isList ? first.nameList() : given.names;
    const old = listOfOptions(
      values.map((value, i) => {
        const name = labels?.[i] || (value instanceof CharacterVector && value.get(0));
        if (name) return name;
        throw new RError(`options() takes \`name = value\`, or a name as a string, not ${describe(value)}`);
      }),
    );
    labels?.forEach((name, i) => {
      if (name !== "") session().setOption(name, checked(name, values[i]));
    });
    return labels ? invisible(old) : old;
  }),
];
