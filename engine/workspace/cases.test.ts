import { describe, expect, test } from "vitest";
import { transcriptOf } from "./transcript.ts";

// In a file of cases, `#### name` starts one. `#> ` lines are what it prints, and `#!` says what it raises.
const files = import.meta.glob("./cases/**/*.R", { query: "?raw", import: "default", eager: true });
const isRecorded = (line) => /^#[>!]/.test(line);

function record(code) {
  const { output, warnings, error } = transcriptOf(`library(data.table)\n${code}\n`);
  const printed = output.trimEnd();
  const lines = printed ? printed.split("\n").map((line) => `#> ${line}`.trimEnd()) : [];
  if (warnings.length > 0) lines.push("#! warning");
  if (error) lines.push("#! error");
  return { lines, cause: error?.message ?? warnings[0] };
}

for (const [path, text] of Object.entries(files)) {
  describe(path.replace("./cases/", ""), () => {
    for (const block of text.split(/^#### /m).slice(1)) {
      const [name, ...lines] = block.trimEnd().split("\n");
      test(name, () => {
        const actual = record(lines.filter((line) => !isRecorded(line)).join("\n"));
        expect(actual.lines.join("\n"), actual.cause).toBe(lines.filter(isRecorded).join("\n"));
      });
    }
  });
}
