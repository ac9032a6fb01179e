import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { didYouMean } from "../../../language/suggest.ts";
import { isMatrix, keepKind } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter, asInteger, coerce } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { factorLabels, isFactor, isTextOrFactor, levelsOf, makeFactor } from "../../../vector/factor.ts";
import { automaticRowNames, isFrame, makeDataFrame, rowCountOf, rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { writeAttribute } from "../objects/attribute-rules.ts";
import { withPart } from "../subscript/dispatched.ts";
import { elementAt } from "../subscript/element.ts";
import { lengthOf } from "../vectors/length.ts";
import { buildFrame, inputsOfDots, isCounting } from "./construct.ts";
import { distinctRowNames, givenRowNames, withRowNames } from "./row-names.ts";
import { keepFrameAttributes, padRows, takeRows } from "./rows.ts";

/** One argument of `rbind`, with its columns in the order of the result. */
interface Piece {
  readonly columns: readonly RValue[];
  readonly rowCount: number;
  readonly rowNames: Vector | null;
  readonly tag: string;
  /** Whether it was an atomic vector, which is numbered by its place and does not end the counting. */
  readonly isRow: boolean;
}

function pieceOf(vector: RValue, tag: string, names: readonly string[]): Piece {
  if (!(vector instanceof Vector)) throw new RError(`rbind() cannot make a row of ${describe(vector)}`);
  if (!(vector instanceof ListVector)) {
    if (names.length % vector.length !== 0)
      warn(`a row of ${vector.length} values does not fit ${names.length} columns`);
    return {
      columns: names.map((_, j) => elementAt(vector, j % vector.length)),
      rowCount: 1,
      rowNames: null,
      tag,
      isRow: true,
    };
  }
  if (vector.length !== names.length) {
    throw new RError(
      `rbind() got ${vector.length} columns after ${names.length}: rbindlist() has fill = TRUE for this`,
    );
  }
  const rowCount = isFrame(vector) ? rowCountOf(vector) : rowsIn(vector.items[0]);
  if (vector.items.some((item) => rowsIn(item) !== rowCount && !item.inherits("POSIXlt"))) {
    throw new RError("the items of a list in rbind() must have one length");
  }
  return { columns: inOrder(vector, names), rowCount, rowNames: givenRowNames(vector), tag, isRow: false };
}

function inOrder(list: ListVector, names: readonly string[]): readonly RValue[] {
  const own = list.nameList();
  if (!own || own.every((name, j) => name === names[j])) return list.items;
  const stranger = own.find((name) => !names.includes(name)) ?? names.find((name) => !own.includes(name));
  if (stranger === undefined) return names.map((name) => list.items[own.indexOf(name)]);
  throw new RError(`the column \`${stranger}\` is not in all arguments of rbind().${didYouMean(stranger, names)}`);
}

/** Text joins a factor's levels. */
function stackedFactor(parts: readonly Vector[]): RValue {
  const sources = parts.filter(isTextOrFactor);
  const known = sources.map((part) =>
    isFactor(part) ? levelsOf(part) : (callBuiltin("na.omit", [part.bare()]) as Vector),
  );
  const levels = asCharacter(callBuiltin("unique", [concatenate(known)]));
  const labels = concatenate(parts.map((part) => (isFactor(part) ? factorLabels(part) : asCharacter(part))));
  const codes = asInteger(callBuiltin("match", [labels, levels])).values;
  if (codes.some((code, i) => code < 0 && !labels.isMissing(i))) warn("values that are no level of a factor became NA");
  return makeFactor(
    codes,
    levels,
    parts.every((part) => !isFactor(part) || part.inherits("ordered")),
  );
}

/** The first part decides the kind of the column. */
export function stackedColumn(parts: readonly Vector[], rowCount: number): RValue {
  const [first] = parts;
  if (isFactor(first)) return stackedFactor(parts);
  if (isFrame(first) || isMatrix(first)) return callBuiltin("rbind", parts);
  const plain = parts.map((part) => (isFactor(part) ? factorLabels(part) : part));
  const isAlike = (part: RValue): boolean =>
    String(part.classes()) === String(first.classes()) && !part.attribute("units");
  if (!first.hasClass() || (plain.every(isAlike) && !first.inherits("POSIXlt")))
    return keepKind(concatenate(plain), first);
  let column = padRows(first, rowCount);
  let start = lengthOf(first);
  for (const part of plain.slice(1)) {
    column = withPart("[<-", column, [IntegerVector.sequence(start + 1, lengthOf(part))], part);
    start += lengthOf(part);
  }
  return column;
}

/** Rows go on counting for as long as no piece has names of its own. */
function stackedRowNames(pieces: readonly Piece[]): Vector | null {
  const counts = ({ tag, rowNames, isRow }: Piece): boolean =>
    isRow || (tag === "" && (!rowNames || isCounting(rowNames)));
  const firstNamed = pieces.findIndex((piece) => !counts(piece));
  if (firstNamed < 0) return null;
  let start = 1;
  const parts = pieces.map(({ tag, rowNames, rowCount, isRow }, k) => {
    const own = rowNames ?? IntegerVector.sequence(k < firstNamed || isRow ? start : 1, rowCount);
    start += rowCount;
    if (tag === "") return k < firstNamed ? IntegerVector.sequence(start - rowCount, rowCount) : own;
    return CharacterVector.build(rowCount, (i) => (rowCount === 1 ? tag : `${tag}.${own.get(i)}`));
  });
  return distinctRowNames(concatenate(parts), "");
}

function bindRows(
  { values, names: tags }: arg.Rest<RValue>,
  makesRowNames: boolean,
  stringsAsFactors: boolean,
): RValue {
  const factors = LogicalVector.of(stringsAsFactors);
  const asFrame = (value: RValue): RValue => callBuiltin("as.data.frame", [value, factors], ["", "stringsAsFactors"]);
  const inputs = values
    .map((value, i) => ({ value: isMatrix(value) ? asFrame(value) : value, tag: tags?.[i] ?? "" }))
    .filter(({ value }) => value.length > 0);
  const filled = inputs.filter(({ value }) => rowsIn(value) > 0);
  if (filled.length === 0) return inputs[0]?.value ?? makeDataFrame([], []);
  const first = filled[0].value;
  const model =
    filled.find(({ value }) => isFrame(value))?.value ??
    asFrame(coerce(first, "list").withAttribute("names", first.names()));
  const names = model.nameList() ?? [];
  const pieces = filled.map(({ value, tag }) => pieceOf(value, tag, names));
  const rowCount = pieces.reduce((sum, piece) => sum + piece.rowCount, 0);
  const frame = ListVector.build(names.length, (j) => {
    const parts = pieces.map((piece) => piece.columns[j] as Vector);
    const kind = takeRows((model as ListVector).items[j], new Int32Array(0)) as Vector;
    return stackedColumn(model === first ? parts : [kind, ...parts], rowCount);
  });
  keepFrameAttributes(frame, model);
  const rowNames = (makesRowNames ? stackedRowNames(pieces) : null) ?? automaticRowNames(rowCount);
  return writeAttribute(frame.setAttribute("sorted", null), "row.names", rowNames);
}

export const builtins: Definitions = [
  defineMethod(
    "rbind",
    "data.frame",
    {
      "...": arg.dots,
      "deparse.level": arg.count.only(1),
      "make.row.names": arg.flag.or(true),
      stringsAsFactors: arg.flag.or(false),
    },
    (given) => bindRows(given["..."], given["make.row.names"], given.stringsAsFactors),
  ),
  defineMethod(
    "cbind",
    "data.frame",
    {
      "...": arg.lazyDots,
      "deparse.level": arg.count.only(1),
      "row.names": arg.value.optional,
      stringsAsFactors: arg.flag.or(false),
    },
    ({ "...": dots, "row.names": rowNames, stringsAsFactors }) => {
      const frame = buildFrame(inputsOfDots(dots), { checkNames: false, stringsAsFactors });
      return rowNames ? withRowNames(frame, rowNames) : frame;
    },
  ),
];
