import { stack } from "../kernel/moving/stack.kernel.ts";
import { keepKind } from "../vector/attributes.ts";
import { CharacterVector } from "../vector/character.ts";
import { areWhole, asCharacter, blankVector, coerce, commonType } from "../vector/coerce.ts";
import { staysInteger64 } from "../vector/combine.ts";
import { Dictionary } from "../vector/dictionary.ts";
import { RError, warn } from "../vector/errors.ts";
import { type Factor, factorLabels, isFactor, levelsOf, makeFactor } from "../vector/factor.ts";
import { IntegerVector } from "../vector/integer.ts";
import { ListVector } from "../vector/list.ts";
import { allocate } from "../vector/memory.ts";
import { NA_INTEGER } from "../vector/missing.ts";
import type { Vector, VectorType } from "../vector/vector.ts";

/** A stretch of a column: its values, or the number of rows that it leaves NA. */
export type ColumnPart = Vector | number;

export interface BindOptions {
  /** The column's name, for messages. */
  readonly name?: string;
  /** Whether parts of different classes may meet. */
  readonly ignoreClasses?: boolean;
}

const TIME_CLASSES = ["Date", "POSIXct", "ITime"];
/** Classes whose values are plain numbers, and which therefore take in parts without a class. */
const ABSORBING_CLASSES = [...TIME_CLASSES, "AsIs"];

/** The parts end to end, in the type that holds them all and with the class of the first. Any factor makes a factor. */
export function bindColumn(
  given: readonly ColumnPart[],
  { name = "", ignoreClasses = false }: BindOptions = {},
): Vector {
  const parts = withoutBlankTexts(given);
  const vectors = parts.filter((part) => typeof part !== "number");
  let type: VectorType = vectors[0]?.type ?? "logical";
  for (const vector of vectors) type = commonType(type, vector.type);
  if (type !== "list" && type !== "expression" && vectors.some(isFactor)) return bindFactors(parts, name);
  const model = modelAmong(vectors, name, ignoreClasses);
  if (type === "double" && staysInteger64(vectors)) type = "integer64";
  // An IDate stays whole days, where R's Date would turn it into doubles.
  if (model?.inherits("IDate") && type === "double" && vectors.every((vector) => areWhole(vector, 32)))
    type = "integer";
  const pieces = parts.map((part) => (typeof part === "number" ? blankVector(type, part) : converted(part, type)));
  const column = pieces.length > 0 ? stack(pieces) : blankVector(type, 0);
  const keepsMeaning =
    model &&
    (model.type === type ||
      !(column instanceof ListVector || column instanceof CharacterVector) ||
      model.inherits("AsIs"));
  return keepsMeaning && !isFactor(model) ? keepKind(column, model) : column;
}

/** Text that is all NA says nothing of a column's type, and must not turn dates into the digits of their numbers. */
function withoutBlankTexts(parts: readonly ColumnPart[]): readonly ColumnPart[] {
  const hasMoments = parts.some((part) => typeof part !== "number" && TIME_CLASSES.some((name) => part.inherits(name)));
  if (!hasMoments) return parts;
  return parts.map((part) => (part instanceof CharacterVector && part.isAllMissing() ? part.length : part));
}

function converted(part: Vector, type: VectorType): Vector {
  if (part.type === type) return part;
  if (type === "list" && part.hasClass()) return ListVector.build(part.length, (i) => keepKind(part.at(i), part));
  return coerce(part, type);
}

/** The part whose attributes the column takes. Dates must not meet times, or a day would become a second. */
function modelAmong(vectors: readonly Vector[], name: string, ignoreClasses: boolean): Vector | undefined {
  const classed = vectors.find((vector) => vector.hasClass());
  if (!classed) return vectors[0];
  const absorbing = ABSORBING_CLASSES.find((each) => classed.inherits(each));
  const kindOf = (vector: Vector): string => vector.classes().join(", ") || vector.type;
  const fits = (vector: Vector): boolean => {
    if (kindOf(vector) === kindOf(classed) || (absorbing && vector.inherits(absorbing))) return true;
    if (vector.hasClass()) return vector.inherits("AsIs");
    if (absorbing === "AsIs" || vector instanceof ListVector) return absorbing !== undefined || isFactor(classed);
    return absorbing ? vector.type !== "character" : vector.type === "logical" && vector.isAllMissing();
  };
  const misfit = ignoreClasses ? undefined : vectors.find((vector) => !fits(vector));
  if (!misfit) return absorbing !== "AsIs" && (absorbing || !ignoreClasses) ? classed : vectors[0];
  throw new RError(
    `column \`${name}\` is ${kindOf(classed)} in one place and ${kindOf(misfit)} in another: convert one of them, or use ignore.attr = TRUE`,
  );
}

/** The levels of the longest ordered factor, if those of all the others run in the same order. */
function commonOrder(factors: readonly Factor[], name: string): CharacterVector | null {
  const orders = factors.filter((factor) => factor.inherits("ordered")).map(levelsOf);
  if (orders.length === 0) return null;
  const longest = orders.reduce((best, each) => (each.length > best.length ? each : best));
  const dictionary = new Dictionary();
  longest.codesIn(dictionary);
  const rises = (levels: CharacterVector): boolean =>
    levels.codesFoundIn(dictionary).every((code, k, codes) => code === NA_INTEGER || code > (codes[k - 1] ?? -1));
  if (orders.every(rises)) return longest;
  warn(`the ordered factors in column \`${name}\` disagree on their levels, so the result is not ordered`);
  return null;
}

/** Levels come in the order of their first appearance, whether as a level or as a plain value. */
export function bindFactors(parts: readonly ColumnPart[], name: string): Factor {
  const order = commonOrder(parts.filter((part) => typeof part !== "number" && isFactor(part)) as Factor[], name);
  const dictionary = new Dictionary();
  order?.codesIn(dictionary);
  const codes = allocate(
    Int32Array,
    parts.reduce<number>((sum, part) => sum + (typeof part === "number" ? part : part.length), 0),
  );
  let start = 0;
  for (const part of parts) {
    if (typeof part === "number") {
      codes.fill(NA_INTEGER, start, start + part);
      start += part;
      continue;
    }
    if (isFactor(part)) levelsOf(part).codesIn(dictionary);
    const entries = (isFactor(part) ? factorLabels(part) : asCharacter(part)).codesIn(dictionary);
    for (let i = 0; i < entries.length; i++) codes[start++] = entries[i] === NA_INTEGER ? NA_INTEGER : entries[i] + 1;
  }
  const levels = CharacterVector.fromCodes(IntegerVector.sequence(0, dictionary.size).values, dictionary);
  return makeFactor(codes, levels, order !== null);
}
