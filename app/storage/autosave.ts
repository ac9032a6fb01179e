import { useEngineStatus } from "../engine/engine.ts";
import { type NotebookFile, useFileCopies } from "../engine/file-copies.ts";
import { useNotebook } from "../notebook/store.ts";
import { causeOf, writeRecord } from "./database.ts";
import { removeDraft, writeDraft } from "./drafts.ts";
import { FileKeeper } from "./file-keeper.ts";
import { keyOf } from "./file-store.ts";
import { asCopy, type Change, copyTitle, newId, type StoredFile, type StoredNotebook } from "./record.ts";
import type { Runs } from "./runs.ts";
import { type StorageState, useStorage } from "./state.ts";
import { TabLock } from "./tab-lock.ts";
import { tolerating } from "./tolerating.ts";

const TAB_KEY = "bracket.notebook";
const PAUSE_MILLISECONDS = 200;

export function notebookOfTab(): string | null {
  return tolerating(() => sessionStorage.getItem(TAB_KEY));
}

/** What counts as an edit. The blank cell that Shift+Enter adds at the end does not. */
function essenceOf({ title, origin, allowedOrigins, cells, files }: StoredNotebook, countsWritten: boolean): string {
  const used = cells.slice(0, cells.findLastIndex(({ text }) => text !== "") + 1);
  const keys = files.flatMap(({ key, isWritten }) => (countsWritten || !isWritten ? [key] : []));
  return JSON.stringify([title, origin, allowedOrigins, used.map(({ kind, text }) => [kind, text]), keys.sort()]);
}

/** Keeps the store up to date with the notebook that the page shows, from when it is opened until it is closed. */
export class Autosave {
  /** While cells run by themselves, the files that they write again are no edit. */
  isReplaying = false;

  private readonly author = newId();
  private lock: TabLock;
  private seen: StoredNotebook;
  private contents: readonly NotebookFile[];
  private readonly keeper = new FileKeeper((state) => this.report(state));
  private writing: Promise<void> | null = null;
  private isDirty = false;
  private isScheduled = false;
  private isClosed = false;
  private readonly subscriptions: (() => void)[];

  /** `latest` is what the page shows. With no base and no edit, it is a blank notebook that is not stored. */
  constructor(
    private latest: Change,
    private readonly runs: Runs,
  ) {
    this.lock = this.claim();
    this.seen = this.snapshot();
    this.contents = useFileCopies.getState().files;
    const schedule = (): void => {
      if (!this.isScheduled) queueMicrotask(() => this.observe());
      this.isScheduled = true;
    };
    this.subscriptions = [
      useNotebook.subscribe(schedule),
      useFileCopies.subscribe(schedule),
      useEngineStatus.subscribe(schedule),
      useStorage.subscribe((now, before) => {
        if (
          now.origin !== before.origin ||
          now.allowedOrigins !== before.allowedOrigins ||
          now.missing !== before.missing
        )
          schedule();
      }),
    ];
  }

  /** Saves what the page shows as a new revision. */
  edit(): void {
    const { notebook, base } = this.latest;
    // Asks the browser not to evict the site's data when the disk runs short.
    if (notebook.revision.count === 0) void navigator.storage?.persist?.().catch(() => {});
    const revision = { author: this.author, count: notebook.revision.count + 1 };
    this.latest = { notebook: { ...this.snapshot(), revision, changed: Date.now() }, base };
    this.contents = useFileCopies.getState().files;
    // A draft under its earlier author's name is outdated by this one.
    if (notebook.revision.author !== this.author && !this.lock.isHeldElsewhere) removeDraft({ notebook, base });
    if (this.lock.isHeldElsewhere) this.turnIntoCopy();
    this.save();
  }

  /** Tries again what has failed. */
  retry(): void {
    this.keeper.forget();
    this.save();
  }

  save(): void {
    writeDraft(this.latest);
    this.keeper.keep(this.contents);
    this.isDirty = true;
    this.report({ saving: "saving" });
    this.writing ??= this.write();
  }

  /** Settles once the last change is stored or has failed to be. Files may still be copied after that. */
  async flush(): Promise<void> {
    this.observe();
    await this.writing;
  }

  /** A run that is cut short here stays unfinished. */
  close(): void {
    this.observe();
    this.isClosed = true;
    this.lock.release();
    for (const unsubscribe of this.subscriptions) unsubscribe();
  }

  private claim(): TabLock {
    const { id } = this.latest.notebook;
    tolerating(() => sessionStorage.setItem(TAB_KEY, id));
    useStorage.setState({ id });
    return new TabLock(id);
  }

  private report(state: Partial<StorageState>): void {
    if (!this.isClosed) useStorage.setState(state);
  }

  private snapshot(): StoredNotebook {
    const { title, cells } = useNotebook.getState();
    const { origin, allowedOrigins, missing } = useStorage.getState();
    const present = useFileCopies
      .getState()
      .files.map(
        ({ path, content, isWritten }): StoredFile => ({ path, size: content.size, isWritten, key: keyOf(content) }),
      );
    return {
      ...this.latest.notebook,
      title,
      origin,
      allowedOrigins,
      cells: cells.map((cell) => ({ kind: cell.kind, text: cell.code, run: this.runs.of(cell) })),
      files: [...present, ...missing.filter(({ path }) => !present.some((file) => file.path === path))],
    };
  }

  private observe(): void {
    this.isScheduled = false;
    if (this.isClosed) return;
    const [before, now] = [this.seen, this.snapshot()];
    const { notebook, base } = this.latest;
    this.seen = now;
    if (essenceOf(now, !this.isReplaying) !== essenceOf(before, !this.isReplaying)) {
      this.edit();
    } else if (notebook.revision.count > 0 && !this.lock.isHeldElsewhere) {
      if (JSON.stringify(now.cells) === JSON.stringify(notebook.cells)) return;
      this.latest = { notebook: { ...notebook, cells: now.cells }, base };
      this.save();
    }
  }

  private turnIntoCopy(): void {
    const original = this.latest;
    this.latest = asCopy(original);
    writeDraft(this.latest);
    removeDraft(original);
    // The other tab may have removed files that this one still has.
    this.keeper.forget();
    if (this.isClosed) return;
    this.lock.release();
    this.lock = this.claim();
    useNotebook.setState(({ title }) => ({ title: copyTitle(title) }));
    this.report({ isCopy: true });
  }

  private async write(): Promise<void> {
    try {
      while (this.isDirty) {
        const change = this.latest;
        this.isDirty = false;
        if (!(await writeRecord(change))) {
          this.turnIntoCopy();
          this.isDirty = true;
          continue;
        }
        if (this.latest === change) removeDraft(change);
        if (this.latest.notebook.id === change.notebook.id) {
          this.latest = { ...this.latest, base: change.notebook.revision };
        }
        this.report({ failure: null });
        this.keeper.keep(this.contents);
        if (this.isDirty) await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
      }
      this.report({ saving: "saved" });
    } catch (error) {
      this.report({ failure: causeOf(error) });
    }
    this.writing = null;
  }
}
