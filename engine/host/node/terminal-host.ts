import type { ByteSink, FileSystem } from "../../io/files.ts";
import { systemZoneName } from "../../kernel/time/zone-names.ts";
import type { SessionHost } from "../../language/session.ts";
import { download } from "./download.ts";
import { attempt, diskFiles } from "./files.ts";
import type { ProgressLine } from "./progress-line.ts";
import { readToEnd, STDERR, STDIN, STDOUT, writeFully } from "./streams.ts";

const STDIN_PATH = "/dev/stdin";
const OUTPUT_PATHS = new Map([
  ["/dev/stdout", STDOUT],
  ["/dev/stderr", STDERR],
]);

/** The path of a file that is named on the command line. */
export function pathOfOperand(operand: string): string {
  return operand === "-" ? STDIN_PATH : operand;
}

/** The command's surroundings: its three streams, its environment variables, the disk and the network. */
export function terminalHost(progress: ProgressLine | null): SessionHost {
  const write = (descriptor: number, data: string | Uint8Array): void => {
    progress?.erase();
    attempt("write to", descriptor === STDOUT ? "stdout" : "stderr", () => writeFully(descriptor, data));
  };
  const streamSink = (descriptor: number): ByteSink => ({
    write: (bytes) => write(descriptor, bytes),
    close: () => {},
  });
  // The streams' paths cannot be opened on Windows, nor when a parent process has made them sockets.
  const files: FileSystem = {
    ...diskFiles,
    open: (path) => (path === STDIN_PATH ? attempt("read", path, () => readToEnd(STDIN)) : diskFiles.open(path)),
    create: (path, append) => {
      const descriptor = OUTPUT_PATHS.get(path);
      return descriptor === undefined ? diskFiles.create(path, append) : streamSink(descriptor);
    },
  };
  return {
    write: (text) => write(STDOUT, text),
    message: (text) => write(STDERR, text),
    warning: (text) => write(STDERR, `Warning: ${text}\n`),
    progress: (label, fraction) => progress?.report(label, fraction),
    timeZone: systemZoneName(),
    systemVariables: new Map(Object.entries(process.env as Record<string, string>)),
    files,
    download,
  };
}
