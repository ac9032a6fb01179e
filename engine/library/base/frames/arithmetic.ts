import { callBuiltin } from "../../../language/call.ts";
import { dispatchedGeneric } from "../../../language/dispatch.ts";
import { makeTable } from "../../../table/table.ts";
import { keepAttributes } from "../../../vector/attributes.ts";
import { recycle } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { isDataTable, isFrame, makeDataFrame, rowCountOf } from "../../../vector/frame.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, defineMethod, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { callWithRest } from "../../pass-on.ts";
import { isNumeric } from "../objects/type-tests.ts";
import { keepElementClass } from "../subscript/extract.ts";
import { frameMatrix, matrixOfColumns } from "./to-matrix.ts";

const ARITHMETIC = new Set(["+", "-", "*", "/", "^", "%%", "%/%"]);

/** The part of an operand that meets each column. A vector runs down one column after another. */
function operandByColumn(operand: RValue, frame: ListVector): readonly RValue[] {
  const rowCount = rowCountOf(frame);
  if (isFrame(operand)) {
    if (operand.length === frame.length && rowCountOf(operand) === rowCount) return operand.items;
    throw new RError(
      `the two tables differ in size: ${rowCount} x ${frame.length} and ${rowCountOf(operand)} x ${operand.length}`,
    );
  }
  if (operand instanceof ListVector) {
    if (operand.length === 1 || operand.length === frame.length) return recycle(operand, frame.length).items;
    throw new RError(`a list of ${operand.length} does not fit ${frame.length} columns`);
  }
  if (!(operand instanceof Vector) || operand.length <= 1) return frame.items.map(() => operand);
  const cells = recycle(operand, rowCount * frame.length);
  return frame.items.map((_, j) => keepElementClass(cells.slice(j * rowCount, (j + 1) * rowCount), operand));
}

function frameLike(frame: ListVector, columns: readonly RValue[]): RValue {
  const names = frame.nameList() ?? [];
  return isDataTable(frame) ? makeTable(columns, names) : makeDataFrame(columns, names, frame.attribute("row.names"));
}

function requireNumbers(frame: ListVector, generic: string): void {
  const other = frame.items.findIndex(
    (column) => !isNumeric(column) && column.type !== "logical" && !column.inherits("difftime"),
  );
  if (other >= 0)
    throw new RError(
      `${generic}() needs numeric columns, and \`${frame.nameList()?.[other] ?? other + 1}\` is not one`,
    );
}

export const builtins: Definitions = [
  primitive(
    "Ops.data.frame",
    "values",
    (operands) => {
      const operator = dispatchedGeneric();
      const frame = operands.find(isFrame);
      if (!frame) throw new RError("Ops.data.frame() needs a data frame on one side");
      const parts = operands.map((operand) => operandByColumn(operand, frame));
      const columns = frame.items.map((_, j) =>
        callBuiltin(
          operator,
          parts.map((part) => part[j]),
        ),
      );
      return ARITHMETIC.has(operator) ? frameLike(frame, columns) : matrixOfColumns(frame, columns);
    },
    { method: true },
  ),
  primitive(
    "Summary.data.frame",
    "values",
    (args, names) => {
      const generic = dispatchedGeneric();
      for (const each of args) if (isFrame(each)) requireNumbers(each, generic);
      return callBuiltin(
        generic,
        args.map((each) => (isFrame(each) ? (each.length > 0 ? frameMatrix(each) : NULL) : each)),
        names,
      );
    },
    { method: true },
  ),
  defineMethod("Math", "data.frame", { x: arg.list, "...": arg.dots }, ({ x, "...": rest }) => {
    const generic = dispatchedGeneric();
    requireNumbers(x, generic);
    const columns = x.items.map((column) => callWithRest(generic, [column], rest));
    return keepAttributes(new ListVector(columns), x).setAttribute("sorted", null).setAttribute("index", null);
  }),
];
