import laterNames from "virtual:later-names";
import { LibraryNeeded } from "../../language/library-needed.ts";
import { symbol } from "../../language/syntax.ts";
import "../../library/core.ts";

for (const name of laterNames) symbol(name).definition = null;

const CALLED_NAME = /[\w.]+(?=\s*\()/g;

/** Loads what the core leaves out. Says whether it could. */
function loadWholeLibrary(): Promise<boolean> {
  return import("../../library/index.ts").then(
    () => true,
    () => false,
  );
}

/**
 * Spares most code a second run. Updates wait for the whole library too: the grids that they change are formatted once
 * the cell is committed, when it is too late to run it again.
 */
export async function loadLibraryFor(code: string): Promise<void> {
  const callsBeyondCore = code.match(CALLED_NAME)?.some((name) => symbol(name).definition === null);
  if (callsBeyondCore || code.includes(":=")) await loadWholeLibrary();
}

export class NotLoaded extends Error {
  override readonly message = "a part of the engine could not be loaded. Check the connection, and reload the page";
}

/** Runs `action`, and again if it finds that the core is not enough. */
export async function withEnoughLibrary<T>(action: () => T): Promise<T> {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof LibraryNeeded)) throw error;
    if (!(await loadWholeLibrary())) throw new NotLoaded();
    return action();
  }
}
