import { expect, test } from "vitest";
import { parseCommandLine } from "./command-line.ts";

const parse = (line: string) => parseCommandLine(line.match(/\S+/g) ?? []);

test.each([
  ["", { name: "serve", port: undefined, files: [] }],
  ["a.csv --port=1 run", { name: "serve", port: "1", files: ["a.csv", "run"] }],
  ["read -", { name: "read", path: "-" }],
  ["read --help", { name: "help" }],
  ["run -h", { name: "help" }],
  ["-v", { name: "version" }],
  ["run a.R --help -e 1", { name: "run", script: { path: "a.R" }, scriptArguments: ["--help", "-e", "1"] }],
  ["run - x", { name: "run", script: { path: "-" }, scriptArguments: ["x"] }],
  ["run -- -e", { name: "run", script: { path: "-e" }, scriptArguments: [] }],
  ["run -e -1 -e 2 --all", { name: "run", script: { expressions: ["-1", "2"] }, scriptArguments: ["--all"] }],
  ["run -e 1 -- -e", { name: "run", script: { expressions: ["1"] }, scriptArguments: ["-e"] }],
])("bracket %s", (line, command) => {
  expect(parse(line)).toEqual(command);
});

test.each([
  ["run", "needs a script"],
  ["run -e", "needs code"],
  ["run --vanilla a.R", "no option --vanilla"],
  ["--port 1 run a.R", "takes no --port"],
  ["read a b", "takes one file"],
  ["--port", "--port"],
  ["--prot 1", "--prot"],
])("bracket %s is refused", (line, problem) => {
  expect(() => parse(line)).toThrow(new RegExp(`${problem}.*\\nUsage`));
});
