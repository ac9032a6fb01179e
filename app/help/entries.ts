import type { HelpText } from "./topics.ts";

interface HelpParameter {
  readonly name: string;
  /** The default, as R code. */
  readonly fallback: string | null;
}

export interface HelpEntry {
  readonly name: string;
  readonly package: string;
  readonly kind: "function" | "method" | "value" | "argument";
  /** How it is called, as in `shift(x, n = 1)`. */
  readonly signature: string;
  /** Without those that Bracket refuses. */
  readonly parameters: readonly HelpParameter[];
  readonly topic?: string;
  /** Plain text, with code between backticks. */
  readonly line?: string;
  readonly example?: string;
}

const PLAIN_NAME = /^[A-Za-z.][\w.]*$/;

function parameterOf(text: string): HelpParameter {
  const equals = text.indexOf(" = ");
  return equals < 0
    ? { name: text, fallback: null }
    : { name: text.slice(0, equals), fallback: text.slice(equals + 3) };
}

function signatureOf(name: string, parameters: readonly string[]): string {
  if (/^%.*%$/.test(name) && parameters.length === 2) return parameters.join(` ${name} `);
  if (/^[\w.]+<-$/.test(name) && parameters.at(-1) === "value")
    return `${name.slice(0, -2)}(${parameters.slice(0, -1).join(", ")}) <- value`;
  return `${PLAIN_NAME.test(name) ? name : `\`${name}\``}(${parameters.join(", ")})`;
}

/** A line of signatures.tsv has the package, the name, the kind, and then a field for each parameter. */
function entryOf(line: string): HelpEntry {
  const [owner, name, kind, ...parameters] = line.split("\t");
  return {
    name,
    package: owner,
    kind: kind as HelpEntry["kind"],
    signature: kind === "value" ? name : signatureOf(name, parameters),
    parameters: parameters.map(parameterOf),
  };
}

function described(entry: HelpEntry, { topic, usage, line, example }: HelpText): HelpEntry {
  const listed = usage?.startsWith(`${entry.name}(`) ? usage.slice(entry.name.length + 1, -1) : "";
  const parameters = listed === "" ? entry.parameters : listed.split(", ").map(parameterOf);
  return { ...entry, signature: usage ?? entry.signature, parameters, topic, line, example };
}

/** Those with a text come first, in the texts' order. Of several with one name, the first gets the text. */
export function joinEntries(signatures: string, texts: readonly HelpText[]): HelpEntry[] {
  const others = new Set(signatures.trimEnd().split("\n").map(entryOf));
  const firstByName = new Map([...others].reverse().map((entry) => [entry.name, entry]));
  const documented = texts.map((text): HelpEntry => {
    const { name } = text;
    if (text.isArgument)
      return described({ name, package: "data.table", kind: "argument", signature: name, parameters: [] }, text);
    const entry = firstByName.get(name);
    if (!entry) throw new Error(`There is help for ${name}, which signatures.tsv does not list`);
    others.delete(entry);
    return described(entry, text);
  });
  return [...documented, ...others];
}
