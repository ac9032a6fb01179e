/** What the clipboard holds, as text and as HTML. Either may be empty. */
export interface Clipped {
  readonly text: string;
  readonly html: string;
}

/** Spreadsheets, and tables in web pages, put a table on the clipboard next to its text. */
function isFromTable({ html }: Clipped): boolean {
  return /<table[\s>]/i.test(html);
}

function hasSeveralLines(text: string): boolean {
  return /[\r\n]/.test(text.trim());
}

/** Whether a paste can hardly be code, although it went to an editor. Code is often indented with tabs. */
export function isSurelyCells(clipped: Clipped): boolean {
  const [firstLine] = clipped.text.split(/[\r\n]/, 1);
  return isFromTable(clipped) && /\S\t/.test(firstLine) && hasSeveralLines(clipped.text);
}

/** The content of a file for pasted cells, or `null` if the text is a single value. */
export function cellsAsFile(clipped: Clipped): string | null {
  const { text } = clipped;
  if (!hasSeveralLines(text) && !text.trim().includes("\t")) return null;
  // A spreadsheet separates by tabs and quotes no commas, which could then pass for the separator.
  const isInDoubt = isFromTable(clipped) && !text.includes("\t") && /[,;|: ]/.test(text);
  return isInDoubt ? `sep=\t\n${text}` : text;
}
