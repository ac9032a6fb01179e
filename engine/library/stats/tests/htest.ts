import { callBuiltin } from "../../../language/call.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { setClass, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { gammaTail, probability, type Tail } from "../distributions/tails.ts";
import { formatNumbers, formatPValues, printWith } from "../report.ts";
import { total } from "../values.ts";

export const alternative = arg.choice("two.sided", "less", "greater");
export type Alternative = "two.sided" | "less" | "greater";

export const confidenceLevel = arg
  .parameter("a number between 0 and 1", (given) => {
    const level = isNumberLike(given) && given.length === 1 ? asDouble(given).values[0] : NaN;
    return level > 0 && level < 1 ? level : undefined;
  })
  .or(0.95);

export function namedNumber(name: string, value: number): DoubleVector {
  return setNames(DoubleVector.of(value), [name]);
}

export function pValueOf(tail: Tail, side: Alternative): DoubleVector {
  const [less, greater] = [probability(tail, "lower"), probability(tail, "upper")];
  return DoubleVector.of({ less, greater, "two.sided": 2 * Math.min(less, greater) }[side]);
}

/** The interval between the values that `boundAt` gives for the probabilities at its two ends. */
export function confidenceInterval(side: Alternative, level: number, boundAt: (p: number) => number): DoubleVector {
  const ends = { less: [0, level], greater: [1 - level, 1], "two.sided": [(1 - level) / 2, (1 + level) / 2] }[side];
  return DoubleVector.from(ends.map(boundAt)).setAttribute("conf.level", DoubleVector.of(level));
}

export function testResult(fields: Readonly<Record<string, RValue | string>>): ListVector {
  const values = Object.values(fields).map((value) => (typeof value === "string" ? CharacterVector.of(value) : value));
  return setClass(ListVector.named(values, Object.keys(fields)), "htest");
}

const RELATIONS = new Map([
  ["two.sided", "not equal to"],
  ["less", "less than"],
  ["greater", "greater than"],
]);

function printTest(test: ListVector, digits: number): void {
  const field = (name: string): RValue => test.field(name) ?? NULL;
  const has = (name: string): boolean => field(name) !== NULL;
  const text = (name: string): string => textOf(field(name)).get(0) ?? "";
  const figures = [field("statistic"), field("parameter")].flatMap((values) =>
    Array.from(
      asDouble(values).values,
      (value, k) => `${values.nameList()?.[k]} = ${formatNumbers([value], Math.max(1, digits - 2))[0]}`,
    ),
  );
  const [p] = formatPValues(Array.from(asDouble(field("p.value")).values), Math.max(1, digits - 3));
  if (p) figures.push(`p-value ${p.startsWith("<") ? p : `= ${p}`}`);
  const wrapped = (line: string): readonly string[] =>
    textOf(callBuiltin("strwrap", [CharacterVector.of(line)])).toStrings();
  printLines([
    "",
    ...wrapped(text("method")).map((line) => `\t${line}`),
    "",
    `data:  ${text("data.name")}`,
    ...wrapped(figures.join(", ")),
  ]);
  if (has("alternative")) {
    const claim = `true ${field("null.value").nameList()?.[0]} is ${RELATIONS.get(text("alternative"))} ${text("null.value")}`;
    printLines([`alternative hypothesis: ${has("null.value") ? claim : text("alternative")}`]);
  }
  if (has("conf.int")) {
    const level = formatNumbers([100 * asDouble(field("conf.int").attribute("conf.level") ?? NULL).values[0]])[0];
    printLines([
      `${level} percent confidence interval:`,
      ` ${formatNumbers(asDouble(field("conf.int")).toArray(), digits).join(" ")}`,
    ]);
  }
  if (has("estimate")) {
    printLines(["sample estimates:"]);
    printWith(field("estimate"), { digits: IntegerVector.of(digits) });
  }
  printLines([""]);
}

/** Outcomes whose chances differ by less than this factor count as equally likely. */
const SAME_CHANCE = 1 + 1e-7;

/** `chances` are those of all outcomes in order, of which the one at `seen` happened. */
export function exactPValue(chances: Float64Array, seen: number, side: Alternative): DoubleVector {
  const counts = (chance: number, k: number): boolean =>
    side === "less" ? k <= seen : side === "greater" ? k >= seen : chance <= chances[seen] * SAME_CHANCE;
  return DoubleVector.of(Math.min(1, total(chances.filter(counts))));
}

export function chiSquaredPValue(statistic: number, df: number): DoubleVector {
  return Number.isNaN(statistic) ? DoubleVector.of(null) : pValueOf(gammaTail(statistic / 2, df / 2), "greater");
}

export const builtins: Definitions = [
  defineMethod("print", "htest", { x: arg.list, digits: arg.count.optional }, ({ x, digits }) => {
    printTest(x, digits ?? session().scalarOption("digits", 7));
    return invisible(x);
  }),
];
