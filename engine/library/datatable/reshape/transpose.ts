import { gather } from "../../../kernel/gather.ts";
import { callBuiltin, callFunction } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { requireFunction } from "../../../language/evaluate.ts";
import { isFunction } from "../../../language/functions.ts";
import { symbol } from "../../../language/syntax.ts";
import { columnPositions } from "../../../query/select-columns.ts";
import { makeTable } from "../../../table/table.ts";
import { setNames } from "../../../vector/attributes.ts";
import { CharacterVector, type Text } from "../../../vector/character.ts";
import { asInteger, blankVector, coerce, commonType } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { distinctTexts } from "../../../vector/distinct-text.ts";
import { RError } from "../../../vector/errors.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import { isDataTable, isFrame, makeDataFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { FALSE, LogicalVector, NA, TRUE } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector, type VectorType } from "../../../vector/vector.ts";
import { piecesBy, splitSignature } from "../../base/regex/split.ts";
import { type ArgumentsOf, type CallSite, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

/** Gives the first elements of all the runs, then the second ones, and so on. `elements` ends with the filler. */
function transposeRuns(elements: Vector, lengths: ArrayLike<number>): Vector[] {
  let longest = 0;
  for (let k = 0; k < lengths.length; k++) longest = Math.max(longest, lengths[k]);
  const rows = allocate(Int32Array, lengths.length);
  return Array.from({ length: longest }, (_, position) => {
    for (let k = 0, start = 0; k < rows.length; start += lengths[k++]) {
      rows[k] = position < lengths[k] ? start + position : elements.length - 1;
    }
    return elements.take(rows);
  });
}

function vectorOf(item: RValue, k: number): Vector {
  if (item === NULL) return blankVector("logical", 0);
  if (item instanceof Vector) return isFactor(item) ? factorLabels(item) : item;
  throw new RError(`transpose() works on vectors, but item ${k + 1} is ${describe(item)}`);
}

const numbered = (count: number): string[] => Array.from({ length: count }, (_, k) => `V${k + 1}`);

const fill = arg
  .parameter("a single value", (given) => (given instanceof Vector && given.length === 1 ? given : undefined))
  .or(NA, "NA");

/** The first pieces of all the texts, then the second ones, and so on. With one separator, each text is split once. */
function splitColumns(x: CharacterVector, splitting: ArgumentsOf<typeof splitSignature>, filler: Text): Vector[] {
  const { distinct, positions } = splitting.split.length > 1 ? { distinct: x, positions: null } : distinctTexts(x);
  const piecesAt = piecesBy(distinct, splitting);
  const elements: Text[] = [];
  const lengths = IntegerVector.build(distinct.length, (i) => {
    const pieces = piecesAt(i);
    for (const piece of pieces) elements.push(piece);
    return pieces.length;
  });
  elements.push(filler);
  const columns = transposeRuns(CharacterVector.from(elements), lengths.values);
  return positions ? columns.map((column) => gather(column, positions)) : columns;
}

/** For each kept piece its converter: TRUE to guess, FALSE for none, or a function. */
function convertersFor(convert: RValue, kept: readonly number[], { environment }: CallSite): RValue[] {
  if (isFunction(convert) || (convert instanceof LogicalVector && convert.length === 1)) return kept.map(() => convert);
  if (!(convert instanceof ListVector) || convert.length === 0) {
    throw new RError("`type.convert` in tstrsplit() must be TRUE, FALSE, a function or a list");
  }
  const { items } = convert;
  if (items.every(isFunction) && (items.length === 1 || items.length === kept.length))
    return kept.map((_, k) => items[k % items.length]);
  const forOthers = isFunction(items.at(-1)) ? items.at(-1) : undefined;
  const byPiece = new Map<number, RValue>();
  items.slice(0, forOthers ? -1 : undefined).forEach((pieces, k) => {
    const name = convert.nameList()?.[k];
    if (!name || isFunction(pieces))
      throw new RError("a list for `type.convert` looks like list(as.integer = 1:2, as.factor = 3)");
    for (const piece of asInteger(pieces).values) {
      if (byPiece.has(piece - 1) || !kept.includes(piece - 1)) {
        throw new RError(`\`type.convert\` names piece ${piece} twice, or that piece is not kept`);
      }
      byPiece.set(piece - 1, requireFunction(symbol(name), environment));
    }
  });
  return kept.map((piece) => byPiece.get(piece) ?? forOthers ?? FALSE);
}

export const builtins: Definitions = [
  define(
    "transpose",
    {
      l: arg.list,
      fill,
      "ignore.empty": arg.flag.or(false),
      "keep.names": arg.text.nullable,
      "make.names": arg.value.nullable,
      "list.cols": arg.flag.or(false),
    },
    (given) => {
      const { l, "keep.names": keptName } = given;
      const oldNames = l.nameList() ?? l.items.map(() => "");
      const naming = columnPositions({ names: oldNames }, given["make.names"] ?? NULL, "`make.names`");
      if (naming.length > 1) throw new RError("`make.names` in transpose() must be a single column");
      const all = l.items.map(vectorOf);
      const used = [...all.keys()].filter((k) => k !== naming[0] && !(given["ignore.empty"] && all[k].length === 0));
      const type = used.reduce<VectorType>(
        (common, k) => commonType(common, all[k].type),
        given["list.cols"] ? "list" : (all[used[0]]?.type ?? "logical"),
      );
      const elements = concatenate([...used.map((k) => all[k]), coerce(vectorOf(given.fill, 0), type)]);
      const columns = transposeRuns(
        elements,
        used.map((k) => all[k].length),
      );
      const labels = naming.length > 0 ? textOf(l.items[naming[0]]).toStrings() : numbered(columns.length);
      const names = columns.map((_, k) => labels[k] ?? "NA");
      if (keptName !== null) {
        columns.unshift(CharacterVector.from(used.map((k) => oldNames[k])));
        names.unshift(keptName);
      }
      if (isFrame(l)) return isDataTable(l) ? makeTable(columns, names) : makeDataFrame(columns, names);
      return setNames(new ListVector(columns), naming.length > 0 ? names : null);
    },
  ),

  define(
    "tstrsplit",
    {
      x: arg.texts,
      ...splitSignature,
      fill,
      "type.convert": arg.value.or(FALSE, "FALSE"),
      keep: arg.integers.optional,
      names: arg.atomic.or(FALSE, "FALSE"),
    },
    (given, site) => {
      const pieces = splitColumns(given.x, given, textOf(given.fill).get(0));
      const kept = given.keep
        ? columnPositions({ names: numbered(pieces.length) }, given.keep, "`keep`")
        : [...pieces.keys()];
      const columns = convertersFor(given["type.convert"], kept, site).map((convert, k) => {
        const piece = pieces[kept[k]];
        if (isFunction(convert)) return callFunction(convert, [piece]);
        return (convert as LogicalVector).get(0) ? callBuiltin("type.convert", [piece, TRUE], ["", "as.is"]) : piece;
      });
      const { names } = given;
      if (names instanceof LogicalVector)
        return setNames(new ListVector(columns), names.get(0) ? numbered(columns.length) : null);
      if (!(names instanceof CharacterVector) || names.length !== columns.length) {
        throw new RError(
          `\`names\` in tstrsplit() must be TRUE, FALSE or a name for each of the ${columns.length} pieces`,
        );
      }
      return setNames(new ListVector(columns), names.toArray());
    },
  ),
];
