import { choose, takeOpenRows } from "../../../kernel/elementwise/choose.kernel.ts";
import { logic, not } from "../../../kernel/elementwise/logic.ts";
import { giveBackVector } from "../../../kernel/moving/gather.ts";
import { borrow, giveBack } from "../../../kernel/scratch.ts";
import { filledFrom } from "../../../kernel/windows/fill-gaps.kernel.ts";
import { describe } from "../../../language/describe.ts";
import { classOf } from "../../../language/dispatch.ts";
import { keepAttributes, keepKind } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor, levelsOf } from "../../../vector/factor.ts";
import { isFrame } from "../../../vector/frame.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { LogicalVector, NA } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { isIdentical } from "../../base/objects/identical.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { gapsIn, nanIsMissing } from "../gaps.ts";

/** A value that fills `length` places: it has that many elements, or one. */
function filling(value: RValue, length: number, what: string): Vector {
  if (!(value instanceof Vector) || isFrame(value))
    throw new RError(`${what} must be a vector, not ${describe(value)}`);
  if (value.length === 1 || value.length === length) return value;
  throw new RError(`${what} has ${value.length} values, but needs 1 or ${length}`);
}

/** Unlike `ifelse`, these functions never change a type silently. */
function checkSameKind(model: Vector, other: Vector, owner: string): void {
  const kindOf = (vector: Vector): string => (vector.hasClass() ? classOf(vector).join("/") : vector.type);
  if (model.type !== other.type || kindOf(model) !== kindOf(other)) {
    const [a, b] = kindOf(model) === kindOf(other) ? [model.type, other.type] : [kindOf(model), kindOf(other)];
    throw new RError(`the values in ${owner}() must be of one kind, but some are ${a} and some ${b}`);
  }
  if (isFactor(model) && !isIdentical(levelsOf(model), levelsOf(other))) {
    throw new RError(`the factors in ${owner}() must have the same levels`);
  }
}

const isPlainNa = (value: Vector): boolean =>
  value instanceof LogicalVector && value.length === 1 && value.isMissing(0);

function fifelse(test: LogicalVector, branches: readonly Vector[]): Vector {
  const hasDoubles = branches.some((branch) => branch instanceof DoubleVector);
  const widened = branches.map((branch) =>
    hasDoubles && branch.type === "integer" ? keepAttributes(asDouble(branch), branch) : branch,
  );
  const model = widened.find((branch) => !isPlainNa(branch)) ?? NA;
  const [yes, no, na] = widened.map((branch) => {
    if (isPlainNa(branch)) return model.blank(1);
    checkSameKind(model, branch, "fifelse");
    return branch;
  });
  return keepKind(choose(test, yes, no, na), model).setAttribute("names", test.names());
}

/** Evaluates no further than it must: once every element has its value, the rest is left alone. */
function fcase(cases: readonly arg.Lazy[], fallback: arg.Lazy | undefined): Vector {
  if (cases.length === 0) return LogicalVector.from([]);
  if (cases.length % 2 === 1) {
    throw new RError(
      "fcase() takes pairs of a condition and a value: name the last value `default` if it has no condition",
    );
  }
  let result: Vector | undefined;
  let model: Vector | undefined;
  let open: Int32Array | undefined;
  let openCount = 1;
  const assign = (where: LogicalVector, code: arg.Lazy, what: string): void => {
    const value = filling(code.force(), where.length, what);
    if (model && isPlainNa(value)) return;
    model ??= value;
    checkSameKind(model, value, "fcase");
    const earlier = result;
    result = choose(where, value, earlier ?? value.blank(1));
    if (earlier) giveBackVector(earlier);
    giveBack(where.values);
  };
  for (let k = 0; k < cases.length && openCount > 0; k += 2) {
    const condition = cases[k].force();
    const what = `condition ${k / 2 + 1} of fcase()`;
    if (!(condition instanceof LogicalVector)) throw new RError(`${what} must be logical, not ${describe(condition)}`);
    if (!open) [open, openCount] = [borrow(Int32Array, condition.length).fill(1), condition.length];
    filling(condition, open.length, what);
    const { taken, count } = takeOpenRows(open, condition);
    assign(taken, cases[k + 1], `value ${k / 2 + 1} of fcase()`);
    openCount -= count;
  }
  if (fallback && open && openCount > 0) assign(new LogicalVector(open), fallback, "`default` in fcase()");
  return keepKind(result as Vector, model as Vector);
}

function fcoalesce(given: readonly RValue[], countsNan: boolean): RValue {
  const spread = given.length === 1 ? 0 : 1;
  const values =
    given.length <= 2 && given[spread] instanceof ListVector
      ? [...given.slice(0, spread), ...given[spread].items]
      : given;
  const [first = NULL, ...others] = values;
  if (others.length === 0 || first === NULL) return first;
  if (!isAtomic(first)) throw new RError(`fcoalesce() needs atomic vectors, not ${describe(first)}`);
  const filled = others.reduce<Vector>((result, other, k) => {
    const next = filling(other, first.length, `vector ${k + 2} of fcoalesce()`);
    checkSameKind(first, next, "fcoalesce");
    const atOnce = countsNan && filledFrom(result, next);
    if (atOnce) return atOnce;
    const gaps = gapsIn(result, countsNan);
    const chosen = choose(next.hasMissing() ? logic("&", gaps, not(gapsIn(next, countsNan))) : gaps, next, result);
    giveBack(gaps.values);
    return chosen;
  }, first);
  return keepAttributes(filled, first);
}

const conditions = arg.parameter("logical", (given) => (given instanceof LogicalVector ? given : undefined));

export const builtins: Definitions = [
  define(
    "fifelse",
    { test: conditions, yes: arg.value, no: arg.value, na: arg.value.or(NA, "NA") },
    ({ test, ...given }) =>
      fifelse(
        test,
        (["yes", "no", "na"] as const).map((name) =>
          name === "na" && given.na === NULL ? NA : filling(given[name], test.length, `\`${name}\` in fifelse()`),
        ),
      ),
  ),
  define("fcase", { "...": arg.lazyDots, default: arg.lazy.defaulting("NA") }, (given) =>
    fcase(given["..."].values, given.default),
  ),
  define("fcoalesce", { "...": arg.dots, nan: nanIsMissing }, (given) => fcoalesce(given["..."].values, given.nan)),
];
