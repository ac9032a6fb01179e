import "../../library/index.ts";
import { type ByteSource, readBytes, withFile } from "../../io/files.ts";
import { loadFormatsFor } from "../../io/on-demand.ts";
import { Session, type SessionHost } from "../../language/session.ts";
import type { RError } from "../../vector/errors.ts";
import { decodeUtf8 } from "../../vector/utf8.ts";
import { runScript } from "../../workspace/run-code.ts";
import type { RunCommand } from "./command-line.ts";
import { pathOfOperand } from "./terminal-host.ts";

export async function runCommand({ script, scriptArguments }: RunCommand, host: SessionHost): Promise<void> {
  const [code, options] =
    "path" in script
      ? [withFile(host.files, pathOfOperand(script.path), textOf), [`--file=${script.path}`]]
      : [script.expressions.join("\n"), script.expressions.flatMap((expression) => ["-e", expression])];
  await loadFormatsFor(code);
  runScript(new Session({ ...host, commandLine: { options, scriptArguments } }), code);
}

function textOf(source: ByteSource): string {
  return decodeUtf8(readBytes(source, 0, source.size), 0, source.size).replace(/^\uFEFF/, "");
}

/** The message, and under it the line of code with the place marked. */
export function explainError({ message, range }: RError): string {
  if (!range) return message;
  const linesBefore = range.text.slice(0, range.start).split("\n");
  const lead = linesBefore[linesBefore.length - 1];
  const [rest] = range.text.slice(range.start).split(/\r?\n/, 1);
  const label = `line ${linesBefore.length}: `;
  const marker = "^".repeat(Math.max(1, Math.min(range.end - range.start, rest.length)));
  return `${message}\n  ${label}${lead}${rest}\n  ${" ".repeat(label.length)}${lead.replace(/[^\t]/g, " ")}${marker}`;
}
