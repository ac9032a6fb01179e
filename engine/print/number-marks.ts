import { align, displayWidth, spaces } from "./width.ts";

/** The decorations that `prettyNum` adds to numbers that are already text. */
export interface NumberMarks {
  readonly bigMark: string;
  readonly bigInterval: number;
  readonly smallMark: string;
  readonly smallInterval: number;
  readonly decimalMark: string;
  readonly zeroText: string | null;
  /** Whether `zeroText` stands alone, and not in the width of the zero that it replaces. */
  readonly replacesZero: boolean;
  readonly dropsTrailingZeros: boolean;
  /** Whether numbers that grew are brought to a common width, give up their padding, or are left as they come. */
  readonly keepsWidth: "common" | "individual" | "none";
}

export function addMarks(texts: string[], marks: NumberMarks, inputDecimalMark = "."): string[] {
  const { bigMark, smallMark, decimalMark, zeroText, dropsTrailingZeros, keepsWidth } = marks;
  const isPlain = bigMark === "" && smallMark === "" && zeroText === null && !dropsTrailingZeros;
  if (isPlain && decimalMark === inputDecimalMark) return texts;
  const marked = texts.map((text) => markOne(text, marks, inputDecimalMark));
  const growth = (i: number): number => displayWidth(marked[i]) - displayWidth(texts[i]);
  if (keepsWidth === "individual") {
    return marked.map((text, i) => text.slice(Math.max(0, Math.min(growth(i), text.search(/[^ ]/)))));
  }
  return keepsWidth === "common" && marked.some((_, i) => growth(i) > 0) ? align(marked) : marked;
}

function markOne(text: string, marks: NumberMarks, inputDecimalMark: string): string {
  if (marks.zeroText !== null && text.trim() !== "" && Number(text) === 0) {
    return marks.replacesZero ? marks.zeroText : overZero(text, marks.zeroText);
  }
  const point = text.indexOf(inputDecimalMark);
  let whole = point < 0 ? text : text.slice(0, point);
  let fraction = point < 0 ? "" : text.slice(point + inputDecimalMark.length);
  if (marks.bigMark !== "") {
    whole = whole.replace(/\d+/, (digits) =>
      grouped(digits, digits.length % marks.bigInterval, marks.bigInterval, marks.bigMark),
    );
  }
  if (marks.dropsTrailingZeros) {
    fraction = fraction.includes("e") ? fraction.replace(/e[+-]0+$/, "") : fraction.replace(/0+$/, "");
    whole = whole.replace(/e[+-]0+$/, "");
  }
  if (marks.smallMark !== "") {
    fraction = fraction.replace(/^\d+/, (digits) => grouped(digits, 0, marks.smallInterval, marks.smallMark));
  }
  return point < 0 || (fraction === "" && marks.dropsTrailingZeros) ? whole : whole + marks.decimalMark + fraction;
}

/** Digits in groups of `size`, after a shorter first one of `firstSize`. */
function grouped(digits: string, firstSize: number, size: number, mark: string): string {
  let text = digits.slice(0, firstSize || size);
  for (let start = text.length; start < digits.length; start += size) text += mark + digits.slice(start, start + size);
  return text;
}

/** `zeroText` where the first 0 stood, as far as the width allows. */
function overZero(zero: string, zeroText: string): string {
  const start = Math.max(0, Math.min(zero.indexOf("0"), zero.length - zeroText.length));
  return (spaces(start) + zeroText).padEnd(zero.length).slice(0, zero.length);
}
