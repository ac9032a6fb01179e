import { callBuiltin } from "../../../language/call.ts";
import { deparse } from "../../../language/deparse.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { align } from "../../../print/width.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asList } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { makeDataFrame, rowNamesOf } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { fisherTail, probability } from "../distributions/tails.ts";
import { formatNumbers, formatPValues, printStarredTable, reportDigits } from "../report.ts";
import { type LinearFit, linearFit } from "./fit.ts";
import { dotProduct } from "./least-squares.ts";
import { columnName } from "./model-frame.ts";
import { termLabels } from "./terms.ts";

type Figures = readonly (number | null)[];

function anovaTable(
  columns: Readonly<Record<string, Figures>>,
  rowNames: readonly string[],
  heading: readonly string[],
): RValue {
  const vectors = Object.entries(columns).map(([name, figures]) =>
    (name === "Df" ? IntegerVector : DoubleVector).from(figures),
  );
  const frame = makeDataFrame(vectors, Object.keys(columns), CharacterVector.from(rowNames));
  return setClass(frame.setAttribute("heading", CharacterVector.from(heading)), "anova", "data.frame");
}

const fTest = (f: number, df: number, residualDf: number): number =>
  Number.isNaN(f) ? NaN : probability(fisherTail(f, df, residualDf), "upper");

/** What each term explains beyond those before it. */
function sequentialTable(fit: LinearFit): RValue {
  const { terms, estimable, variance, residualDf } = fit;
  const [effects, assign] = [fit.numbers("effects"), fit.numbers("assign")];
  const rows = termLabels(terms)
    .map((label, term) => {
      const own = effects.subarray(0, estimable.length).filter((_, k) => assign[estimable[k]] === term + 1);
      return { label, df: own.length, squares: dotProduct(own, own) };
    })
    .filter(({ df }) => df > 0);
  const all = [...rows, { label: "Residuals", df: residualDf, squares: fit.deviance }];
  const columns = {
    Df: all.map(({ df }) => df),
    "Sum Sq": all.map(({ squares }) => squares),
    "Mean Sq": all.map(({ df, squares }) => squares / df),
    "F value": [...rows.map(({ df, squares }) => squares / df / variance), null],
    "Pr(>F)": [...rows.map(({ df, squares }) => fTest(squares / df / variance, df, residualDf)), null],
  };
  return anovaTable(
    columns,
    all.map(({ label }) => label),
    ["Analysis of Variance Table\n", `Response: ${columnName(terms.variables[0])}`],
  );
}

function comparisonTable(fits: readonly LinearFit[]): RValue {
  if (fits.some((fit) => fit.count !== fits[0].count))
    throw new RError("models can be compared only if they were fitted to the same rows");
  const largest = fits.reduce((best, fit) => (fit.residualDf < best.residualDf ? fit : best));
  const steps = fits.slice(1).map((fit, k) => {
    const [df, squares] = [fits[k].residualDf - fit.residualDf, fits[k].deviance - fit.deviance];
    const f = squares / df / largest.variance;
    return { df, squares, f: df !== 0 && f >= 0 ? f : null };
  });
  const columns = {
    "Res.Df": fits.map((fit) => fit.residualDf),
    RSS: fits.map((fit) => fit.deviance),
    Df: [null, ...steps.map(({ df }) => df)],
    "Sum of Sq": [null, ...steps.map(({ squares }) => squares)],
    F: [null, ...steps.map(({ f }) => f)],
    "Pr(>F)": [null, ...steps.map(({ f, df }) => (f === null ? null : fTest(f, Math.abs(df), largest.residualDf)))],
  };
  const models = fits.map((fit, k) => `Model ${k + 1}: ${deparse(fit.field("terms").withAttributes(null)).join("\n")}`);
  return anovaTable(
    columns,
    fits.map((_, k) => String(k + 1)),
    ["Analysis of Variance Table\n", models.join("\n")],
  );
}

function printAnova(table: ListVector, digits: number): void {
  printLines(textOf(table.attribute("heading") ?? NULL).toStrings());
  const names = table.nameList() ?? [];
  const testDigits = Math.max(1, Math.min(5, digits - 1));
  const pValues = Array.from(asDouble(table.field("Pr(>F)") ?? NULL).values);
  const columns = table.items.map((column, k) => {
    if (names[k] === "Pr(>F)") return formatPValues(pValues, testDigits, Number.EPSILON, "");
    const isTest = names[k] === "F" || names[k] === "F value";
    const rounded = callBuiltin(isTest ? "round" : "zapsmall", [
      column,
      IntegerVector.of(isTest ? testDigits : digits),
    ]) as DoubleVector;
    return formatNumbers(rounded.toArray(), digits).map((text, i) => (rounded.isMissing(i) ? "" : text));
  });
  printStarredTable(columns, textOf(rowNamesOf(table)), names, pValues);
}

export const builtins: Definitions = [
  defineGeneric(
    "anova",
    { object: linearFit, "...": arg.dots, test: arg.text.only("F") },
    ({ object, "...": { values } }, site) => {
      const others = values.map((value) => linearFit.read(value, "...", site));
      return others.length === 0 ? sequentialTable(object) : comparisonTable([object, ...others]);
    },
  ),

  defineMethod("print", "anova", { x: arg.list, digits: arg.count.optional }, ({ x, digits = reportDigits() + 1 }) => {
    printAnova(x, digits);
    return invisible(x);
  }),

  defineMethod("summary", "aov", { object: linearFit }, ({ object }) => {
    const table = sequentialTable(object).setAttribute("heading", null);
    const labels = align(textOf(rowNamesOf(table)).toStrings(), "left", "(Intercept)".length);
    return setClass(
      new ListVector([table.setAttribute("row.names", CharacterVector.from(labels))]),
      "summary.aov",
      "listof",
    );
  }),
  defineMethod(
    "print",
    "summary.aov",
    { x: arg.list, digits: arg.count.optional },
    ({ x, digits = reportDigits() }) => {
      for (const table of x.items) printAnova(asList(table), digits);
      return invisible(x);
    },
  ),
  defineMethod("print", "aov", { x: linearFit }, () => {
    throw new RError("Bracket does not print the result of aov() itself: summary() of it gives the table");
  }),
];
