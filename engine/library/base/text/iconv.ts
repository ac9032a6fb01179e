import { keepAttributes } from "../../../vector/attributes.ts";
import { CharacterVector, type Text } from "../../../vector/character.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { unsupported } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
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

export function encodingNamed(name: string): Encoding {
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
export function bytesAsDeclared(text: string, name: string): Uint8Array {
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

export const builtins: Definitions = [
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
];
