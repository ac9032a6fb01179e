import { MemoryFiles } from "../../io/memory-files.ts";
import { Sessions } from "./sessions.ts";

/** Each workspace has a folder in memory, and no network. */
export const memorySessions = new Sessions(() => ({ files: new MemoryFiles() }));
