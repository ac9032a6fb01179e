import { type HelpEntry, joinEntries } from "./entries.ts";
import signatures from "./signatures.tsv?raw";
import { HELP_TEXTS } from "./topics.ts";

// Plain data, so it can be read while a cell runs. It is large: load this module by `import()`.
// signatures.tsv is written from the library's definitions by `npm run reference`, and a test keeps it true.

export type { HelpEntry } from "./entries.ts";

const ENTRIES = joinEntries(signatures, HELP_TEXTS);
const NAMED = ENTRIES.filter(({ kind }) => kind !== "argument");

export function allHelp(): readonly HelpEntry[] {
  return ENTRIES;
}

/** A function, method (`merge.data.table`) or symbol. Without `packageName`, one that needs no `library()` wins. */
export function lookUpHelp(name: string, packageName?: string): HelpEntry | undefined {
  return NAMED.find((entry) => entry.name === name && (packageName ?? entry.package) === entry.package);
}

/** An argument of `DT[...]`, such as `by` or `.SDcols`. */
export function lookUpQueryArgument(name: string): HelpEntry | undefined {
  return ENTRIES.find((entry) => entry.kind === "argument" && entry.name === name);
}
