import { addMarks } from "../../../print/number-marks.ts";
import { spellNonFinite } from "../../../print/numbers.ts";
import { type Conversion, printfDouble, printfInteger } from "../../../print/printf.ts";
import { align, pad } from "../../../print/width.ts";
import { attributesWithout } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter, asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { MARK_PARAMETERS, marksFrom, ZERO_PARAMETERS } from "./format.ts";

function numberTexts(x: Vector, conversion: Conversion): string[] {
  const justify = conversion.flags.includes("-") ? "left" : "right";
  const elements = x instanceof Integer64Vector && conversion.letter === "d" ? x.toArray() : asDouble(x).toArray();
  const isNumber = (element: number | bigint | null): boolean => element !== null && Number.isFinite(Number(element));
  const spellOther = (element: number | bigint | null): string =>
    element === null ? "NA" : spellNonFinite(Number(element));
  const otherWidth = elements.reduce<number>(
    (widest, each) => (isNumber(each) ? widest : Math.max(widest, spellOther(each).length)),
    conversion.width,
  );
  return elements.map((element) => {
    if (element === null || !isNumber(element)) return pad(spellOther(element), otherWidth, justify);
    if (conversion.letter === "d")
      return printfInteger(typeof element === "bigint" ? element : BigInt(Math.trunc(element)), conversion);
    return conversion.letter === "fg" && element === 0 ? "0" : printfDouble(Number(element), conversion);
  });
}

function paddedTexts(x: Vector, flags: string, width: number): string[] {
  return align(asCharacter(x).toStrings(), flags.includes("-") ? "left" : "right", width);
}

const MAX_SIZE = 8192;

const size = arg.parameter(`a single number up to ${MAX_SIZE}`, (given) => {
  const found = isNumberLike(given) && given.length === 1 ? Math.trunc(asDouble(given).values[0]) : NaN;
  return Math.abs(found) <= MAX_SIZE ? found : undefined;
});

export const builtins: Definitions = [
  define(
    "formatC",
    {
      x: arg.atomic,
      digits: size.nullable,
      width: size.nullable,
      format: arg.choice("g", "d", "f", "e", "E", "G", "fg", "s").nullable,
      flag: arg.text.or(""),
      mode: arg.choice("double", "real", "integer", "character").nullable,
      ...MARK_PARAMETERS,
      "preserve.width": arg.choice("individual", "common", "none"),
      "zero.print": ZERO_PARAMETERS["zero.print"],
      "replace.zero": arg.flag.or(true),
      drop0trailing: ZERO_PARAMETERS.drop0trailing,
    },
    (given) => {
      const { x, digits, format, flag } = given;
      if (/[^0+#' -]/.test(flag))
        throw new RError('`flag` in formatC() may hold only "0", "+", "-", " ", "#" and "\'"');
      if (x.hasClass()) warn(`formatC() ignores the class ${x.classes()[0]}: format() would use it`);
      const mode = given.mode ?? x.type;
      const isText = x instanceof CharacterVector || mode === "character" || format === "s";
      if (x.type === "logical" && !format && !given.mode)
        throw new RError("formatC() is for numbers and text: use format() for TRUE and FALSE");
      const width = given.width === null ? (digits ?? 0) + 1 : given.width || (digits ?? 0);
      const conversion = {
        flags: width < 0 ? `${flag}-` : flag,
        width: Math.abs(width),
        letter: format ?? (mode === "double" || mode === "real" ? "g" : "d"),
        precision: null,
      };
      const precision = conversion.letter === "d" || (digits ?? 0) < 0 ? null : (digits ?? 4);
      const texts = isText
        ? paddedTexts(x, conversion.flags, Math.abs(given.width ?? 0))
        : addMarks(
            numberTexts(x, { ...conversion, precision }),
            marksFrom(given, given["preserve.width"], given["replace.zero"]),
          );
      return CharacterVector.from(texts).withAttributes(attributesWithout(x, ["class"]));
    },
  ),
];
