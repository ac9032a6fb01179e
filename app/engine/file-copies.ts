import { create } from "zustand";
import type { FileEntry, NotebookFile } from "../../engine/workspace/protocol.ts";

export type { NotebookFile };

/** The engine's files as the page holds them, so that they outlive it. A dropped one is a reference to the disk. */
export const useFileCopies = create<{ readonly files: readonly NotebookFile[] }>(() => ({ files: [] }));

export function addCopies(added: readonly NotebookFile[]): void {
  if (added.length === 0) return;
  const paths = new Set(added.map((file) => file.path));
  useFileCopies.setState(({ files }) => ({ files: [...files.filter(({ path }) => !paths.has(path)), ...added] }));
}

/** Lets go of the copies of files that the engine no longer has as they were. */
export function pruneCopies(entries: readonly FileEntry[]): void {
  const sizes = new Map(entries.map(({ path, size }) => [path, size]));
  const { files } = useFileCopies.getState();
  const current = files.filter(({ path, content }) => sizes.get(path) === content.size);
  if (current.length < files.length) useFileCopies.setState({ files: current });
}
