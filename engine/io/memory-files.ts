import { entryFor, isJournaling } from "../table/journal.ts";
import {
  type ByteSink,
  type ByteSource,
  bytesSource,
  type FileInfo,
  type FileSystem,
  fileError,
  JoinedSource,
} from "./files.ts";

const TEMPORARY_FOLDER = "/tmp";

interface Entry {
  /** `null` for a folder. */
  readonly content: JoinedSource | null;
  modified: number;
  /** It is as `add` left it, and where. */
  isAdded?: boolean;
  /** It is as `add` or `takeChanged` last saw it, and where. */
  isKnown?: boolean;
}

/** A file system without a disk. The working folder is the root. */
export class MemoryFiles implements FileSystem {
  private readonly entries = new Map<string, Entry>([["/", newEntry(null)]]);

  /** The files that have been read and changed since someone last emptied these sets. */
  readonly use = { reads: new Set<string>(), writes: new Set<string>() };

  /** Puts a file at `path` whose bytes stay where they are, such as one that the user dropped. */
  add(path: string, source: ByteSource, isWritten = false): void {
    this.makeFolder(parentOf(this.absolutePath(path)));
    if (this.info(path)) this.beforeChange(path);
    const entry = this.newFile(path);
    entry.content.add(source);
    entry.isAdded = !isWritten;
    entry.isKnown = true;
  }

  /** The paths of the files that have been written or moved since the last call, outside the temporary folder. */
  takeChanged(): string[] {
    const changed = [...this.entries].filter(([, { content, isKnown }]) => content && !isKnown);
    for (const [, entry] of changed) entry.isKnown = true;
    return changed.flatMap(([path]) => (path.startsWith(`${TEMPORARY_FOLDER}/`) ? [] : [path.slice(1)]));
  }

  /** Every file, by its path from the working folder. */
  all(): { path: string; size: number; isWritten: boolean }[] {
    return [...this.entries].flatMap(([path, { content, isAdded }]) =>
      content ? [{ path: path.slice(1), size: content.size, isWritten: !isAdded }] : [],
    );
  }

  info(path: string): FileInfo | null {
    const entry = path === "" ? undefined : this.entries.get(this.absolutePath(path));
    if (!entry) return null;
    return { isFolder: entry.content === null, size: entry.content?.size ?? 0, modified: entry.modified };
  }

  open(path: string): ByteSource {
    const { content } = this.existing(path, "read");
    if (!content) throw fileError("read", path, "it is a folder");
    this.use.reads.add(this.absolutePath(path));
    return content.snapshot();
  }

  create(path: string, append: boolean): ByteSink {
    this.beforeChange(path);
    const existing = this.entries.get(this.absolutePath(path));
    const entry = append && existing?.content ? existing : this.newFile(path);
    entry.isAdded = false;
    return {
      write: (bytes) => {
        this.beforeChange(path);
        entry.content?.add(bytesSource(new Uint8Array(bytes)));
        entry.modified = Date.now() / 1000;
        entry.isKnown = false;
      },
      close: () => {},
    };
  }

  list(folder: string): string[] {
    if (this.existing(folder, "list").content) throw fileError("list", folder, "it is not a folder");
    const absolute = this.absolutePath(folder);
    const children = [...this.entries.keys()].filter((path) => path !== "/" && parentOf(path) === absolute);
    return children.map((path) => path.slice(path.lastIndexOf("/") + 1));
  }

  remove(path: string): void {
    this.existing(path, "remove");
    this.beforeChange(path);
    for (const inside of this.pathsFrom(path)) if (inside !== "/") this.entries.delete(inside);
  }

  rename(from: string, to: string): void {
    this.existing(from, "rename");
    const [source, target] = [this.absolutePath(from), this.absolutePath(to)];
    if (source === target) return;
    this.beforeChange(from, to);
    const moving = this.pathsFrom(from);
    if (moving.includes(parentOf(target))) throw fileError("rename", from, "a folder cannot move into itself");
    this.newFile(to);
    this.existing(from, "rename").isAdded = false;
    for (const path of moving) {
      this.entries.set(
        target + path.slice(source.length),
        Object.assign(this.existing(path, "rename"), { isKnown: false }),
      );
      this.entries.delete(path);
    }
  }

  makeFolder(path: string): void {
    const missing: string[] = [];
    let folder = this.absolutePath(path);
    for (; !this.entries.has(folder); folder = parentOf(folder)) missing.push(folder);
    if (this.entries.get(folder)?.content) throw fileError("make the folder", path, "a file is in the way");
    if (missing.length > 0) this.beforeChange();
    for (const made of missing) this.entries.set(made, newEntry(null));
  }

  absolutePath(path: string): string {
    const names: string[] = [];
    for (const name of path.replace(/^~(?=\/|$)/, "").split("/")) {
      if (name === "..") names.pop();
      else if (name !== "" && name !== ".") names.push(name);
    }
    return `/${names.join("/")}`;
  }

  temporaryFolder(): string {
    this.makeFolder(TEMPORARY_FOLDER);
    return TEMPORARY_FOLDER;
  }

  private beforeChange(...paths: string[]): void {
    for (const path of paths) this.use.writes.add(this.absolutePath(path));
    if (!isJournaling()) return;
    entryFor(this, () => {
      const saved = [...this.entries].map(([path, entry]) => ({
        path,
        entry,
        fields: { ...entry },
        size: entry.content?.size ?? 0,
      }));
      return {
        undo: () => {
          this.entries.clear();
          this.use.writes.clear();
          for (const { path, entry, fields, size } of saved) {
            entry.content?.cutBackTo(size);
            this.entries.set(path, Object.assign(entry, fields));
          }
        },
      };
    });
  }

  private existing(path: string, verb: string): Entry {
    const entry = this.entries.get(this.absolutePath(path));
    if (!entry) throw fileError(verb, path, "there is no such file or folder");
    return entry;
  }

  private newFile(path: string): Entry & { content: JoinedSource } {
    const absolute = this.absolutePath(path);
    if (this.info(absolute)?.isFolder) throw fileError("write", path, "it is a folder");
    if (!this.info(parentOf(absolute))?.isFolder) throw fileError("write", path, "its folder does not exist");
    const entry = newEntry(new JoinedSource());
    this.entries.set(absolute, entry);
    return entry;
  }

  /** `path` and everything below it. */
  private pathsFrom(path: string): string[] {
    const absolute = this.absolutePath(path);
    const prefix = absolute === "/" ? "/" : `${absolute}/`;
    return [...this.entries.keys()].filter((other) => other === absolute || other.startsWith(prefix));
  }
}

function newEntry<Content>(content: Content): { content: Content; modified: number } {
  return { content, modified: Date.now() / 1000 };
}

function parentOf(absolute: string): string {
  return absolute.slice(0, absolute.lastIndexOf("/")) || "/";
}
