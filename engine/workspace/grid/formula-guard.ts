const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/**
 * Text that a spreadsheet would run as a formula gets an apostrophe, which keeps it text. It is for names and for
 * columns of text alone, so that a negative number stays a number.
 */
export function guardFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}
