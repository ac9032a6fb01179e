import { CharacterVector } from "../../../vector/character.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { FALSE, TRUE } from "../../../vector/logical.ts";
import { MAX_INTEGER } from "../../../vector/missing.ts";
import { constant, type Definitions } from "../../define.ts";

const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
const MONTHS = "January February March April May June July August September October November December".split(" ");

export const builtins: Definitions = [
  constant("T", () => TRUE),
  constant("F", () => FALSE),
  constant("letters", () => CharacterVector.from([...ALPHABET])),
  constant("LETTERS", () => CharacterVector.from([...ALPHABET.toUpperCase()])),
  constant("month.name", () => CharacterVector.from(MONTHS)),
  constant("month.abb", () => CharacterVector.from(MONTHS.map((month) => month.slice(0, 3)))),
  constant(".Machine", () =>
    ListVector.record({
      "double.eps": DoubleVector.of(Number.EPSILON),
      "double.neg.eps": DoubleVector.of(Number.EPSILON / 2),
      "double.xmin": DoubleVector.of(2 ** -1022),
      "double.xmax": DoubleVector.of(Number.MAX_VALUE),
      "double.base": IntegerVector.of(2),
      "double.digits": IntegerVector.of(53),
      "double.min.exp": IntegerVector.of(-1022),
      "double.max.exp": IntegerVector.of(1024),
      "integer.max": IntegerVector.of(MAX_INTEGER),
      "sizeof.long": IntegerVector.of(8),
      "sizeof.longlong": IntegerVector.of(8),
      "sizeof.longdouble": IntegerVector.of(0),
      "sizeof.pointer": IntegerVector.of(8),
    }),
  ),
  constant(".Platform", () =>
    ListVector.record({
      "OS.type": CharacterVector.of("unix"),
      "file.sep": CharacterVector.of("/"),
      endian: CharacterVector.of("little"),
      "path.sep": CharacterVector.of(":"),
    }),
  ),
];
