import { describe, expect, onTestFinished, test, vi } from "vitest";
import { loadFormatsFor } from "../../engine/io/on-demand.ts";
import { Builtin } from "../../engine/language/functions.ts";
import { isAlwaysAttached, packageExports, packageNames } from "../../engine/library/packages.ts";
import { transcriptOf } from "../../engine/workspace/transcript.ts";
import { type HelpEntry, joinEntries } from "./entries.ts";
import { exampleCell } from "./example.ts";
import { HELP_TEXTS } from "./topics.ts";

// After a change to the library's functions, `npm run reference` writes the two snapshots again.

/** A line for each name of the library. Of the methods, only data.table's are of interest to a reader. */
function signatureLines(owner: string): string[] {
  const exported = packageExports(owner) ?? new Map();
  return [...exported.keys()].sort().flatMap((name) => {
    const value = exported.get(name);
    if (!(value instanceof Builtin)) return [`${owner}\t${name}\tvalue`];
    if (value.method && (owner !== "data.table" || name.endsWith(".default"))) return [];
    const parameters = (value.parameters ?? [])
      .filter(({ isRefused }) => !isRefused)
      .map(({ name, fallback }) => (fallback === null ? name : `${name} = ${fallback}`));
    return [[owner, name, value.method ? "method" : "function", ...parameters].join("\t")];
  });
}

const OURS = ["data.table", "bracket"];
const PACKAGES = [...new Set([...OURS, ...packageNames()])];
const signatures = `${PACKAGES.flatMap(signatureLines).join("\n")}\n`;
const entries = joinEntries(signatures, HELP_TEXTS);

const code = (text: string): string => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);

function functionsPage(): string {
  const item = ({ signature, line }: HelpEntry): string => `- ${code(signature)}${line ? `: ${line}` : ""}`;
  const section = (title: string, listed: HelpEntry[]): string => `### ${title}\n\n${listed.map(item).join("\n")}`;
  const topics = [...new Set(HELP_TEXTS.map(({ topic }) => topic))];
  const others = entries.filter(({ topic }) => !topic);
  const paragraphs = [
    "# Supported functions",
    "Every function that Bracket has, with the arguments that it takes. Any other argument of R's is refused by name.\n" +
      "The Help panel has the same list, with a search and examples. `npm run reference` writes this page.",
    "## By topic",
    ...topics.map((topic) =>
      section(
        topic,
        entries.filter((entry) => entry.topic === topic),
      ),
    ),
    "## The rest, by package",
    ...[...new Set(others.map((entry) => entry.package))].map((name) =>
      section(
        isAlwaysAttached(name) ? name : `library(${name})`,
        others.filter((entry) => entry.package === name),
      ),
    ),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}

describe("the reference", () => {
  test("has the signatures of the library's definitions", () =>
    expect(signatures).toMatchFileSnapshot("signatures.tsv"));

  test("is in the manual", () => expect(functionsPage()).toMatchFileSnapshot("../../docs/functions.md"));

  test("explains all of data.table, and Bracket's own functions", () => {
    const unexplained = entries.filter((entry) => OURS.includes(entry.package) && !entry.line);
    expect(unexplained.map(({ name }) => name)).toEqual([]);
  });

  test("explains every argument of the brackets", () => {
    const explained = entries.filter(({ kind }) => kind === "argument").map(({ name }) => name);
    const taken = entries.find(({ name }) => name === "[.data.table")?.parameters.map(({ name }) => name);
    expect(["x", ...explained].sort()).toEqual(taken?.sort());
  });

  test("gives the usage of every primitive, whose definition lists no parameters", () => {
    const primitives = entries.filter((entry) => {
      const value = packageExports(entry.package)?.get(entry.name);
      return value instanceof Builtin && !value.parameters;
    });
    const withUsage = new Set(HELP_TEXTS.filter(({ usage }) => usage).map(({ name }) => name));
    expect(primitives.map(({ name }) => name).filter((name) => !withUsage.has(name))).toEqual([]);
  });

  test("does not advertise an argument that is refused", () => {
    const names = entries.find(({ name }) => name === "fread")?.parameters.map(({ name }) => name);
    expect(names).toContain("select");
    expect(names).not.toContain("cmd");
    expect(names).not.toContain("yaml");
  });
});

describe("the example", () => {
  test.each(HELP_TEXTS)("of $name runs, shows something, and leaves no variable", async ({ example }) => {
    await loadFormatsFor(example);
    // One that prints a time must print the same twice.
    const clock = vi.spyOn(performance, "now").mockReturnValue(0);
    onTestFinished(() => clock.mockRestore());
    const { output, messages, warnings, error } = transcriptOf(`${exampleCell(example)}\nstopifnot(length(ls()) == 0)`);
    expect(error?.message).toBeUndefined();
    expect(warnings).toEqual([]);
    expect(output + messages).not.toBe("");
    // `local()` shows only the last value.
    expect(output).toBe(transcriptOf(example).output);
  });
});
