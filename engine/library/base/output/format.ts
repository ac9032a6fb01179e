import { escapeText } from "../../../language/deparse/escape.ts";
import { session } from "../../../language/session.ts";
import { type FormatStyle, formatDefault, formatted } from "../../../print/format.ts";
import { formatFrame } from "../../../print/frame-text.ts";
import { addMarks, type NumberMarks } from "../../../print/number-marks.ts";
import { numberStyle } from "../../../print/style.ts";
import { align, displayWidth, pad, trimToWidth, widestOf } from "../../../print/width.ts";
import { keepShape, setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asList, isNumberLike } from "../../../vector/coerce.ts";
import { perDistinctText } from "../../../vector/distinct-text.ts";
import { makeDataFrame, rowCountOf } from "../../../vector/frame.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { type ArgumentsOf, type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { passedOn } from "../../pass-on.ts";
import { textOf } from "../../text-of.ts";
import { significantDigits } from "./print.ts";

const interval = arg.parameter<number>("a number that is 1 or more", (given) => {
  const size = isNumberLike(given) && given.length === 1 ? asDouble(given).values[0] : 0;
  return size >= 1 ? Math.trunc(size) : undefined;
});

const zeroText = arg.parameter<string>("a single string, TRUE or FALSE", (given) => {
  if (given.length !== 1) return undefined;
  if (given instanceof LogicalVector) return given.get(0) ? "0" : " ";
  return given instanceof CharacterVector ? given.toStrings()[0] : undefined;
}).nullable;

/** As a penalty on scientific notation, `null` for the option's. */
const scientific = arg.parameter<number | null>("TRUE, FALSE, NA or a number", (given) => {
  if (!isNumberLike(given) || given.length !== 1) return undefined;
  if (given.isMissing(0)) return null;
  return given instanceof LogicalVector ? (given.get(0) ? -100 : 400) : asDouble(given).values[0];
});

export const MARK_PARAMETERS = {
  "big.mark": arg.text.or(""),
  "big.interval": interval.or(3),
  "small.mark": arg.text.or(""),
  "small.interval": interval.or(5),
  "decimal.mark": arg.text.optional,
};

export const ZERO_PARAMETERS = { "zero.print": zeroText, drop0trailing: arg.flag.or(false) };

export function marksFrom(
  given: ArgumentsOf<typeof MARK_PARAMETERS & typeof ZERO_PARAMETERS>,
  keepsWidth: NumberMarks["keepsWidth"],
  replacesZero: boolean,
): NumberMarks {
  return {
    bigMark: given["big.mark"],
    bigInterval: given["big.interval"],
    smallMark: given["small.mark"],
    smallInterval: given["small.interval"],
    decimalMark: given["decimal.mark"] ?? session().scalarOption("OutDec", "."),
    zeroText: given["zero.print"],
    dropsTrailingZeros: given.drop0trailing,
    keepsWidth,
    replacesZero,
  };
}

const FORMAT_PARAMETERS = {
  trim: arg.flag.or(null, "FALSE"),
  digits: significantDigits,
  nsmall: arg.count.or(0),
  justify: arg.choice("left", "right", "centre", "none"),
  width: arg.integer.nullable,
  "na.encode": arg.flag.or(true),
  scientific: scientific.or(null, "NA"),
  ...MARK_PARAMETERS,
  ...ZERO_PARAMETERS,
};

function formatStyleFrom(given: ArgumentsOf<typeof FORMAT_PARAMETERS>): FormatStyle {
  const numbers = numberStyle(given.digits);
  return {
    numbers: { ...numbers, penalty: given.scientific ?? numbers.penalty, leastDecimals: given.nsmall },
    marks: marksFrom(given, "common", false),
    trim: given.trim,
    justify: given.justify,
    width: given.width ?? 0,
    encodesNa: given["na.encode"],
  };
}

/** Cuts text that is wider than `width`, as `toString` does. */
function abridged(text: string, width: number | null): string {
  return !width || displayWidth(text) <= width ? text : `${trimToWidth(text, Math.max(width, 6) - 4)}....`;
}

export const builtins: Definitions = [
  defineGeneric("format", { x: arg.value, ...FORMAT_PARAMETERS, "...": arg.unusedDots }, (given) =>
    formatDefault(given.x, formatStyleFrom(given)),
  ),

  defineMethod("format", "data.frame", { x: arg.frame, "...": arg.dots }, ({ x, "...": rest }) => {
    const parts = formatFrame(x, rowCountOf(x), passedOn({}, rest));
    const columns = parts.map(({ texts }) => setClass(texts, "AsIs"));
    return makeDataFrame(
      columns,
      parts.map(({ name }) => name),
      x.attribute("row.names"),
    );
  }),

  defineMethod(
    "format",
    "AsIs",
    { x: arg.vector, width: arg.count.or(12), "...": arg.dots },
    ({ x, width, "...": rest }) => {
      const passed = passedOn({}, rest);
      if (x instanceof CharacterVector) return formatted(x.withAttribute("class", null), passed);
      const texts = asList(x).items.map((item) =>
        abridged(
          formatted(item, passed)
            .toStrings()
            .map((text) => text.trim())
            .join(", "),
          width,
        ),
      );
      return keepShape(CharacterVector.from(align(texts)), x);
    },
  ),

  define(
    "prettyNum",
    {
      x: arg.atomic,
      ...MARK_PARAMETERS,
      "input.d.mark": arg.text.defaulting("decimal.mark"),
      "preserve.width": arg.choice("common", "individual", "none"),
      "zero.print": ZERO_PARAMETERS["zero.print"],
      "replace.zero": arg.flag.or(false),
      drop0trailing: ZERO_PARAMETERS.drop0trailing,
      "...": arg.dots,
    },
    (given) => {
      const { x } = given;
      const isText = x instanceof CharacterVector;
      const marks = marksFrom(given, isText ? given["preserve.width"] : "none", given["replace.zero"]);
      const passed = passedOn({ "decimal.mark": "." }, given["..."]);
      const texts = isText ? [...x.toStrings()] : asList(x).items.map((item) => formatted(item, passed).toStrings()[0]);
      const inputMark = isText ? (given["input.d.mark"] ?? marks.decimalMark) : ".";
      return keepShape(CharacterVector.from(addMarks(texts, marks, inputMark)), x);
    },
  ),

  defineGeneric("toString", { x: arg.value, width: arg.count.nullable, "...": arg.unusedDots }, ({ x, width }) =>
    CharacterVector.of(abridged(textOf(x).toStrings().join(", "), width)),
  ),

  define(
    "encodeString",
    {
      x: arg.value,
      width: arg.numbers.nullable,
      quote: arg.text.or(""),
      "na.encode": arg.flag.or(true),
      justify: arg.choice("left", "right", "centre", "none"),
    },
    ({ x, width, quote, "na.encode": encodesNa, justify }) => {
      const naText = !encodesNa ? "" : quote ? "NA" : "<NA>";
      const encoded = perDistinctText(textOf(x), (distinct) => {
        const texts = distinct.toArray().map((text) => (text === null ? naText : escapeText(text, quote)));
        const common = width?.isMissing(0) ? widestOf(texts) : (width?.values[0] ?? 0);
        return CharacterVector.build(texts.length, (i) =>
          distinct.isMissing(i) && !encodesNa ? null : pad(texts[i], common, justify),
        );
      });
      return keepShape(encoded, x);
    },
  ),
];
