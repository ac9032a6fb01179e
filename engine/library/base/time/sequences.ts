import { numbersOrNa } from "../../../kernel/time/clock.ts";
import { callBuiltin } from "../../../language/call.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import type { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import type { RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { passedOn } from "../../pass-on.ts";
import { wantedLength } from "../vectors/sequences.ts";
import { amountsIn, isDifftime } from "./difftime.ts";
import { dateOrTime, isDate } from "./kinds.ts";
import { convertedLike, inKindOf, strideOf, stridesUpTo, walker } from "./steps.ts";

const SEQ = {
  from: dateOrTime,
  to: dateOrTime.optional,
  by: arg.value.optional,
  "length.out": arg.numbers.nullable,
  "along.with": arg.value.nullable,
};

function sequence({ from, to, by, ...given }: ArgumentsOf<typeof SEQ>): RValue {
  const length = wantedLength(given);
  if ([to, by, length].filter((each) => each !== undefined).length !== 2)
    throw new RError("seq() of dates or times needs exactly two of `to`, `by` and `length.out`");
  const ends = [from, to && convertedLike(from, to)].map((each) => each && asDouble(each).bare());
  if (ends.some((each) => each && !(each.length === 1 && Number.isFinite(each.values[0]))) || (by && by.length !== 1))
    throw new RError("`from`, `to` and `by` in seq() must each be a single value that is not NA");
  if (by instanceof CharacterVector) {
    const at = walker(from, strideOf(by.toStrings()[0], from));
    return inKindOf(from, numbersOrNa(length ?? stridesUpTo(at, (ends[1] as DoubleVector).values[0]) + 1, at));
  }
  const step = by && (isDifftime(by) ? amountsIn(by, isDate(from) ? "days" : "secs") : by);
  const { args, names } = passedOn({ from: ends[0], to: ends[1], by: step, "length.out": length });
  return inKindOf(from, callBuiltin("seq", args, names));
}

export const builtins: Definitions = ["Date", "POSIXt"].map((className) =>
  defineMethod("seq", className, SEQ, sequence),
);
