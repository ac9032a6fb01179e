import { powerOfTen, roundHalfEven } from "../../kernel/elementwise/rounding.ts";
import { callBuiltin } from "../../language/call.ts";
import { describe } from "../../language/describe.ts";
import { printfDouble } from "../../print/printf.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asCharacter, asDouble, asInteger, isNumberLike } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { factorLabels, isFactor } from "../../vector/factor.ts";
import { type Frame, isFrame, rowCountOf, rowNamesOf } from "../../vector/frame.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { isAtomic, isListOfItems } from "../../vector/list.ts";
import { MAX_INTEGER } from "../../vector/missing.ts";
import { doubleToText, toFixed } from "../../vector/number-text.ts";
import { RawVector } from "../../vector/raw.ts";
import { uniqueNames } from "../../vector/unique-names.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";
import { cellCount } from "../base/arrays/extents.ts";
import type { ArgumentsOf } from "../define.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";
import type { Block, Layout } from "./layout.ts";

const digits = arg
  .parameter("a number that is 0 or more, or NA", (given) => {
    if (given === NULL) return { count: 15, significant: true };
    if (!isNumberLike(given) || given.length !== 1) return undefined;
    const count = asInteger(given).get(0);
    if (count !== null && count < 0) return undefined;
    return { count: count ?? 15, significant: count === null || given.inherits("AsIs") };
  })
  .or({ count: 4, significant: false }, "4");

export const ENCODING = {
  dataframe: arg.choice("rows", "columns", "values"),
  matrix: arg.choice("rowmajor", "columnmajor"),
  Date: arg.choice("ISO8601", "epoch"),
  POSIXt: arg.choice("string", "ISO8601", "epoch"),
  factor: arg.choice("string", "integer"),
  complex: arg.notSupported,
  raw: arg.choice("base64", "hex", "int"),
  null: arg.choice("list", "null"),
  na: arg.choice("null", "string").optional,
  auto_unbox: arg.flag.or(false),
  digits,
  force: arg.flag.or(false),
  rownames: arg.flag.optional,
  always_decimal: arg.flag.or(false),
};
export type Encoding = ArgumentsOf<typeof ENCODING>;

/** Drops the zeros that end a fraction, and then its point. */
const trimmed = (text: string): string => text.replace(/(\.\d*?)0*(e|$)/, "$1$2").replace(/\.(e|$)/, "$1");

