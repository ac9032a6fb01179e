import { callBuiltin } from "../../../language/call.ts";
import { keepAttributes } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { type Factor, isFactor, levelsOf } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NA } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import {
  asFactor,
  encodeFactor,
  relabel,
  uniqueTexts,
  withMissingLevel,
  withoutTexts,
  withoutUnusedLevels,
} from "./encode.ts";

function assignLevels(x: Factor, value: RValue): Factor {
  const old = levelsOf(x);
  if (value instanceof ListVector) {
    const names = value.names();
    if (!names) throw new RError('a list of new levels needs names, as in list(new = c("old1", "old2"))');
    const newNames = new Map(
      value.items.flatMap((item, k) =>
        textOf(item)
          .toArray()
          .map((each) => [each, names.get(k)]),
      ),
    );
    const labels = CharacterVector.build(old.length, (i) => newNames.get(old.get(i)) ?? null);
    return relabel(x, labels, uniqueTexts(names));
  }
  if (value.length < old.length) {
    throw new RError(`the factor has ${old.length} levels, and ${value.length} names are too few for them`);
  }
  const labels = textOf(value).bare();
  return relabel(x, labels, withoutTexts(uniqueTexts(labels), NA));
}

function dropLevels(x: Factor, exclude: RValue | undefined): Factor {
  return exclude ? encodeFactor(x, undefined, exclude, x.inherits("ordered")) : withoutUnusedLevels(x);
}

/** The positions, from 1, of the columns that `except` picks. */
function exceptedColumns(frame: ListVector, except: RValue | null): Int32Array {
  if (!except) return new Int32Array(0);
  const positions = IntegerVector.sequence(1, frame.length).setAttribute("names", frame.names());
  return (callBuiltin("[", [positions, except]) as IntegerVector).values;
}

export const builtins: Definitions = [
  defineGeneric("levels", { x: arg.value }, ({ x }) => x.attribute("levels") ?? NULL),
  define("nlevels", { x: arg.value }, ({ x }) => IntegerVector.of(callBuiltin("levels", [x]).length)),
  defineGeneric("levels<-", { x: arg.value, value: arg.value }, ({ x, value }) => x.withAttribute("levels", value)),
  defineMethod("levels<-", "factor", { x: arg.factor, value: arg.value }, ({ x, value }) => assignLevels(x, value)),

  defineGeneric("droplevels", { x: arg.factor, exclude: arg.value.optional }, ({ x, exclude }) =>
    dropLevels(x, exclude),
  ),
  defineMethod(
    "droplevels",
    "data.frame",
    { x: arg.list, except: arg.value.nullable, exclude: arg.value.optional },
    ({ x, except, exclude }) => {
      const spared = exceptedColumns(x, except);
      const columns = x.items.map((column, k) =>
        isFactor(column) && !spared.includes(k + 1) ? dropLevels(column, exclude) : column,
      );
      return keepAttributes(new ListVector(columns), x);
    },
  ),

  define("addNA", { x: arg.value, ifany: arg.flag.or(false) }, ({ x, ifany }) => withMissingLevel(asFactor(x), ifany)),
];
