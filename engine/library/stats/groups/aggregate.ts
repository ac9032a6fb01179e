import { callBuiltin } from "../../../language/call.ts";
import { isCallTo, MISSING, makeCall, type RCall, symbol } from "../../../language/syntax.ts";
import { dimensionLabels, keepKind, setDimensions, setNames } from "../../../vector/attributes.ts";
import { asCharacter } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor, levelsOf, makeFactor } from "../../../vector/factor.ts";
import { isFrame, makeDataFrame, rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { asFactor, elementsWhere, matchCodes } from "../../base/factors/encode.ts";
import { interaction } from "../../base/factors/interaction.ts";
import { applying, Cells, pieceOf } from "../../base/tables/cells.ts";
import { type ArgumentsOf, type CallSite, type Definitions, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { columnName, FRAME_REQUEST, type FrameRequest, modelFrame } from "../models/model-frame.ts";
import {
  DOT,
  expandDot,
  formulaArgument,
  formulaEnvironment,
  leftSide,
  makeFormula,
  rightSide,
  termsOf,
} from "../models/terms.ts";

interface Groups {
  /** Each grouping vector, with one element for each group. */
  readonly keys: readonly RValue[];
  readonly cells: Cells;
}

/** The groups in R's order, in which the first vector varies fastest. */
function groupsOf(by: readonly RValue[], rowCount: number, drop: boolean): Groups {
  const uneven = by.find((each) => each.length !== rowCount);
  if (uneven) throw new RError(`the data have ${rowCount} rows, but a vector in \`by\` has ${uneven.length} values`);
  const factors = by.map(asFactor);
  const codes = factors.map((factor) =>
    makeFactor(factor.copy().values, asCharacter(IntegerVector.sequence(1, levelsOf(factor).length))),
  );
  const cells = new Cells(by.length > 0 ? [interaction(codes, { drop, sep: ".", "lex.order": false })] : [], rowCount);
  const combinations = cells.labels[0]?.toStrings().map((label) => label.split(".").map(Number)) ?? [];
  const keys = by.map((vector, k) => {
    const wanted = IntegerVector.from(combinations.map((combination) => combination[k]));
    if (isFactor(vector)) return keepKind(wanted, vector);
    return pieceOf(
      vector.withAttribute("names", null),
      matchCodes(wanted, factors[k].bare()).map((position) => position - 1),
    );
  });
  return { keys, cells };
}

/** Single values become a vector, and vectors of one length the rows of a matrix. */
function simplified(results: ListVector): RValue {
  const [first] = results.items;
  if (!first || first.length === 0 || results.items.some((result) => result.length !== first.length)) return results;
  if (first.length === 1) {
    const joined = first.hasClass() ? callBuiltin("c", results.items) : callBuiltin("unlist", [results]);
    return joined.withAttribute("names", null);
  }
  const elements = concatenate(results.items as Vector[]);
  const rows = IntegerVector.build(
    elements.length,
    (i) => (i % results.length) * first.length + Math.floor(i / results.length),
  );
  return setDimensions(elements.take(rows.values), [results.length, first.length], [null, first.names()]);
}

const OPTIONS = { FUN: arg.func, "...": arg.lazyDots, simplify: arg.flag.or(true), drop: arg.flag.or(true) };
type Options = ArgumentsOf<typeof OPTIONS>;

function aggregate(data: ListVector, by: ListVector, options: Options, site: CallSite): RValue {
  const rowCount = rowsIn(data.items[0]);
  if (rowCount === 0) throw new RError("there are no rows to aggregate");
  const { keys, cells } = groupsOf(by.items, rowCount, options.drop);
  const rowsOf = cells.rowFinder();
  const apply = applying(options.FUN, options["..."], site);
  const filled = elementsWhere(IntegerVector.sequence(0, cells.count), (cell) => rowsOf(cell).length > 0);
  const columns = data.items.map((column) => {
    const results = ListVector.build(filled.length, (k) => apply(pieceOf(column, rowsOf(filled.values[k]))));
    const whole = options.simplify ? simplified(results) : results;
    if (filled.length === cells.count) return whole;
    const positions = new IntegerVector(matchCodes(IntegerVector.sequence(0, cells.count), filled));
    return callBuiltin("[", whole.dimensions() ? [whole, positions, MISSING] : [whole, positions]);
  });
  const keyNames = keys.map((_, k) => by.nameList()?.[k] || `Group.${k + 1}`);
  return makeDataFrame([...keys, ...columns], [...keyNames, ...(data.nameList() ?? [])]);
}

/** The columns that the left of a formula stands for: one, or those of a `cbind()`. */
function responseColumns(response: Vector, code: RValue): ListVector {
  const [rowCount, width] = response.dimensions() ?? [];
  if (width === undefined) return ListVector.named([response], [columnName(code)]);
  const columns = ListVector.build(width, (k) => response.slice(k * rowCount, (k + 1) * rowCount));
  return setNames(
    columns,
    columns.items.map((_, k) => dimensionLabels(response, 1)?.get(k) || `V${k + 1}`),
  );
}

function aggregateByFormula(formula: RCall, request: FrameRequest, options: Options, site: CallSite): RValue {
  let left = leftSide(formula);
  if (!left) throw new RError("the formula needs the values to aggregate on its left, as in v ~ g");
  if (left === DOT) {
    const grouping = textOf(callBuiltin("all.vars", [rightSide(formula)])).toStrings();
    const others = (request.data.nameList() ?? []).filter((name) => !grouping.includes(name));
    left = makeCall(
      "cbind",
      others.map((name) => symbol(name)),
    );
  }
  const { variables, environment } = termsOf(
    expandDot(makeFormula(left, rightSide(formula), formulaEnvironment(formula)), request.data),
  );
  const [response, ...by] = modelFrame(variables, environment, request).columns;
  return aggregate(
    responseColumns(response, left),
    ListVector.named(by, variables.slice(1).map(columnName)),
    options,
    site,
  );
}

const { data, ...ROW_CHOICE } = FRAME_REQUEST;

export const builtins: Definitions = [
  defineGeneric(
    "aggregate",
    { x: arg.vector, by: arg.value, ...OPTIONS, ...ROW_CHOICE },
    ({ x, by, ...options }, site) => {
      if (isCallTo(by, "~")) return aggregateByFormula(by, { ...options, data: x }, options, site);
      if (options.subset || options["na.action"] !== "na.omit")
        throw new RError("`subset` and `na.action` in aggregate() need a formula");
      if (!(by instanceof ListVector)) throw new RError("`by` in aggregate() must be a list, as in by = list(g = x$g)");
      const table = isFrame(x)
        ? x
        : x instanceof ListVector || x.dimensions()
          ? callBuiltin("as.data.frame", [x])
          : ListVector.record({ x });
      return aggregate(table as ListVector, by, options, site);
    },
  ),

  defineMethod("aggregate", "formula", { x: formulaArgument, data, ...OPTIONS, ...ROW_CHOICE }, (given, site) =>
    aggregateByFormula(given.x, given, given, site),
  ),
];
