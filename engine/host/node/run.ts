import "../../library/index.ts";
import { readBytes } from "../../io/files.ts";
import { loadFormatsFor } from "../../io/on-demand.ts";
import type { SessionHost } from "../../language/session.ts";
import { Session } from "../../language/session.ts";
import type { RError } from "../../vector/errors.ts";
import { decodeUtf8 } from "../../vector/utf8.ts";
import { runScript } from "../../workspace/run-code.ts";
import { download } from "./download.ts";
import { diskFiles } from "./files.ts";
import { STDERR, STDOUT, writeFully } from "./streams.ts";

export const terminalHost: SessionHost = {
  write: (text) => writeFully(STDOUT, text),
  message: (text) => writeFully(STDERR, text),
  warning: (text) => writeFully(STDERR, `Warning: ${text}\n`),
  progress: () => {},
  timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
  files: diskFiles,
  download,
};

export async function runFile(path: string): Promise<void> {
  const source = diskFiles.open(path);
  const bytes = readBytes(source, 0, source.size);
  source.close?.();
  const script = decodeUtf8(bytes, 0, bytes.length).replace(/^\uFEFF/, "");
  await loadFormatsFor(script);
  runScript(new Session(terminalHost), script);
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
