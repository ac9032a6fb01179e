import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { type Factor, levelsOf, makeFactor } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector, NA } from "../../../vector/logical.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { asFactor, encodeFactor, matchCodes, relabel } from "./encode.ts";

const MAKING = { levels: arg.value.optional, labels: arg.texts.optional, exclude: arg.value.or(NA, "NA") };
const input = arg.vector.or(CharacterVector.from([]), "character()");

function requireDistinct(levels: CharacterVector): void {
  const firsts = matchCodes(levels, levels);
  const repeat = firsts.findIndex((first, i) => first !== i + 1);
  if (repeat >= 0) throw new RError(`the level "${levels.get(repeat)}" is given twice: use unique() on the levels`);
}

function factor(x: Vector, { levels, labels, exclude }: ArgumentsOf<typeof MAKING>, ordered: boolean): Factor {
  const encoded = encodeFactor(x, levels, exclude, ordered);
  const count = levelsOf(encoded).length;
  if (!labels) {
    if (levels) requireDistinct(levelsOf(encoded));
    return encoded;
  }
  if (labels.length === count) return relabel(encoded, labels);
  if (labels.length === 1)
    return relabel(
      encoded,
      CharacterVector.build(count, (i) => `${labels.get(0)}${i + 1}`),
    );
  throw new RError(`there are ${count} levels but ${labels.length} labels: give one label for each level`);
}

export const builtins: Definitions = [
  // `nmax` is a hint on memory, and has no bearing on the result.
  define(
    "factor",
    { x: input, ...MAKING, ordered: arg.flag.defaulting("is.ordered(x)"), nmax: arg.value.defaulting("NA") },
    (given) => factor(given.x, given, given.ordered ?? given.x.inherits("ordered")),
  ),
  define("ordered", { x: input, ...MAKING }, (given) => factor(given.x, given, true)),
  define("as.factor", { x: arg.value }, ({ x }) => asFactor(x)),
  define("as.ordered", { x: arg.vector }, ({ x }) =>
    x.inherits("ordered") ? x : encodeFactor(x, undefined, NA, true),
  ),
  define("is.factor", { x: arg.value }, ({ x }) => LogicalVector.of(x.inherits("factor"))),
  define("is.ordered", { x: arg.value }, ({ x }) => LogicalVector.of(x.inherits("ordered"))),

  define(
    "gl",
    {
      n: arg.count,
      k: arg.count,
      length: arg.count.defaulting("n * k"),
      labels: arg.texts.defaulting("seq_len(n)"),
      ordered: arg.flag.or(false),
    },
    ({ n, k, length = n * k, labels = asCharacter(IntegerVector.sequence(1, n)), ordered }) => {
      if (labels.length < n) throw new RError(`gl() has ${n} levels but only ${labels.length} labels`);
      const codes = IntegerVector.build(length, (i) => (n * k > 0 ? (Math.floor(i / k) % n) + 1 : null));
      return makeFactor(codes.values, labels, ordered);
    },
  ),
];
