import { NO_ARGUMENTS } from "../../../language/arguments.ts";
import { callBuiltin, callGeneric } from "../../../language/call.ts";
import { classOf } from "../../../language/dispatch.ts";
import { invisible } from "../../../language/visibility.ts";
import { formatted } from "../../../print/format.ts";
import { printDefault } from "../../../print/print-value.ts";
import { printStyle } from "../../../print/style.ts";
import { isMatrix, setClass, setDimensions, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asLogical } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { type Factor, isFactor, levelsOf } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { FALSE, LogicalVector, TRUE } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { passedOn } from "../../pass-on.ts";
import { reportDigits } from "../../stats/report.ts";
import { textOf } from "../../text-of.ts";
import { modeOf } from "../objects/classes.ts";
import { significantDigits } from "../output/print.ts";
import { withoutClass } from "../output/print-methods.ts";

const FIGURES = ["Min.", "1st Qu.", "Median", "Mean", "3rd Qu.", "Max."];
const MISSING_LABEL = "NA's";
const CLASSES = ["summaryDefault", "table"];

function missingCount(vector: Vector): number {
  let count = 0;
  for (let i = 0; i < vector.length; i++) if (vector.isMissing(i)) count++;
  return count;
}

function figuresOf(numbers: RValue, digits: number | null, type: number): (number | null)[] {
  const x = asDouble(numbers).bare();
  const quartiles = callBuiltin("quantile", [x, TRUE, FALSE, DoubleVector.of(type)], ["", "na.rm", "names", "type"]);
  const mean = asDouble(callBuiltin("mean", [x, TRUE], ["", "na.rm"])).get(0);
  const figures = asDouble(quartiles).toArray().toSpliced(3, 0, mean);
  return digits === null
    ? figures
    : asDouble(callBuiltin("signif", [DoubleVector.from(figures), DoubleVector.of(digits)])).toArray();
}

function summarizeNumbers(numbers: Vector, digits: number | null, type: number): RValue {
  const missing = missingCount(numbers);
  const figures = figuresOf(numbers, digits, type);
  if (missing === 0) return setNames(DoubleVector.from(figures), FIGURES);
  return setNames(DoubleVector.from([...figures, missing]), [...FIGURES, MISSING_LABEL]);
}

/** Dates and times keep their class, so the count of NA goes in an attribute. */
function summarizeTimes(times: Vector, digits: number | null, type: number): RValue {
  const missing = missingCount(times);
  const figures = setNames(DoubleVector.from(figuresOf(times, digits, type)), FIGURES).setAttribute(
    "tzone",
    times.attribute("tzone"),
  );
  return setClass(figures, ...CLASSES, ...times.classes()).setAttribute(
    "NAs",
    missing > 0 ? IntegerVector.of(missing) : null,
  );
}

function summarizeLogicals({ values }: LogicalVector): RValue {
  const counts = [0, 0, 0];
  for (const value of values) counts[value < 0 ? 2 : value]++;
  const names = ["FALSE", "TRUE", MISSING_LABEL].filter((_, k) => counts[k] > 0);
  return setNames(CharacterVector.from(["logical", ...counts.filter((count) => count > 0).map(String)]), [
    "Mode",
    ...names,
  ]);
}

/** The count of each level. Past `maxCount` entries the rarer levels are lumped together. */
function summarizeFactor(factor: Factor, maxCount: number): RValue {
  const levels = levelsOf(factor);
  const counts = new Int32Array(levels.length + 1);
  for (const code of factor.values) counts[Math.max(code, 0)]++;
  let entries = levels.toArray().map((name, i) => ({ name, count: counts[i + 1] }));
  const room = counts[0] > 0 ? maxCount - 1 : maxCount;
  if (entries.length > room) {
    entries.sort((a, b) => b.count - a.count);
    const others = entries.splice(Math.max(room - 1, 0)).reduce((sum, { count }) => sum + count, 0);
    entries.push({ name: "(Other)", count: others });
  }
  if (counts[0] > 0) entries = [...entries, { name: MISSING_LABEL, count: counts[0] }];
  return setNames(
    IntegerVector.from(entries.map(({ count }) => count)),
    entries.map(({ name }) => name),
  );
}

