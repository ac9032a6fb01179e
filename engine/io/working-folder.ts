import type { ByteSink, ByteSource, FileInfo, FileSystem } from "./files.ts";

/** A file system in which relative paths start from a folder of one's choice. The one beneath it does not change. */
export class WorkingFolder implements FileSystem {
  private folder: string | null = null;

  constructor(private readonly files: FileSystem) {}

  moveTo(path: string): void {
    this.folder = this.absolutePath(path);
  }

  info(path: string): FileInfo | null {
    return this.files.info(this.resolved(path));
  }

  open(path: string): ByteSource {
    return this.files.open(this.resolved(path));
  }

  create(path: string, append: boolean): ByteSink {
    return this.files.create(this.resolved(path), append);
  }

  list(folder: string): string[] {
    return this.files.list(this.resolved(folder));
  }

  remove(path: string): void {
    this.files.remove(this.resolved(path));
  }

  rename(from: string, to: string): void {
    this.files.rename(this.resolved(from), this.resolved(to));
  }

  makeFolder(path: string): void {
    this.files.makeFolder(this.resolved(path));
  }

  absolutePath(path: string): string {
    return this.files.absolutePath(this.resolved(path));
  }

  temporaryFolder(): string {
    return this.files.temporaryFolder();
  }

  private resolved(path: string): string {
    return this.folder === null || /^($|\/|~(\/|$)|[A-Za-z]:[\\/])/.test(path) ? path : `${this.folder}/${path}`;
  }
}
