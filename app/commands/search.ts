import type { Command } from "./command.ts";

/** The commands that have every word of the query, those whose title fits best first. */
export function searchCommands(commands: readonly Command[], query: string): Command[] {
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  const phrase = words.join(" ");
  const rankOf = ({ title, synonyms = "" }: Command): number => {
    const name = title.toLowerCase();
    const fits = [
      name === phrase,
      name.startsWith(phrase),
      words.every((word) => ` ${name}`.includes(` ${word}`)),
      words.every((word) => `${name} ${synonyms.toLowerCase()}`.includes(word)),
    ];
    return fits.indexOf(true);
  };
  return commands.filter((command) => rankOf(command) >= 0).sort((a, b) => rankOf(a) - rankOf(b));
}
