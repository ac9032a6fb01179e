import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * Names a folder for the workspaces' `tempdir()`, which is made only if one asks for it. The program's own thread
 * removes it, as the engine's is given no time for that when the process ends.
 */
export function temporaryRoot(): string {
  const folder = join(tmpdir(), `bracket-${randomUUID()}`);
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
