import { callBuiltin } from "../../../language/call.ts";
import { session } from "../../../language/session.ts";
import { isCallTo, MISSING, makeCall, RCall } from "../../../language/syntax.ts";
import { asList } from "../../../vector/coerce.ts";
import { concatenate, recycle } from "../../../vector/combine.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { type Factor, levelsOf, makeFactor } from "../../../vector/factor.ts";
import { isFrame, rowCountOf, rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isListOfItems, ListVector } from "../../../vector/list.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { asFactor, withoutUnusedLevels } from "../factors/encode.ts";
import { CROSSING, interaction } from "../factors/interaction.ts";
import { partAt, rowsAt } from "../subscript/dispatched.ts";
import { lengthOf } from "../vectors/length.ts";
import { Cells, pieceOf } from "./cells.ts";

const PLAIN_CROSSING = { drop: false, sep: ".", "lex.order": false };

/** The factor that `f` stands for in `split` and its kin, recycled to `rowCount`. */
export function splittingFactor(f: RValue, rowCount: number, options = PLAIN_CROSSING): Factor {
  const whole = isListOfItems(f) ? interaction(f.items, options) : asFactor(f);
  const factor = options.drop ? withoutUnusedLevels(whole) : whole;
  if (factor.length === rowCount) return factor;
  if (factor.length === 0) throw new RError(`there are ${rowCount} values to split, but the grouping is empty`);
  if (rowCount % factor.length !== 0)
    warn(`${factor.length} group labels do not recycle evenly over ${rowCount} values`);
  return makeFactor(recycle(factor, rowCount).values, levelsOf(factor));
}

/** The variables of a one-sided formula such as `~ a + b`. */
function formulaVariables(formula: RCall, frame: RValue): ListVector {
  const variables = (code: RValue): RValue[] => (isCallTo(code, "+") ? code.args.flatMap(variables) : [code]);
  const call = makeCall("list", variables(formula.args[formula.args.length - 1]));
  return callBuiltin("eval", [call, frame, formula.attribute(".Environment") ?? session().global]) as ListVector;
}

const countOf = (x: RValue): number => (isFrame(x) ? rowCountOf(x) : lengthOf(x));

function split({ x, f, ...options }: { x: RValue; f: RValue } & typeof PLAIN_CROSSING, byRow: boolean): RValue {
  const grouping = byRow && f instanceof RCall ? formulaVariables(f, x) : f;
  const cells = new Cells([splittingFactor(grouping, byRow ? rowsIn(x) : lengthOf(x), options)]);
  const rowsOf = cells.rowFinder();
  const piece = (rows: Int32Array): RValue => {
    if (byRow === isFrame(x)) return pieceOf(x, rows);
    return byRow ? rowsAt(x, IntegerVector.fromRows(rows)) : partAt(x, rows);
  };
  return ListVector.build(cells.count, (cell) => piece(rowsOf(cell))).setAttribute("names", cells.labels[0]);
}

/** Writes a piece to the rows of each group, in one assignment. */
export function assignPieces(x: RValue, cells: Cells, pieceAt: (cell: number, rows: Int32Array) => RValue): RValue {
  const rowsOf = cells.rowFinder();
  const targets: IntegerVector[] = [];
  const pieces: RValue[] = [];
  for (let cell = 0; cell < cells.count; cell++) {
    const rows = rowsOf(cell);
    if (rows.length === 0) continue;
    const piece = pieceAt(cell, rows);
    const size = countOf(piece);
    if (size === 0) throw new RError(`group ${cell + 1} has ${rows.length} rows, and got no value for them`);
    if (rows.length % size !== 0) warn(`group ${cell + 1} has ${rows.length} rows, and got ${size} values for them`);
    targets.push(IntegerVector.fromRows(rows));
    pieces.push(
      size === rows.length
        ? piece
        : pieceOf(
            piece,
            rows.map((_, i) => i % size),
          ),
    );
  }
  if (pieces.length === 0) return x;
  if (isFrame(x))
    return callBuiltin("[<-", [x, concatenate(targets), MISSING, callBuiltin("rbind", pieces)], ["", "", "", "value"]);
  return callBuiltin("[<-", [x, concatenate(targets), callBuiltin("c", pieces)], ["", "", "value"]);
}

function unsplit(value: ListVector, f: RValue, drop: boolean): RValue {
  const rowCount = lengthOf(isListOfItems(f) ? (f.items[0] ?? NULL) : f);
  const cells = new Cells([splittingFactor(f, rowCount, { ...PLAIN_CROSSING, drop })]);
  const sizes = cells.sizes();
  if (value.length !== cells.count || value.items.some((piece, cell) => countOf(piece) !== sizes[cell])) {
    throw new RError("the pieces in unsplit() must have the sizes of the groups in `f`");
  }
  const rowsOf = cells.rowFinder();
  const sources = allocate(Int32Array, rowCount).fill(-1);
  for (let cell = 0, next = 0; cell < cells.count; cell++) for (const row of rowsOf(cell)) sources[row] = next++;
  if (isFrame(value.items[0] ?? NULL)) return pieceOf(callBuiltin("rbind", value.items), sources);
  return pieceOf(callBuiltin("c", value.items).withAttribute("names", null), sources);
}

const SPLITTING = { x: arg.vector, f: arg.value, ...CROSSING };

export const builtins: Definitions = [
  defineGeneric("split", SPLITTING, (given) => split(given, false)),
  defineMethod("split", "data.frame", SPLITTING, (given) => split(given, true)),

  defineGeneric("split<-", { ...SPLITTING, value: arg.vector }, ({ x, f, value, ...options }) => {
    const pieces = asList(value).items;
    const cells = new Cells([splittingFactor(f, countOf(x), options)]);
    return assignPieces(x, cells, (cell) => pieces[cell % pieces.length] ?? NULL);
  }),

  define("unsplit", { value: arg.list, f: arg.value, drop: arg.flag.or(false) }, ({ value, f, drop }) =>
    unsplit(value, f, drop),
  ),
];
