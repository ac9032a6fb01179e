import { CharacterVector } from "../../vector/character.ts";
import { mapText } from "../../vector/distinct-text.ts";
import { type Conversion, stringCode } from "./r-code.ts";
import { everyValue, someValue } from "./values.ts";

export interface NumberReading {
  readonly description: string;
  readonly convert: Conversion;
}

const GROUP_MARKS = [",", ".", " ", "'", "\u00A0", "\u202F", "\u2019"];
const NEGATIVE_SPELLINGS = [
  { pattern: /^−([0-9].*)$/, description: "a typographic minus", mayBeLabel: false },
  { pattern: /^[(]([0-9].*)[)]$/, description: "negatives in brackets", mayBeLabel: true },
  { pattern: /^([0-9].*)-$/, description: "a minus after the number", mayBeLabel: true },
];
/** More digits than this would not survive as a double. */
const MAX_DIGITS = 15;

/**
 * The ways in which every value is a number with marks that the reader does not take. There are two
 * where, as in 1,234, a mark may part thousands or decimals, and the file's `decimalMark` does not say.
 */
export function numberReadings(column: CharacterVector, decimalMark: string | null): NumberReading[] {
  const sign = NEGATIVE_SPELLINGS.find(({ pattern }) => someValue(column, (text) => pattern.test(text)));
  if (!sign) return markReadings(column, decimalMark);
  const { pattern, description } = sign;
  // A column of nothing but (1), (2) and so on holds labels.
  if (sign.mayBeLabel && everyValue(column, (text) => pattern.test(text) && !/[.,]/.test(text))) return [];
  const signed = mapText(column, CharacterVector, (text) => text.replace(pattern, "-$1"));
  return markReadings(signed, decimalMark, true).map((reading) => ({
    description: [reading.description, description].filter(Boolean).join(" and "),
    convert: (values) => reading.convert(`sub(${stringCode(pattern.source)}, "-\\\\1", ${values})`),
  }));
}

function markReadings(column: CharacterVector, decimalMark: string | null, needsNoMarks = false): NumberReading[] {
  const isPlausible = (text: string): boolean =>
    /^[+-]?\d[\d.,'\u2019\s]*$/.test(text) && text.replace(/\D/g, "").length <= MAX_DIGITS;
  if (!everyValue(column, isPlausible)) return [];
  const readings = [".", ","].flatMap((decimal) => {
    const group = GROUP_MARKS.find((mark) => mark !== decimal && someValue(column, (text) => text.includes(mark)));
    const whole = group ? `(0|[1-9]\\d*|[1-9]\\d{0,2}([${group}]\\d{3})+)` : "(0|[1-9]\\d*)";
    const pattern = new RegExp(`^[+-]?${whole}([${decimal}]\\d+)?$`);
    const hasDecimals = someValue(column, (text) => text.includes(decimal));
    if ((!group && !hasDecimals && !needsNoMarks) || !everyValue(column, (text) => pattern.test(text))) return [];
    if (group && !hasDecimals && looksLikeCodes(column, group)) return [];
    return [{ decimal, ...readingOf(group, hasDecimals && decimal === ",") }];
  });
  if (readings.length < 2) return readings;
  if (readings[0].description === readings[1].description) return readings.slice(0, 1);
  return readings.filter(({ decimal }) => decimalMark === null || decimal === decimalMark);
}

/** Network addresses, and telephone and account numbers, also come in groups of three. */
function looksLikeCodes(column: CharacterVector, group: string): boolean {
  return group !== "," && everyValue(column, (text) => /^\d{3}(\D\d{3}){2,}$|^\d+(\.\d+){3}$/.test(text));
}

function readingOf(group: string | undefined, hasDecimalComma: boolean): NumberReading {
  const marks = [group && `${stringCode(group)} between thousands`, hasDecimalComma && "a decimal comma"];
  return {
    description: marks.filter(Boolean).join(" and "),
    convert: (column) => {
      const ungrouped = group ? `gsub(${stringCode(group)}, "", ${column}, fixed = TRUE)` : column;
      return `as.numeric(${hasDecimalComma ? `sub(",", ".", ${ungrouped}, fixed = TRUE)` : ungrouped})`;
    },
  };
}
