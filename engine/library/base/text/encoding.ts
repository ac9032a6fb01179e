import { keepAttributes } from "../../../vector/attributes.ts";
import { CharacterVector, type Text } from "../../../vector/character.ts";
import { mapText, perDistinctText } from "../../../vector/distinct-text.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { MAX_INTEGER } from "../../../vector/missing.ts";
import { RawVector } from "../../../vector/raw.ts";
import { decodeUtf8 } from "../../../vector/utf8.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { isAscii, utf8Bytes } from "./code-points.ts";

// All text is valid UTF-8 here, so a conversion only decides which characters survive.

const LOOKALIKES = new Map(
  Object.entries({
    ß: "ss",
    æ: "ae",
    Æ: "AE",
    œ: "oe",
    Œ: "OE",
    ø: "o",
    Ø: "O",
    đ: "d",
    Đ: "D",
    ð: "d",
    Ð: "D",
    ł: "l",
    Ł: "L",
    þ: "th",
    Þ: "TH",
    ı: "i",
    "‘": "'",
    "’": "'",
    "“": '"',
    "”": '"',
    "«": "<<",
    "»": ">>",
    "–": "-",
    "—": "--",
    "×": "x",
    "€": "EUR",
    "£": "GBP",
    "¥": "JPY",
    "©": "(C)",
    "®": "(R)",
    "™": "(TM)",
  }),
);

function transliterated(character: string): string {
  const plain = LOOKALIKES.get(character) ?? character.normalize("NFKD").replace(/\p{M}/gu, "");
  return isAscii(plain) ? plain : "?";
}

interface Encoding {
  readonly lacks: (character: string) => boolean;
  readonly decode: (bytes: Uint8Array) => string;
  /** Whether every byte is a character, so that nothing is invalid in it. */
  readonly singleByte: boolean;
}

function encodingNamed(name: string): Encoding {
  const plain = name.replace(/\/\/.*/, "").toLowerCase();
  const utf8 = (bytes: Uint8Array): string => decodeUtf8(bytes, 0, bytes.length);
  if (/^(utf-?8)?$/.test(plain)) return { lacks: () => false, decode: utf8, singleByte: false };
  if (/^(us-)?ascii$/.test(plain))
    return { lacks: (character) => !isAscii(character), decode: utf8, singleByte: false };
  const latin1 = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const windows = (bytes: Uint8Array): string =>
    new TextDecoder("windows-1252").decode(bytes.slice(), { stream: true });
  const decode = /^(latin-?1|iso-?8859-1)$/.test(plain) ? latin1 : /^(windows-|cp)1252$/.test(plain) ? windows : null;
  if (!decode) throw unsupported(`the encoding ${JSON.stringify(name)} in iconv()`);
  const repertoire = decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return { lacks: (character) => !repertoire.includes(character), decode, singleByte: true };
}

/**
 * Bytes that are not UTF-8, as in "caf\xe9" or a Latin-1 file, have already become the characters that they stand for.
 * So text that is declared to be in a single-byte encoding is taken as its characters there, if it has them all.
 */
function bytesAsDeclared(text: string, name: string): Uint8Array {
  const { singleByte, decode } = encodingNamed(name);
  if (!singleByte) return utf8Bytes(text);
  const repertoire = decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const bytes = Array.from(text, (character) =>
    character <= "\xff" ? character.charCodeAt(0) : repertoire.indexOf(character),
  );
  return bytes.includes(-1) ? utf8Bytes(text) : Uint8Array.from(bytes);
}

function substitute(character: string, sub: string, bytes: Uint8Array): string {
  const point = character.codePointAt(0) as number;
  const digits = point.toString(16).padStart(point > 0xffff ? 8 : 4, "0");
  if (sub === "Unicode") return `<U+${digits.toUpperCase()}>`;
  if (sub === "c99") return `\\${point > 0xffff ? "U" : "u"}${digits}`;
  return Array.from(bytes, (byte) => (sub === "byte" ? `<${byte.toString(16)}>` : sub)).join("");
}

function converter(from: string, to: string, sub: Text): (bytes: Uint8Array) => Text {
  const [source, target] = [encodingNamed(from), encodingNamed(to)];
  return (bytes) => {
    const characters = Array.from(source.decode(bytes), (character, k) => {
      if (!source.lacks(character) && !target.lacks(character)) return character;
      if (/\/\/TRANSLIT/i.test(to)) return transliterated(character);
      if (/\/\/IGNORE/i.test(to)) return "";
      return sub === null
        ? null
        : substitute(character, sub, source.singleByte ? bytes.subarray(k, k + 1) : utf8Bytes(character));
    });
    return characters.includes(null) ? null : characters.join("");
  };
}

