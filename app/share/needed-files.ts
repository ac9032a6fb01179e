import type { NotebookDocument } from "../notebook/document.ts";

/** A comment, or text in either kind of quotes. */
const COMMENT_OR_TEXT = /#.*|(["'])((?:\\.|(?!\1)[^\\])*)\1/g;

/** Which of these paths the code names in quotes. A name that the code computes is beyond this. */
export function namedPaths({ cells }: NotebookDocument, paths: readonly string[]): string[] {
  const texts = cells
    .flatMap(({ kind, text }) => (kind === "code" ? [...text.matchAll(COMMENT_OR_TEXT)] : []))
    .map(([, , text = ""]) => text.replace(/\\(["'\\])/g, "$1").replace(/^\.?\//, ""));
  const named = new Set(texts);
  return paths.filter((path) => named.has(path));
}
