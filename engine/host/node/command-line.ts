import { parseArgs } from "node:util";

const USAGE = `Usage:
  bracket [--port N] [FILE...]    serve the app, with these notebooks or data files opened in it
  bracket run SCRIPT.R [ARG...]   run a script, and print what Rscript would
  bracket run -e CODE [ARG...]    the same for code; -e may be repeated
  bracket read FILE               load a file as a drop does, and write it as CSV
  bracket --help | --version`;

export const HELP = `R's data.table in a browser tab, and on the command line.

${USAGE}

A SCRIPT.R or a FILE to read that is given as - comes from standard input.
A script gets its ARGs from commandArgs(trailingOnly = TRUE), and standard input
from fread("file:///dev/stdin") or readLines("stdin").

Options:
  --port N          the port on 127.0.0.1, or 0 for any (default: 4747 if it is free)
  -h, --help        print this text
  -v, --version     print the version

Environment:
  BRACKET_THREADS   the number of threads (default: one for each core, up to 16)`;

/** A problem with the command line or the machine, in words for the user. */
export class CommandError extends Error {}

export interface RunCommand {
  readonly name: "run";
  readonly script: { readonly path: string } | { readonly expressions: readonly string[] };
  readonly scriptArguments: readonly string[];
}

export type EngineCommand = RunCommand | { readonly name: "read"; readonly path: string };

export type Command =
  | EngineCommand
  | { readonly name: "serve"; readonly port: string | undefined; readonly files: readonly string[] }
  | { readonly name: "help" }
  | { readonly name: "version" };

const OPTIONS = {
  port: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export function parseCommandLine(words: readonly string[]): Command {
  if (words[0] === "run") return parseRun(words.slice(1));
  const { values, positionals } = parseOptions(words);
  const [first, ...operands] = positionals;
  if (values.help) return { name: "help" };
  if (values.version) return { name: "version" };
  if (first !== "run" && first !== "read") return { name: "serve", port: values.port, files: positionals };
  if (values.port !== undefined) throw misuse(`\`bracket ${first}\` serves nothing, so it takes no --port`);
  if (first === "run") return parseRun(["--", ...operands]);
  if (operands.length !== 1) throw misuse("`bracket read` takes one file");
  return { name: "read", path: operands[0] };
}

/** As under `Rscript`, all that follows the script is the script's, even if it looks like an option. */
function parseRun(words: readonly string[]): Command {
  const rest = [...words];
  const expressions: string[] = [];
  while (rest[0] === "-e") {
    if (rest.length === 1) throw misuse("-e needs code after it");
    expressions.push(rest.splice(0, 2)[1]);
  }
  if (rest[0] === "--") rest.shift();
  else if (expressions.length === 0 && /^-./.test(rest[0] ?? "")) {
    if (rest[0] === "--help" || rest[0] === "-h") return { name: "help" };
    if (rest[0] === "--version" || rest[0] === "-v") return { name: "version" };
    throw misuse(`\`bracket run\` has no option ${rest[0]}`);
  }
  if (expressions.length > 0) return { name: "run", script: { expressions }, scriptArguments: rest };
  if (rest.length === 0) throw misuse("`bracket run` needs a script, -e CODE, or - for standard input");
  return { name: "run", script: { path: rest[0] }, scriptArguments: rest.slice(1) };
}

function parseOptions(words: readonly string[]) {
  try {
    return parseArgs({ args: [...words], options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith("ERR_PARSE_ARGS")) throw error;
    throw misuse(message.split(/\.\s/)[0]);
  }
}

function misuse(problem: string): CommandError {
  return new CommandError(`${problem}.\n${USAGE}`);
}