function summarizeItems(list: ListVector): RValue {
  const lengths = formatted(IntegerVector.from(list.items.map((item) => item.length)), NO_ARGUMENTS).toStrings();
  const cells = [...lengths, ...list.items.map((item) => item.classes()[0] ?? "-none-"), ...list.items.map(modeOf)];
  const rowNames = formatted(list.names() ?? CharacterVector.build(list.length, () => ""), NO_ARGUMENTS);
  return setDimensions(
    CharacterVector.from(cells),
    [list.length, 3],
    [rowNames, CharacterVector.from(["Length", "Class", "Mode"])],
  );
}

function summarize(object: RValue, digits: number | null, type: number): RValue {
  if (object instanceof LogicalVector) return summarizeLogicals(object);
  if (asLogical(callBuiltin("is.numeric", [object])).get(0)) return summarizeNumbers(object as Vector, digits, type);
  if (object instanceof ListVector && object.length > 0) return summarizeItems(object);
  const facts = [String(object.length), classOf(object)[0], modeOf(object)];
  return setNames(CharacterVector.from(facts), ["Length", "Class", "Mode"]);
}

/** A summary's figures as text of one width, under their names. The count of NA is written apart from the rest. */
function formatSummary(summary: Vector, digits: number): CharacterVector {
  const plain = withoutClass(withoutClass(summary, "summaryDefault"), "table");
  if (!(plain instanceof DoubleVector)) return formatted(plain, NO_ARGUMENTS);
  const names = summary.nameList() ?? [];
  const isCounted = names.at(-1) === MISSING_LABEL;
  const missing = isCounted ? plain.at(plain.length - 1) : summary.attribute("NAs");
  const figures = plain.hasClass()
    ? formatted(plain, passedOn({ digits: plain.inherits("POSIXct") ? digits : null }))
    : formatted(withoutNoise(plain.copy()).slice(0, plain.length - Number(isCounted)), passedOn({ digits }));
  const texts = CharacterVector.from([...figures.toArray(), ...(missing ? textOf(missing).toArray() : [])]);
  return setNames(texts, missing && !isCounted ? [...names, MISSING_LABEL] : summary.nameList());
}

/** Rounds off what is negligible beside the largest finite figure. */
function withoutNoise(figures: DoubleVector): DoubleVector {
  const finite = figures.toArray().flatMap((figure, i) => (Number.isFinite(figure) ? [i] : []));
  figures.put(finite, asDouble(callBuiltin("zapsmall", [figures.take(finite)])));
  return figures;
}

export const builtins: Definitions = [
  defineGeneric(
    "summary",
    {
      object: arg.value,
      "...": arg.unusedDots,
      maxsum: arg.count.optional,
      digits: significantDigits,
      "quantile.type": arg.count.or(7),
    },
    ({ object, maxsum, digits, "quantile.type": type }) => {
      if (isMatrix(object)) {
        return callGeneric("summary", callBuiltin("as.data.frame", [object]), passedOn({ maxsum, digits }));
      }
      if (object.inherits("POSIXlt"))
        return summarizeTimes(callBuiltin("as.POSIXct", [object]) as Vector, digits, type);
      if (object.inherits("Date") || object.inherits("POSIXct")) return summarizeTimes(object as Vector, digits, type);
      return setClass(summarize(object, digits, type), ...CLASSES);
    },
  ),

  defineMethod(
    "summary",
    "factor",
    { object: arg.vector, maxsum: arg.count.or(100), "...": arg.unusedDots },
    ({ object, maxsum }) =>
      summarizeFactor(isFactor(object) ? object : (callBuiltin("factor", [object]) as Factor), maxsum),
  ),

  defineMethod(
    "format",
    "summaryDefault",
    { x: arg.vector, digits: significantDigits, "...": arg.unusedDots },
    ({ x, digits }) => formatSummary(x, digits ?? reportDigits()),
  ),

  defineMethod(
    "print",
    "summaryDefault",
    { x: arg.vector, digits: significantDigits, "...": arg.unusedDots },
    ({ x, digits }) => {
      const isTime = x.classes().length > CLASSES.length;
      if (x instanceof CharacterVector || x.dimensions()) callBuiltin("print", [withoutClass(x, "summaryDefault")]);
      else {
        const texts = formatSummary(x, digits ?? reportDigits());
        const blanksNa = !isTime && !x.nameList()?.includes(MISSING_LABEL);
        printDefault(
          blanksNa ? texts.fillWith((i) => (x.isMissing(i) ? "" : texts.get(i))) : texts,
          printStyle({ quote: isTime }),
        );
      }
      return invisible(x);
    },
  ),
];
