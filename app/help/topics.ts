// The help texts are the Markdown files in topics/. Each is one topic: its title, and then entries of this form.
//
//   ## `name`            A function, a symbol, or with "in `[`" after it an argument of the brackets.
//   `usage`              Only for syntax and primitives, whose definitions list no parameters.
//   A line.
//   ```r ... ```         An example. It may use the tables of example-tables.R, and shows only its last value.

import exampleTables from "./example-tables.R?raw";

export interface HelpText {
  readonly name: string;
  readonly topic: string;
  readonly isArgument: boolean;
  readonly usage?: string;
  readonly line: string;
  readonly example: string;
}

const ENTRY = /^`(.+?)`( in `\[`)?\n\n(?:`([^`\n]+)`\n\n)?([\s\S]+?)\n\n```r\n([\s\S]+?)\n```\s*$/;

const TABLES = exampleTables
  .trim()
  .split("\n\n")
  .slice(1)
  .map((definition) => ({ definition, mention: new RegExp(`\\b${definition.split(" ", 1)[0]}\\b`) }));

/** Puts before an example the tables that it names, so that it runs by itself. */
function withTables(code: string): string {
  return [...TABLES.filter(({ mention }) => mention.test(code)).map(({ definition }) => definition), code].join("\n");
}

function readTopic(markdown: string): HelpText[] {
  const [title, ...entries] = markdown.split(/^## /m);
  const topic = title.slice("# ".length).trim();
  return entries.map((entry) => {
    const parts = ENTRY.exec(entry);
    if (!parts) throw new Error(`This help entry is not in the usual form: ${entry}`);
    const [, name, inBrackets, usage, line, code] = parts;
    return { name, topic, isArgument: inBrackets !== undefined, usage, line, example: withTables(code) };
  });
}

/** In the order of the files' names. */
export const HELP_TEXTS: readonly HelpText[] = Object.values(
  import.meta.glob<string>("./topics/*.md", { query: "?raw", import: "default", eager: true }),
).flatMap(readTopic);
