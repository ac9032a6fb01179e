import { callBuiltin } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { force, isOmitted } from "../../../language/evaluate.ts";
import { type ArgumentNames, MISSING } from "../../../language/syntax.ts";
import { NameError } from "../../../language/unknown-name.ts";
import { isMatrix, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isDataTable, rowCountOf, rowNamesOf } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { uniqueNames } from "../../../vector/unique-names.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, primitive } from "../../define.ts";
import { extractElement } from "../subscript/element.ts";
import { extract } from "../subscript/extract.ts";
import { subscriptsOf } from "../subscript/operators.ts";
import { clipped, outOfBounds, positionOfPrefix, positionsOf, unknownName } from "../subscript/positions.ts";
import { frameRows, takeRows } from "./rows.ts";
import { frameMatrix } from "./to-matrix.ts";

/** The rows that a subscript selects, with -1 for those that do not exist. A row's name may be abbreviated. */
function rowPositions(frame: RValue, index: RValue): Int32Array {
  const count = rowCountOf(frame);
  if (!(index instanceof CharacterVector)) return clipped(positionsOf(index, count, null), count);
  const names = asCharacter(rowNamesOf(frame));
  return positionsOf(index, count, names).map((row, i) => (row >= 0 ? row : positionOfPrefix(names, index.get(i))));
}

/** The columns that a subscript selects, all of which must exist. */
export function existingColumns(frame: RValue, index: RValue): Int32Array {
  const positions = positionsOf(index, frame.length, frame.names());
  const absent = positions.findIndex((position) => position < 0 || position >= frame.length);
  if (absent < 0) return positions;
  if (index instanceof CharacterVector) throw unknownName(index.get(absent), frame.names(), "column");
  const error = outOfBounds(positions[absent], frame.length, "column");
  if (index.length === rowCountOf(frame)) error.message += ". To select rows, put a comma after the subscript";
  throw error;
}

/** A frame of these columns, of the same class. */
export function frameColumns(frame: ListVector, positions: Int32Array): ListVector {
  const names = frame.names()?.take(positions).toStrings();
  return setNames(frame.take(positions), names && (isDataTable(frame) ? names : uniqueNames(names)))
    .setAttribute("row.names", frame.attribute("row.names"))
    .setAttribute("class", frame.attribute("class"));
}

/** R's `frame[i, j]`. */
export function extractCells(frame: ListVector, i: RValue, j: RValue, drop: boolean | undefined): RValue {
  const chosen = j === MISSING ? frame : frameColumns(frame, existingColumns(frame, j));
  const rows = i === MISSING ? null : rowPositions(frame, i);
  if (chosen.length === 1 && drop !== false) return rows ? takeRows(chosen.items[0], rows) : chosen.items[0];
  const block = rows ? frameRows(chosen, rows) : chosen;
  const dropsToList = drop === true && rowCountOf(block) === 1 && block.length > 1;
  return dropsToList ? ListVector.named(block.items.slice(), block.nameList()) : block;
}

export function requireFrame(x: RValue, subscriptCount: number): ListVector {
  if (!(x instanceof ListVector)) throw new RError("this value claims to be a data frame, but is no list");
  if (subscriptCount > 2) throw new RError(`a data frame takes rows and columns, not ${subscriptCount} subscripts`);
  return x;
}

const QUERY_ARGUMENTS = new Set(["by", "keyby", "with", "on", ".SDcols", "which", "nomatch", "mult", "roll"]);
const NOT_A_TABLE = "This is a data frame, not a data.table: convert it with setDT() or as.data.table().";

/** Evaluates the arguments of `[`. A query that was meant for a data.table gets an error that says so. */
function subscriptValues(args: readonly RValue[], names: ArgumentNames): RValue[] {
  const stray = names?.find((name) => QUERY_ARGUMENTS.has(name));
  if (stray) throw new RError(`\`[\` has no argument \`${stray}\` here. ${NOT_A_TABLE}`);
  const columnNames = args.length > 0 ? force(args[0]).nameList() : null;
  try {
    return args.map((each) => (isOmitted(each) ? MISSING : force(each)));
  } catch (error) {
    if (error instanceof NameError && columnNames?.includes(deparseLine(error.subject))) {
      error.message = `\`${deparseLine(error.subject)}\` is a column, which only a data.table's \`[\` can see. ${NOT_A_TABLE}`;
    }
    throw error;
  }
}

export const builtins: Definitions = [
  primitive(
    "[.data.frame",
    "promises",
    (args, names) => {
      const { x, indices, drop } = subscriptsOf(subscriptValues(args, names), names);
      const frame = requireFrame(x, indices.length);
      const [i = MISSING, j] = indices;
      if (j) return extractCells(frame, i, j, drop);
      if (isMatrix(i)) return extract(frameMatrix(frame), [i]);
      return i === MISSING ? frame : frameColumns(frame, existingColumns(frame, i));
    },
    { method: true },
  ),
  primitive(
    "[[.data.frame",
    "values",
    (args, names) => {
      const { x, indices, exact } = subscriptsOf(args, names);
      if (indices.length < 2) return extractElement(x, indices, exact);
      const [i, j] = indices;
      const column = extractElement(requireFrame(x, indices.length), [j], exact);
      return callBuiltin("[[", [column, i instanceof CharacterVector ? IntegerVector.fromRows(rowPositions(x, i)) : i]);
    },
    { method: true },
  ),
];