function spellDouble(value: number, { digits: { count, significant }, always_decimal }: Encoding): string {
  const size = Math.abs(value);
  let text: string;
  if (!significant && count < 10 && size > 1e-5 && size < MAX_INTEGER) {
    const fraction = roundHalfEven((size % 1) * powerOfTen(count)) / powerOfTen(count);
    text =
      value < 0 && size < 1 && fraction === 0
        ? "-0"
        : trimmed(toFixed(Math.sign(value) * (count === 0 ? roundHalfEven(size) : Math.floor(size) + fraction), count));
  } else {
    const precision = Math.max(1, significant ? count : Math.ceil(Math.min(15, Math.max(1, Math.log10(size)) + count)));
    text = printfDouble(value, { letter: "g", flags: "", width: 0, precision });
  }
  return always_decimal && /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** The vector without its class, as the text or numbers that JSON shows. */
function plainElements(x: Vector, encoding: Encoding): Vector {
  if (isFactor(x)) return encoding.factor === "string" ? factorLabels(x) : x;
  if (x.inherits("Date")) return encoding.Date === "epoch" ? x : textOf(x);
  if (x.inherits("POSIXt")) {
    if (encoding.POSIXt === "epoch")
      return asDouble(callBuiltin("*", [callBuiltin("as.numeric", [x]), DoubleVector.of(1000)]));
    return textOf(
      callBuiltin("format", encoding.POSIXt === "string" ? [x] : [x, CharacterVector.of("%Y-%m-%dT%H:%M:%S")]),
    );
  }
  if (x.inherits("ITime") || x.type === "complex") return textOf(x);
  if (
    encoding.force ||
    x.classes().every((name) => ["AsIs", "scalar", "json", "matrix", "array", x.type].includes(name))
  )
    return x;
  throw new RError(`toJSON() has no form for the class ${x.classes()[0]}: convert it first, or use force = TRUE`);
}

function spellElements(x: Vector, encoding: Encoding): string[] {
  const plain = plainElements(x, encoding);
  const namesMissing =
    encoding.na === "string" || (encoding.na === undefined && plain.type !== "character" && plain.type !== "logical");
  return plain.toArray().map((element) => {
    if (element === null) return namesMissing ? '"NA"' : "null";
    if (typeof element === "string") return JSON.stringify(element).replaceAll("</", "<\\/");
    if (plain.type !== "double") return String(element);
    return Number.isFinite(element)
      ? spellDouble(element as number, encoding)
      : namesMissing
        ? `"${doubleToText(element as number)}"`
        : "null";
  });
}

/** Nests the elements of an array, with `order` listing its dimensions from the outermost. */
function nested(elements: readonly Layout[], extents: readonly number[], order: readonly number[], start = 0): Layout {
  if (order.length === 0) return elements[start];
  const [dimension, ...inner] = order;
  const stride = cellCount(extents.slice(0, dimension));
  const items = Array.from({ length: extents[dimension] }, (_, i) =>
    nested(elements, extents, inner, start + i * stride),
  );
  return { items, inline: inner.length === 0 };
}

/** For each row, its part of a column. */
function cellsOf(column: RValue, encoding: Encoding): readonly Layout[] {
  if (isFrame(column) || column.dimensions())
    return (encode(column, { ...encoding, matrix: "rowmajor" }) as Block).items;
  if (isListOfItems(column)) return column.items.map((item) => encode(item, encoding));
  return spellElements(column as Vector, encoding);
}

function encodeFrame(frame: Frame, encoding: Encoding): Block {
  const rowNames = rowNamesOf(frame);
  const labelled =
    encoding.rownames ??
    (rowNames instanceof CharacterVector && !rowNames.toStrings().every((name) => /^\d+$/.test(name)));
  const columns = labelled ? [...frame.items, textOf(rowNames)] : frame.items;
  const keys = [...(frame.nameList() ?? []), "_row"].slice(0, columns.length);
  if (encoding.dataframe === "columns") {
    const whole = (column: RValue): Layout =>
      isFrame(column) ? encodeFrame(column, encoding) : { items: cellsOf(column, encoding), inline: isAtomic(column) };
    return { keys, items: columns.map(whole) };
  }
  const isValues = encoding.dataframe === "values";
  const cells = columns.map((column) => cellsOf(column, encoding));
  const omitsMissing = columns.map(
    (column) => !isValues && encoding.na === undefined && isAtomic(column) && !column.dimensions(),
  );
  const items = Array.from({ length: rowCountOf(frame) }, (_, row): Block => {
    const present = [...columns.keys()].filter((k) => !(omitsMissing[k] && isAbsent(columns[k] as Vector, row)));
    return {
      items: present.map((k) => cells[k][row]),
      keys: isValues ? undefined : present.map((k) => keys[k]),
      inline: isValues,
    };
  });
  return { items };
}

function isAbsent(column: Vector, row: number): boolean {
  checkInterruptAfter(16);
  return column instanceof DoubleVector ? !Number.isFinite(column.values[row]) : column.isMissing(row);
}

function encodeBytes(bytes: RawVector, encoding: Encoding): Layout {
  if (encoding.raw === "int") return encode(asInteger(bytes), encoding);
  if (encoding.raw === "hex") return encode(asCharacter(bytes), encoding);
  return encode(
    CharacterVector.of(btoa(Array.from(bytes.values, (byte) => String.fromCharCode(byte)).join(""))),
    encoding,
  );
}

export function encode(x: RValue, encoding: Encoding): Layout {
  if (x === NULL) return encoding.null === "null" ? "null" : "{}";
  if (!(x instanceof Vector)) throw new RError(`toJSON() has no form for ${describe(x)}`);
  if (x instanceof RawVector) return encodeBytes(x, encoding);
  if (isFrame(x)) return x.inherits("scalar") ? encodeFrame(x, encoding).items[0] : encodeFrame(x, encoding);
  const isList = isListOfItems(x);
  const items = isList
    ? x.items.map((item) => encode(item, encoding))
    : spellElements(x, x.inherits("scalar") ? { ...encoding, na: encoding.na ?? "null" } : encoding);
  const extents = x.dimensions();
  if (extents)
    return nested(items, extents, encoding.matrix === "rowmajor" ? [...extents.keys()] : [...extents.keys()].reverse());
  if (isList) {
    const keys = x.nameList()?.map((name, k) => name || String(k + 1));
    return { items, keys: keys && uniqueNames(keys) };
  }
  const unboxed = items.length === 1 && (x.inherits("scalar") || (encoding.auto_unbox && !x.inherits("AsIs")));
  return unboxed ? items[0] : { items, inline: true };
}
