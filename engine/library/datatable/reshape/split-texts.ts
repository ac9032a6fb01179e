import { gather } from "../../../kernel/moving/gather.ts";
import { callBuiltin, callFunction } from "../../../language/call.ts";
import { requireFunction } from "../../../language/evaluate.ts";
import { isFunction } from "../../../language/functions.ts";
import { symbol } from "../../../language/syntax.ts";
import { columnPositions } from "../../../query/select-columns.ts";
import { setNames } from "../../../vector/attributes.ts";
import { CharacterVector, type Text } from "../../../vector/character.ts";
import { asInteger } from "../../../vector/coerce.ts";
import { distinctTexts } from "../../../vector/distinct-text.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { FALSE, LogicalVector, TRUE } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { piecesBy, splitSignature } from "../../base/regex/split.ts";
import { type ArgumentsOf, type CallSite, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { fill, numbered, transposeRuns } from "./transpose.ts";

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

const isFlag = (value: RValue): boolean => value instanceof LogicalVector && value.length === 1 && !value.isMissing(0);

/** For each kept piece its converter: TRUE to guess, FALSE for none, or a function. */
function convertersFor(convert: RValue, kept: readonly number[], { environment }: CallSite): RValue[] {
  if (isFunction(convert) || isFlag(convert)) return kept.map(() => convert);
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
      if (isFlag(names)) return setNames(new ListVector(columns), names.get(0) ? numbered(columns.length) : null);
      if (!(names instanceof CharacterVector) || names.length !== columns.length) {
        throw new RError(
          `\`names\` in tstrsplit() must be TRUE, FALSE or a name for each of the ${columns.length} pieces`,
        );
      }
      return setNames(new ListVector(columns), names.toArray());
    },
  ),
];
