import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { dimensionLabels, setDimensions } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter, asLogical, blankVector } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor, isTextOrFactor } from "../../../vector/factor.ts";
import { isDataTable, isFrame, rowCountOf, rowNamesOf } from "../../../vector/frame.ts";
import { isListOfItems, ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { isNumeric } from "../objects/type-tests.ts";
import { rowLabels } from "./row-names.ts";

/** The label of each column of the matrix, where a column of the frame may itself be a matrix. */
function columnLabels(frame: ListVector, columns: readonly RValue[]): CharacterVector | null {
  const labels = frame.nameList()?.flatMap((name, j) => {
    const width = columns[j].dimensions()?.[1] ?? 1;
    const inner = dimensionLabels(columns[j], 1);
    return width === 1 ? [name] : Array.from({ length: width }, (_, k) => `${name}.${inner?.get(k) ?? k + 1}`);
  });
  return labels ? CharacterVector.from(labels) : null;
}

/** A matrix with the frame's labels, of columns that were computed from its own. */
export function matrixOfColumns(frame: ListVector, columns: readonly RValue[], labels = rowLabels(frame)): Vector {
  const width = columns.reduce((sum, column) => sum + (column.dimensions()?.[1] ?? 1), 0);
  const cells = columns.length > 0 ? concatenate(columns as readonly Vector[]) : blankVector("logical", 0);
  return setDimensions(cells, [rowCountOf(frame), width], [labels, columnLabels(frame, columns)]);
}

/** Numbers are padded to a common width, as they print. */
function columnText(column: Vector, padsLogicals: boolean): Vector {
  if (isTextOrFactor(column) || (column instanceof LogicalVector && !padsLogicals)) {
    return textOf(column).withAttribute("dim", column.attribute("dim"));
  }
  const texts = asCharacter(callBuiltin("format", [column])).copy();
  if (!(column instanceof ListVector))
    for (let i = 0; i < texts.length; i++) if (column.isMissing(i)) texts.set(i, null);
  return texts;
}

/** R's `as.matrix` of a frame: text, if any column is neither numeric nor logical. */
export function frameMatrix(frame: ListVector, labels = rowLabels(frame)): Vector {
  const odd = frame.items.find((column) => !(column instanceof Vector));
  if (odd) throw new RError(`a column must be a vector, not ${describe(odd)}`);
  const columns = frame.items.map((column) => (isFrame(column) ? frameMatrix(column) : (column as Vector)));
  if (rowCountOf(frame) === 0 && !isDataTable(frame))
    return matrixOfColumns(
      frame,
      columns.map(() => blankVector("logical", 0)),
    );
  if (columns.some((column) => isListOfItems(column))) {
    return matrixOfColumns(
      frame,
      columns.map((column) => (isFactor(column) ? textOf(column) : column)),
      labels,
    );
  }
  const areNumbers = columns.every((column) => column instanceof LogicalVector || isNumeric(column));
  const padsLogicals = frame.inherits("data.table");
  return matrixOfColumns(
    frame,
    areNumbers ? columns : columns.map((column) => columnText(column, padsLogicals)),
    labels,
  );
}

function forcedLabels(frame: RValue, force: boolean | null): CharacterVector | null {
  return force === null ? rowLabels(frame) : force ? asCharacter(rowNamesOf(frame)) : null;
}

function numbersOfColumn(column: RValue): RValue {
  if (isNumeric(column)) return column;
  if (column instanceof CharacterVector) return callBuiltin("factor", [column]);
  return callBuiltin(column instanceof LogicalVector || isFactor(column) ? "as.integer" : "as.numeric", [column]);
}

/** R's `is.na` of each column. */
function missingByColumn(frame: ListVector): LogicalVector[] {
  return frame.items.map((column) => asLogical(callBuiltin("is.na", [column])));
}

export const builtins: Definitions = [
  defineMethod(
    "as.matrix",
    "data.frame",
    { x: arg.list, "rownames.force": arg.flagOrNa.or(null, "NA"), "...": arg.unusedDots },
    ({ x, "rownames.force": force }) => frameMatrix(x, forcedLabels(x, force)),
  ),
  define(
    "data.matrix",
    { frame: arg.value, "rownames.force": arg.flagOrNa.or(null, "NA") },
    ({ frame, "rownames.force": force }) =>
      isFrame(frame)
        ? matrixOfColumns(frame, frame.items.map(numbersOfColumn), forcedLabels(frame, force))
        : callBuiltin("as.matrix", [frame]),
  ),
  defineMethod("is.na", "data.frame", { x: arg.list }, ({ x }) => matrixOfColumns(x, missingByColumn(x))),
];
