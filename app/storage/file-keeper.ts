import type { NotebookFile } from "../engine/file-copies.ts";
import { deleteUnusedContents, keepContent } from "./file-store.ts";
import type { StorageState } from "./state.ts";

type Attempt = { readonly kind: "copying" | "kept" } | { readonly kind: "failed"; readonly cause: string };

/** Copies one notebook's files into the store in the background, and reports how far it is. */
export class FileKeeper {
  private readonly attempts = new Map<Blob, Attempt>();
  private files: readonly NotebookFile[] = [];

  constructor(private readonly report: (state: Partial<StorageState>) => void) {}

  keep(files: readonly NotebookFile[]): void {
    if (files === this.files) return;
    this.files = files;
    const contents = new Set(files.map((file) => file.content));
    for (const content of this.attempts.keys()) if (!contents.has(content)) this.attempts.delete(content);
    const added = [...contents].filter((content) => !this.attempts.has(content));
    for (const content of added) this.attempts.set(content, { kind: "copying" });
    this.reportProgress();
    // Should this fail, it is done at the next change.
    const clearing = deleteUnusedContents().catch(() => {});
    for (const content of added) void this.copy(content, clearing);
  }

  /** The next `keep` checks every file again. */
  forget(): void {
    this.files = [];
    for (const [content, { kind }] of this.attempts) if (kind !== "copying") this.attempts.delete(content);
  }

  private async copy(content: Blob, clearing: Promise<void>): Promise<void> {
    // There may be room once the files that this one replaces are gone.
    const cause = (await keepContent(content)) && (await clearing.then(() => keepContent(content)));
    if (cause !== null) this.report({ isUnkeptKnown: false });
    this.attempts.set(content, cause === null ? { kind: "kept" } : { kind: "failed", cause });
    this.reportProgress();
  }

  private reportProgress(): void {
    const unkept = this.files.flatMap(({ path, content }) => {
      const attempt = this.attempts.get(content);
      return attempt?.kind === "failed" ? [{ path, cause: attempt.cause }] : [];
    });
    const copyingCount = this.files.filter(({ content }) => this.attempts.get(content)?.kind === "copying").length;
    this.report({ copyingCount, unkept });
  }
}
