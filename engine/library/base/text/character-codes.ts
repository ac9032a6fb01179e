import { CharacterVector, type Text } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { RawVector } from "../../../vector/raw.ts";
import { decodeUtf8 } from "../../../vector/utf8.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { utf8Bytes } from "./code-points.ts";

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
];
