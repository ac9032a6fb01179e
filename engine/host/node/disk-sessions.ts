import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Sessions, type Surroundings } from "../api/sessions.ts";
import { attempt, diskFiles } from "./files.ts";

/** Workspaces that see the disk, each with a temporary folder of its own under `temporaryRoot`. */
export function diskSessions(temporaryRoot: string, download?: Surroundings["download"]): Sessions {
  let count = 0;
  return new Sessions(() => {
    const folder = join(temporaryRoot, String(++count));
    const temporaryFolder = (): string => {
      attempt("make the folder", folder, (path) => mkdirSync(path, { recursive: true, mode: 0o700 }));
      return folder;
    };
    const release = (): void => rmSync(folder, { recursive: true, force: true });
    return { files: { ...diskFiles, temporaryFolder }, download, release };
  });
}
