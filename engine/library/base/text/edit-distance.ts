import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { setDimensions } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { lowerCase } from "./case.ts";
import { toByteText } from "./code-points.ts";

const EDITS = ["insertions", "deletions", "substitutions"];

/** The numbers of a vector or list under their full names. Without names they count as `names` in order. */
function byFullName(value: RValue, names: readonly string[], what: string): Map<string, number> {
  const given = value.nameList() ?? names;
  return new Map(
    Array.from(asDouble(value).values, (number, k) => {
      const name = names.find((each) => each.startsWith(given[k]));
      if (!name) throw new RError(`\`${what}\` may name only ${names.join(", ")}`);
      return [name, number];
    }),
  );
}

function costsOf(costs: RValue | null): number[] {
  const given = costs && byFullName(costs, EDITS, "costs");
  return EDITS.map((edit) => given?.get(edit) ?? 1);
}

/** The cheapest way to turn `from` into `to` or, with `partial`, into any stretch of it. */
function distance(
  from: string[],
  to: string[],
  [insertion, deletion, substitution]: number[],
  partial: boolean,
): number {
  const row = Float64Array.from({ length: to.length + 1 }, (_, j) => (partial ? 0 : j * insertion));
  for (const letter of from) {
    checkInterruptAfter(to.length);
    let diagonal = row[0];
    row[0] += deletion;
    for (let j = 1; j <= to.length; j++) {
      const replaced = diagonal + (letter === to[j - 1] ? 0 : substitution);
      diagonal = row[j];
      row[j] = Math.min(replaced, row[j] + deletion, row[j - 1] + insertion);
    }
  }
  return partial ? row.reduce((least, each) => Math.min(least, each)) : row[to.length];
}

function lettersOf(text: string, options: { "ignore.case": boolean; useBytes: boolean }): string[] {
  const folded = options["ignore.case"] ? lowerCase(text) : text;
  return Array.from(options.useBytes ? toByteText(folded) : folded);
}

const search = {
  pattern: arg.text,
  x: arg.texts,
  "max.distance": arg.value.or(DoubleVector.of(0.1), "0.1"),
  costs: arg.value.nullable,
  "ignore.case": arg.flag.or(false),
};
const ending = { fixed: arg.flag.only(true), useBytes: arg.flag.or(false) };

function approximateMatches(given: ArgumentsOf<typeof search & typeof ending>): LogicalVector {
  const pattern = lettersOf(given.pattern, given);
  const bounds = byFullName(given["max.distance"], ["cost", "all", ...EDITS], "max.distance");
  if (bounds.size === 0) throw new RError("`max.distance` in agrep() cannot be empty");
  const [[kind, bound]] = bounds;
  if (bounds.size > 1 || EDITS.includes(kind)) throw unsupported("a `max.distance` for each kind of edit in agrep()");
  const costs = costsOf(kind === "cost" ? given.costs : null);
  const limit = Math.ceil(bound < 1 ? bound * pattern.length * Math.max(...costs) : bound);
  return mapText(given.x, LogicalVector, (text) => distance(pattern, lettersOf(text, given), costs, true) <= limit);
}

export const builtins: Definitions = [
  define("agrepl", { ...search, ...ending }, approximateMatches),
  define("agrep", { ...search, value: arg.flag.or(false), ...ending }, (given) => {
    const rows = whichTrue(approximateMatches(given));
    return given.value ? given.x.take(rows) : IntegerVector.fromRows(rows);
  }),

  define(
    "adist",
    {
      x: arg.texts,
      y: arg.texts.nullable,
      costs: arg.value.nullable,
      counts: arg.flag.only(false),
      fixed: arg.flag.only(true),
      partial: arg.flag.or(false),
      "ignore.case": arg.flag.or(false),
      useBytes: arg.flag.or(false),
    },
    (given) => {
      const [x, y] = [given.x, given.y ?? given.x];
      const [rows, columns] = [x, y].map((texts) =>
        texts.toArray().map((text) => (text === null ? null : lettersOf(text, given))),
      );
      const costs = costsOf(given.costs);
      const distances = DoubleVector.build(x.length * y.length, (i) => {
        const [from, to] = [rows[i % x.length], columns[Math.floor(i / x.length)]];
        return from && to && distance(from, to, costs, given.partial);
      });
      return setDimensions(distances, [x.length, y.length], [x.names(), y.names()]);
    },
  ),
];
