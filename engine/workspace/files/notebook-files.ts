import { planDrop } from "../../io/drop/plan-drop.ts";
import { variableFor } from "../../io/drop/r-code.ts";
import type { ByteSource } from "../../io/files.ts";
import type { MemoryFiles } from "../../io/memory-files.ts";
import type { Session } from "../../language/session.ts";
import { symbol } from "../../language/syntax.ts";
import { RError } from "../../vector/errors.ts";
import { isFrame } from "../../vector/frame.ts";
import type { FileEntry, FileOutcome } from "../protocol.ts";
import { findStacks, freeName, type LoadedFile, stackCode } from "./stacking.ts";

/** Copying a written file to the page takes time and memory after the cell that wrote it. */
const MAX_KEPT_WRITTEN_BYTES = 100e6;

/** The files of one notebook, and the variables that they are loaded into. */
export class NotebookFiles {
  private readonly variableOfFile = new Map<string, string>();

  constructor(
    private readonly files: MemoryFiles,
    private readonly session: Session,
  ) {}

  add(name: string, source: ByteSource): FileOutcome {
    const outcome = this.planLoad(name, source);
    if (outcome.kind === "table") this.files.add(name, source);
    return outcome;
  }

  /** Brings back a file of an earlier engine. If it is dropped again, it goes to the variable that it had. */
  put(path: string, source: ByteSource, isWritten: boolean): void {
    this.files.add(path, source, isWritten);
    if (!isWritten) this.variableOfFile.set(path, this.freeVariable(path));
  }

  takeWritten(): { path: string; source: ByteSource }[] {
    const written = this.files.takeChanged().map((path) => ({ path, source: this.files.open(path) }));
    return written.filter(({ source }) => source.size <= MAX_KEPT_WRITTEN_BYTES);
  }

  load(path: string): FileOutcome {
    return this.planLoad(path, this.files.open(path));
  }

  list(): FileEntry[] {
    return this.files.all();
  }

  read(path: string): ByteSource {
    return this.files.open(path);
  }

  remove(path: string): void {
    if (this.files.info(path)) this.files.remove(path);
  }

  findStacks(paths: readonly string[]): string[][] {
    return findStacks(this.loadedFiles(paths).filter((file) => file.columnNames.length > 0));
  }

  planStack(paths: readonly string[]): string {
    return stackCode(this.loadedFiles(paths), this.takenVariables());
  }

  /** The files that `action` has read, and those changed since the last such call, as `Effects` names them. */
  watch<T>(action: () => T): { result: T; reads: string[]; writes: string[] } {
    const { reads, writes } = this.files.use;
    const quoted = (paths: ReadonlySet<string>): string[] => [...paths].map((path) => `"${path.slice(1)}"`);
    reads.clear();
    const watched = { result: action(), reads: quoted(reads), writes: quoted(writes) };
    writes.clear();
    return watched;
  }

  private planLoad(name: string, source: ByteSource): FileOutcome {
    try {
      const { variable, code, notes } = this.session.enter(() => planDrop(name, source, this.freeVariable(name)));
      this.variableOfFile.set(name, variable);
      return { kind: "table", code, notes };
    } catch (error) {
      if (!(error instanceof RError)) throw error;
      return { kind: "refused", message: error.message };
    }
  }

  /** A drop replaces no variable, except the one that an earlier file of the same name went to. */
  private freeVariable(fileName: string): string {
    return this.variableOfFile.get(fileName) ?? freeName(variableFor(fileName), this.takenVariables());
  }

  private takenVariables(): Set<string> {
    return new Set([...this.variableOfFile.values(), ...this.session.global.boundSymbols().map(({ name }) => name)]);
  }

  private loadedFiles(paths: readonly string[]): LoadedFile[] {
    return [...new Set(paths)].map((path) => {
      const variable = this.freeVariable(path);
      const value = this.session.global.own(symbol(variable));
      return { path, variable, columnNames: (value && isFrame(value) && value.nameList()) || [] };
    });
  }
}
