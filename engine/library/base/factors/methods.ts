import { callBuiltin } from "../../../language/call.ts";
import { dispatchedGeneric } from "../../../language/dispatch.ts";
import type { Builtin, NativeFunction } from "../../../language/functions.ts";
import { attributesWithout } from "../../../vector/attributes.ts";
import type { CharacterVector } from "../../../vector/character.ts";
import { asInteger, asLogical } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { type Factor, isFactor, levelsOf, makeFactor } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector, NA } from "../../../vector/logical.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, defineMethod, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { matchCodes, recode, uniqueTexts, withLevels, withoutUnusedLevels } from "./encode.ts";

const EQUALITY = ["==", "!="];
const ORDERING = ["<", "<=", ">", ">="];

function codesOf(factor: RValue): RValue {
  return factor.withAttributes(attributesWithout(factor, ["levels", "class"]));
}

function withKindOf(factor: RValue, codes: RValue): Factor {
  return codes
    .withAttribute("levels", factor.attribute("levels"))
    .setAttribute("class", factor.attribute("class")) as Factor;
}

function sameLevels(a: RValue, b: RValue): boolean {
  const [ours, theirs] = [levelsOf(a), levelsOf(b)];
  return ours === theirs || (ours.length === theirs.length && matchCodes(ours, theirs).every((at, i) => at === i + 1));
}

/** A method that runs the generic on the codes. */
function onCodes(generic: string): Builtin {
  const run: NativeFunction = (args, names) => {
    const dropAt = generic === "[" ? (names?.indexOf("drop") ?? -1) : -1;
    const others = (_: unknown, i: number): boolean => i !== dropAt;
    const codes = callBuiltin(generic, args.with(0, codesOf(args[0])).filter(others), names?.filter(others) ?? null);
    const result = withKindOf(args[0], codes);
    return dropAt >= 0 && asLogical(args[dropAt]).get(0) ? withoutUnusedLevels(result) : result;
  };
  return primitive(`${generic}.factor`, "values", run, { method: true });
}

function assigning(generic: string): Builtin {
  const run: NativeFunction = (args, names) => {
    const labels = textOf(args[args.length - 1]);
    const codes = matchCodes(labels, levelsOf(args[0]));
    const stranger = codes.findIndex((code, i) => code === NA_INTEGER && !labels.isMissing(i));
    if (stranger >= 0)
      warn(`"${labels.get(stranger)}" is not a level of the factor, so it became NA: add it to levels() first`);
    return withKindOf(
      args[0],
      callBuiltin(generic, [codesOf(args[0]), ...args.slice(1, -1), new IntegerVector(codes)], names),
    );
  };
  return primitive(`${generic}.factor`, "values", run, { method: true });
}

/** The codes that `other` has among the levels of `factor`, with `absent` for a text that is no level. */
function codesAmong(factor: RValue, other: RValue, absent: number): IntegerVector {
  if (other === factor) return (factor as Factor).bare();
  const texts = isFactor(other) ? levelsOf(other) : textOf(other);
  const codes = matchCodes(texts, levelsOf(factor)).map((code, i) =>
    code !== NA_INTEGER ? code : texts.isMissing(i) ? NA_INTEGER : absent,
  );
  return new IntegerVector(isFactor(other) ? recode(other.values, codes) : codes);
}

function operate({ e1, e2 }: { e1: RValue; e2: RValue | undefined }): RValue {
  const operator = dispatchedGeneric();
  const factor = isFactor(e1) || !e2 ? e1 : e2;
  const ordering = ORDERING.includes(operator);
  if (!e2 || !(EQUALITY.includes(operator) || (ordering && factor.inherits("ordered")))) {
    const advice = ordering
      ? "make it with ordered = TRUE"
      : "as.numeric(as.character(f)) gives the numbers in its labels";
    warn(`\`${operator}\` has no meaning for a factor, and gives NA: ${advice}`);
    return NA.blank(Math.max(e1.length, e2?.length ?? 0));
  }
  if (isFactor(e1) && isFactor(e2) && !sameLevels(e1, e2)) {
    const [ours, theirs] = [levelsOf(e1), levelsOf(e2)];
    if (ordering || ours.length !== theirs.length || matchCodes(ours, theirs).includes(NA_INTEGER)) {
      throw new RError("the two factors have different levels: compare their labels, with as.character()");
    }
  }
  const absent = ordering ? NA_INTEGER : 0;
  return callBuiltin(operator, [codesAmong(factor, e1, absent), codesAmong(factor, e2, absent)]);
}

function combine({ values, names }: arg.Rest<RValue>): RValue {
  const flatten = (parts: readonly RValue[]): RValue => callBuiltin("c", parts, names);
  if (!values.some(isFactor) || !values.every((value) => value === NULL || isFactor(value))) {
    return flatten(values.map((value) => (isFactor(value) ? codesOf(value) : value)));
  }
  const factors = values.filter(isFactor);
  const levels = uniqueTexts(concatenate(factors.map(levelsOf)) as CharacterVector);
  const ordered = factors.every((each) => each.inherits("ordered") && sameLevels(each, factors[0]));
  const codes = flatten(values.map((value) => (isFactor(value) ? codesOf(withLevels(value, levels)) : value)));
  return makeFactor((codes as IntegerVector).values, levels, ordered).setAttribute("names", codes.names());
}

function meaningless(): never {
  throw new RError(
    `${dispatchedGeneric()}() has no meaning for a factor: as.numeric(as.character(f)) gives the numbers in its labels`,
  );
}

export const builtins: Definitions = [
  ...["[", "[[", "rep", "length<-"].map(onCodes),
  ...["[<-", "[[<-"].map(assigning),
  defineMethod("c", "factor", { "...": arg.dots, recursive: arg.flag.only(true) }, (given) => combine(given["..."])),
  defineMethod("Ops", "factor", { e1: arg.value, e2: arg.value.optional }, operate),
  defineMethod("Math", "factor", { x: arg.value, "...": arg.unusedDots }, meaningless),
  defineMethod("Summary", "factor", { "...": arg.unusedDots }, meaningless),

  defineMethod("Summary", "ordered", { "...": arg.dots, "na.rm": arg.flag.or(false) }, (given) => {
    const generic = dispatchedGeneric();
    if (!["min", "max", "range"].includes(generic)) meaningless();
    const { values } = given["..."];
    if (!values.every((value) => value.inherits("ordered") && sameLevels(value, values[0]))) {
      throw new RError(`${generic}() needs ordered factors that all have the same levels`);
    }
    const codes = concatenate(values as Factor[]);
    const extreme = callBuiltin(generic, [codes, LogicalVector.of(given["na.rm"])], ["", "na.rm"]);
    return withKindOf(values[0], asInteger(extreme));
  }),
];
