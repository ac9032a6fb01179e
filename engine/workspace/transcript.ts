import { MemoryFiles } from "../io/memory-files.ts";
import { Session } from "../language/session.ts";
import { RError } from "../vector/errors.ts";
import { runScript } from "./run-code.ts";

/** All that a script said. */
export interface Transcript {
  output: string;
  messages: string;
  warnings: string[];
  error: RError | null;
}

/** Runs a script in a session of its own, with an empty folder in memory. */
export function transcriptOf(script: string): Transcript {
  const transcript: Transcript = { output: "", messages: "", warnings: [], error: null };
  const session = new Session({
    write: (text) => {
      transcript.output += text;
    },
    message: (text) => {
      transcript.messages += text;
    },
    warning: (text) => transcript.warnings.push(text),
    progress: () => {},
    files: new MemoryFiles(),
  });
  try {
    runScript(session, script);
  } catch (error) {
    if (!(error instanceof RError)) throw error;
    transcript.error = error;
  }
  return transcript;
}
