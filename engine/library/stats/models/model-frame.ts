import { gather } from "../../../kernel/moving/gather.ts";
import { callBuiltin } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { describe } from "../../../language/describe.ts";
import type { Environment } from "../../../language/environment.ts";
import { evaluate } from "../../../language/evaluate.ts";
import { Builtin } from "../../../language/functions.ts";
import { MISSING, RSymbol } from "../../../language/syntax.ts";
import { rowsWhere } from "../../../table/rows.ts";
import { isMatrix, setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter, asLogical } from "../../../vector/coerce.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import {
  automaticRowNames,
  type Frame,
  isFrame,
  makeDataFrame,
  rowCountOf,
  rowNamesOf,
  rowsIn,
} from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic } from "../../../vector/list.ts";
import { FALSE } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { scopeOfItems } from "../../base/frames/verbs.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { expandDot, formulaArgument, termsObject, termsOf } from "./terms.ts";

export type MissingAction = "na.omit" | "na.exclude" | "na.fail" | "na.pass";

/** `na.action` is read as a name, and not called. */
export const missingAction = new arg.Parameter<MissingAction>((given, name, site) => {
  const value = arg.lazy.read(given, name, site).force();
  const written =
    value === NULL
      ? "na.pass"
      : value instanceof Builtin
        ? value.name
        : value instanceof CharacterVector
          ? value.get(0)
          : null;
  const action = (["na.omit", "na.exclude", "na.fail", "na.pass"] as const).find((each) => each === written);
  if (action) return action;
  throw unsupported("`na.action` other than na.omit, na.exclude, na.fail or na.pass");
}, true).or<MissingAction>("na.omit", "na.omit");

/** The values of a model's variables, in the rows that it uses. */
export interface ModelFrame {
  readonly columns: readonly Vector[];
  readonly rowCount: number;
  /** Integers or text. */
  readonly rowNames: Vector;
  /** R's `na.action`: the rows that were left out for an NA. */
  readonly omitted: IntegerVector | null;
}

function rowsOfColumn(column: Vector, rows: Int32Array): Vector {
  if (!isMatrix(column)) return gather(column, rows);
  const part = callBuiltin("[", [column, IntegerVector.fromRows(rows), MISSING, FALSE], ["", "", "", "drop"]);
  return part as Vector;
}

function keptRows(frame: ModelFrame, rows: Int32Array): ModelFrame {
  const columns = frame.columns.map((column) => rowsOfColumn(column, rows));
  return { ...frame, columns, rowCount: rows.length, rowNames: frame.rowNames.take(rows) };
}

/** 1 for each row in which some column has an NA. */
function incompleteRows({ columns, rowCount }: ModelFrame): Uint8Array {
  const incomplete = allocate(Uint8Array, rowCount);
  for (const column of columns)
    for (let i = 0; i < column.length; i++) if (column.isMissing(i)) incomplete[i % rowCount] = 1;
  return incomplete;
}

function withoutMissing(frame: ModelFrame, action: MissingAction): ModelFrame {
  if (action === "na.pass" || !frame.columns.some((column) => column.hasMissing())) return frame;
  if (action === "na.fail") throw new RError("the data have NA, which `na.action = na.fail` forbids");
  const incomplete = incompleteRows(frame);
  const rowsWith = (flag: number): Int32Array => rowsWhere(frame.rowCount, (i) => incomplete[i] === flag);
  const dropped = rowsWith(1);
  const omitted = IntegerVector.fromRows(dropped).setAttribute("names", asCharacter(frame.rowNames.take(dropped)));
  return { ...keptRows(frame, rowsWith(0)), omitted: setClass(omitted, action.slice("na.".length)) };
}

export interface FrameRequest {
  readonly data: RValue;
  readonly subset?: arg.Lazy;
  readonly "na.action": MissingAction;
}

export const FRAME_REQUEST = { data: arg.value.or(NULL), subset: arg.lazy.optional, "na.action": missingAction };

export function modelFrame(variables: readonly RValue[], environment: Environment, request: FrameRequest): ModelFrame {
  const { data, subset } = request;
  const scope = scopeOfItems(data, environment);
  const columns = variables.map((code) => {
    const value = evaluate(code, scope);
    if (isAtomic(value)) return value;
    throw new RError(`\`${deparseLine(code)}\` in the formula must be a vector, but it is ${describe(value)}`);
  });
  const rowCount = rowsIn(columns[0] ?? data);
  const uneven = columns.findIndex((column) => rowsIn(column) !== rowCount);
  if (uneven >= 0) {
    const [first, other] = [variables[0], variables[uneven]].map(deparseLine);
    throw new RError(`\`${first}\` has ${rowCount} values, but \`${other}\` has ${rowsIn(columns[uneven])}`);
  }
  const ownNames = isFrame(data) && rowCountOf(data) === rowCount ? (rowNamesOf(data) as Vector) : columns[0]?.names();
  let frame: ModelFrame = {
    columns,
    rowCount,
    rowNames: ownNames ?? IntegerVector.sequence(1, rowCount),
    omitted: null,
  };
  const chosen = subset ? evaluate(subset.expression, scope) : NULL;
  if (chosen !== NULL) {
    const positions = callBuiltin("[", [IntegerVector.sequence(1, rowCount), chosen]) as IntegerVector;
    frame = keptRows(
      frame,
      positions.values.map((position) => Math.max(position, 0) - 1),
    );
  }
  return withoutMissing(frame, request["na.action"]);
}

/** A variable's name as a column, which unlike its label has no backticks. */
export function columnName(variable: RValue): string {
  return variable instanceof RSymbol ? variable.name : deparseLine(variable);
}

export function frameObject({ columns, rowNames, rowCount, omitted }: ModelFrame, names: readonly string[]): Frame {
  const automatic = rowNames instanceof IntegerVector && rowNames.values.every((row, i) => row === i + 1);
  return makeDataFrame(columns, names, automatic ? automaticRowNames(rowCount) : rowNames).setAttribute(
    "na.action",
    omitted,
  );
}

export const builtins: Definitions = [
  defineGeneric("model.frame", { formula: formulaArgument, ...FRAME_REQUEST }, ({ formula, ...request }) => {
    const expanded = expandDot(formula, request.data);
    const { variables, environment } = termsOf(expanded);
    return frameObject(modelFrame(variables, environment, request), variables.map(columnName)).setAttribute(
      "terms",
      termsObject(expanded),
    );
  }),

  define("offset", { object: arg.value }, ({ object }) => object),
  define("na.pass", { object: arg.value }, ({ object }) => object),
  define("na.exclude", { object: arg.value }, ({ object }) => {
    const complete = callBuiltin("na.omit", [object]);
    const omitted = complete.attribute("na.action");
    return omitted
      ? complete.withAttribute("na.action", omitted.withAttribute("class", CharacterVector.of("exclude")))
      : complete;
  }),
  define("na.fail", { object: arg.value }, ({ object }) => {
    if (asLogical(callBuiltin("anyNA", [object])).get(0)) throw new RError("the data have NA, which na.fail() forbids");
    return object;
  }),
];
