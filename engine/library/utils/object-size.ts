import { Closure } from "../../language/functions.ts";
import { RCall } from "../../language/syntax.ts";
import { invisible } from "../../language/visibility.ts";
import { printLines } from "../../print/style.ts";
import { setClass } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { isDataTable } from "../../vector/frame.ts";
import { ListVector } from "../../vector/list.ts";
import { doubleToText, toFixed } from "../../vector/number-text.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, define, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";

// The sizes are those of 64-bit R, so that scripts report the same figures.

const CELL_BYTES = 56;
const HEADER_BYTES = 48;
const SMALL_SIZES = [0, 8, 16, 32, 48, 64, 128];
const ELEMENT_BYTES: Readonly<Record<string, number>> = { raw: 1, logical: 4, integer: 4, complex: 16 };
/** What R's data.table keeps in its attribute `.internal.selfref`, besides another count of its names. */
const SELF_REFERENCE_BYTES = 128;

export const elementBytes = ({ length, type }: Vector): number => length * (ELEMENT_BYTES[type] ?? 8);

function vectorBytes(contentBytes: number): number {
  return HEADER_BYTES + (SMALL_SIZES.find((size) => contentBytes <= size) ?? 8 * Math.ceil(contentBytes / 8));
}

/** Each distinct text counts once. */
function textBytes(texts: CharacterVector): number {
  const coded = texts.coded();
  const { offsets } = coded.dictionary;
  const seen = new Uint8Array(coded.dictionary.size);
  let bytes = 0;
  for (const code of coded.codes) {
    if (code < 0 || seen[code]) continue;
    seen[code] = 1;
    bytes += vectorBytes(offsets[code + 1] - offsets[code] + 1);
  }
  return bytes;
}

const total = (values: Iterable<RValue>, each: number): number =>
  [...values].reduce((sum, value) => sum + each + objectBytes(value), 0);

function objectBytes(value: RValue): number {
  if (value === NULL) return 0;
  let bytes = total(value.attributes?.values() ?? [], 2 * CELL_BYTES);
  if (value instanceof RCall) return bytes + total([value.callee, ...value.args], CELL_BYTES);
  if (value instanceof Closure) bytes += objectBytes(value.body) + 3 * CELL_BYTES * value.parameters.length;
  if (!(value instanceof Vector)) return bytes + CELL_BYTES;
  if (value instanceof ListVector) bytes += total(value.items, 0);
  if (value instanceof CharacterVector) bytes += textBytes(value);
  if (isDataTable(value)) bytes += 2 * CELL_BYTES + SELF_REFERENCE_BYTES + objectBytes(value.names() ?? NULL);
  return bytes + vectorBytes(elementBytes(value));
}

const UNITS = {
  legacy: ["b", "Kb", "Mb", "Gb", "Tb", "Pb"],
  IEC: ["B", "KiB", "MiB", "GiB", "TiB", "PiB"],
  SI: ["B", "kB", "MB", "GB", "TB", "PB"],
};

const UNIT_PARAMETERS = {
  units: arg.text.or("b"),
  standard: arg.choice("auto", "legacy", "IEC", "SI"),
  digits: arg.count.or(1),
  "...": arg.unusedDots,
};

function sizeText(bytes: number, { units, standard, digits }: ArgumentsOf<typeof UNIT_PARAMETERS>): string {
  if (!Number.isFinite(bytes)) throw new RError("a size must be a finite number");
  const system = standard !== "auto" ? standard : units.endsWith("iB") ? "IEC" : "legacy";
  const base = system === "SI" ? 1000 : 1024;
  const names = UNITS[system];
  const power =
    units === "auto"
      ? Math.max(
          0,
          names.findLastIndex((_, k) => bytes >= base ** k),
        )
      : names.findIndex((name) => name.toUpperCase() === units.toUpperCase());
  if (power < 0) throw new RError(`\`units\` must be "auto" or one of ${names.join(", ")}, not "${units}"`);
  const unit = power === 0 && system === "legacy" ? "bytes" : names[power];
  return `${doubleToText(Number(toFixed(bytes / base ** power, digits)))} ${unit}`;
}

export const builtins: Definitions = [
  define("object.size", { x: arg.value }, ({ x }) => setClass(DoubleVector.of(objectBytes(x)), "object_size")),

  defineMethod("format", "object_size", { x: arg.numbers, ...UNIT_PARAMETERS }, (given) =>
    CharacterVector.build(given.x.length, (i) => sizeText(given.x.values[i], given)),
  ),

  defineMethod("print", "object_size", { x: arg.numbers, quote: arg.flag.only(false), ...UNIT_PARAMETERS }, (given) => {
    printLines(Array.from(given.x.values, (bytes) => sizeText(bytes, given)));
    return invisible(given.x);
  }),
];