function parseInteger(text: string, base: number): number | null {
  const [, sign, body] = /^\s*([+-]?)(.*)$/s.exec(text) as RegExpExecArray;
  const hexadecimal = (base === 0 || base === 16) && /^0x/i.test(body);
  const radix = hexadecimal ? 16 : base || (body.startsWith("0") ? 8 : 10);
  const digits = hexadecimal ? body.slice(2) : body;
  if (!Array.from(digits).every((digit) => Number.parseInt(digit, radix) >= 0)) return null;
  const size = Number.parseInt(digits, radix);
  return size <= MAX_INTEGER ? (sign === "-" ? -size : size) : null;
}

function characterAt(point: number | null): Text {
  if (point === null || point > 0x10ffff || (point >= 0xd800 && point < 0xe000)) return null;
  if (point < 0) throw new RError(`${point} is the code of no character`);
  return point === 0 ? "" : String.fromCodePoint(point);
}

const raw = arg.parameter("a raw vector", (given) => (given instanceof RawVector ? given : undefined));
const oneText = arg.parameter("a single string", (given) =>
  given instanceof CharacterVector && given.length === 1 ? given.get(0) : undefined,
);

export const builtins: Definitions = [
  define("utf8ToInt", { x: oneText }, ({ x }) =>
    IntegerVector.from(x === null ? [null] : Array.from(x, (character) => character.codePointAt(0) as number)),
  ),
  define(
    "intToUtf8",
    { x: arg.integers, multiple: arg.flag.or(false), allow_surrogate_pairs: arg.flag.only(false) },
    ({ x, multiple }) => {
      const characters = x.toArray().map(characterAt);
      if (multiple) return CharacterVector.from(characters);
      return CharacterVector.of(characters.includes(null) ? null : characters.join(""));
    },
  ),

  define("charToRaw", { x: oneText }, ({ x }) => new RawVector(utf8Bytes(x ?? "NA"))),
  define("rawToChar", { x: raw, multiple: arg.flag.or(false) }, ({ x: { values }, multiple }) => {
    if (multiple) return CharacterVector.build(values.length, (i) => (values[i] ? decodeUtf8(values, i, i + 1) : ""));
    const end = values.findLastIndex((byte) => byte !== 0) + 1;
    if (values.subarray(0, end).includes(0)) throw new RError("text cannot hold the byte 00");
    return CharacterVector.of(decodeUtf8(values, 0, end));
  }),

  define("strtoi", { x: arg.texts, base: arg.count.or(0) }, ({ x, base }) => {
    if (base === 1 || base > 36) throw new RError("`base` in strtoi() must be from 2 to 36, or 0 to go by the prefix");
    return mapText(x, IntegerVector, (text) => parseInteger(text, base));
  }),

  define(
    "iconv",
    {
      x: arg.value,
      from: arg.text.or(""),
      to: arg.text.or(""),
      sub: arg.texts.defaulting("NA"),
      mark: arg.flag.only(true),
      toRaw: arg.flag.only(false),
    },
    ({ x, from, to, sub }) => {
      const convert = converter(from, to, sub?.get(0) ?? null);
      if (x instanceof ListVector && x.items.every((item) => item instanceof RawVector)) {
        return CharacterVector.from(x.items.map((item) => convert((item as RawVector).values)));
      }
      const texts = textOf(x);
      return keepAttributes(
        mapText(texts, CharacterVector, (text) => (isAscii(text) ? text : convert(bytesAsDeclared(text, from)))),
        texts,
      );
    },
  ),

  define("enc2utf8", { x: arg.onlyTexts }, ({ x }) => x),
  define("enc2native", { x: arg.onlyTexts }, ({ x }) => x),
  define("validUTF8", { x: arg.onlyTexts }, ({ x }) => LogicalVector.build(x.length, () => true)),
  define("validEnc", { x: arg.onlyTexts }, ({ x }) => LogicalVector.build(x.length, () => true)),
  define("Encoding", { x: arg.onlyTexts }, ({ x }) =>
    perDistinctText(x, (distinct) =>
      CharacterVector.build(distinct.length, (i) => (isAscii(distinct.get(i) ?? "") ? "unknown" : "UTF-8")),
    ),
  ),
  define("Encoding<-", { x: arg.onlyTexts, value: arg.onlyTexts }, ({ x, value }) => {
    const declared = value.toStrings();
    if (declared.includes("bytes")) throw unsupported('the encoding "bytes"');
    if (!declared.includes("latin1")) return x;
    const { decode } = encodingNamed("latin1");
    const reread = (text: Text, i: number): Text =>
      text !== null && declared[i % declared.length] === "latin1" ? decode(bytesAsDeclared(text, "latin1")) : text;
    return keepAttributes(CharacterVector.from(x.toArray().map(reread)), x);
  }),
];
