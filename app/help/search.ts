import type { HelpEntry } from "./entries.ts";

/** `merge` is how one asks for `merge.data.table`. */
function callName({ name, kind }: HelpEntry): string {
  return kind === "method" ? name.replace(/\.data\.table$/, "") : name;
}

/** Takes `?setkey`, `setkey()` and a name in backticks for the name. */
function bare(search: string): string {
  return search.trim().replace(/^\?*`?(.+?)`?(?:\(\))?$/, "$1");
}

export function isNamedBy(entry: HelpEntry, search: string): boolean {
  return [entry.name, callName(entry)].includes(bare(search));
}

/** So that "joins" finds "join", and "sorting" finds "sorts". */
function stem(word: string): string {
  return word.replace(/(?<=\w{3})(?:ing|ed|es|s|e)$/, "");
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z0-9]+/g) ?? [];

/** Lower is better, and `null` is no match. */
function rankOf(entry: HelpEntry, search: string): number | null {
  if (isNamedBy(entry, search)) return 0;
  const sought = bare(search).toLowerCase();
  const name = entry.name.toLowerCase();
  if (name === sought || name === `.${sought}`) return 1;
  const stems = wordsOf(sought).map(stem);
  const isIn = (text: string): boolean => {
    const words = wordsOf(text);
    return stems.length > 0 && stems.every((each) => words.some((word) => word.startsWith(each)));
  };
  const { line = "", topic = "", signature } = entry;
  if (name.includes(sought)) return (name.startsWith(sought) ? 2 : 3) + (line === "" ? 4 : 0);
  // A line starts with what its function does.
  if (isIn(line.split(" ", stems.length).join(" "))) return 4;
  if (isIn(`${name} ${line}`)) return 5;
  return isIn(`${name} ${line} ${topic} ${entry.package} ${signature}`) ? 8 : null;
}

/** The entries that match by name or by words, best first. */
export function searchHelp(entries: readonly HelpEntry[], search: string): HelpEntry[] {
  return entries
    .flatMap((entry) => {
      const rank = rankOf(entry, search);
      return rank === null ? [] : [{ entry, rank }];
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}
