import { variableFor } from "../io/drop/r-code.ts";
import { planDrop } from "../io/drop-plan.ts";
import type { ByteSource } from "../io/files.ts";
import { MemoryFiles } from "../io/memory-files.ts";
import { spareBytes } from "../kernel/scratch.ts";
import { LibraryNeeded } from "../language/library-needed.ts";
import type { Statement } from "../language/parser/parse.ts";
import { Session, type SessionHost } from "../language/session.ts";
import { symbol } from "../language/syntax.ts";
import { device, drawingOn } from "../library/graphics/device/device.ts";
import { printValue } from "../print/print-value.ts";
import { isDrawingQuery } from "../query/drawing.ts";
import { refuseInRehearsal } from "../table/journal.ts";
import { RError } from "../vector/errors.ts";
import { type Frame, isFrame } from "../vector/frame.ts";
import { Interrupt, withoutInterrupts } from "../vector/interrupt.ts";
import { storedBytes } from "../vector/stored-bytes.ts";
import { cellErrorOf } from "./cell-error.ts";
import { History } from "./history/history.ts";
import { OutputStream } from "./output-stream.ts";
import { peek } from "./peek.ts";
import type {
  Aftermath,
  Area,
  CellError,
  FileEntry,
  FileOutcome,
  ItemPath,
  ItemView,
  MemoryUse,
  Notice,
  PeekOutcome,
  RunId,
  RunOutcome,
  TableHandle,
  TableWindow,
} from "./protocol.ts";
import { runCode } from "./run-code.ts";
import { ShownTables } from "./shown-tables.ts";
import { findStacks, freeName, type LoadedFile, stackCode } from "./stacking.ts";
import { isLoad, isUpdate, tableName } from "./table-statements.ts";

/** Copying a written file to the page takes time and memory after the cell that wrote it. */
const MAX_KEPT_WRITTEN_BYTES = 100e6;

/** What stands behind one notebook: a session, its files, and the tables that the page shows. */
export class Workspace {
  private readonly files = new MemoryFiles();
  readonly tables = new ShownTables();
  private readonly variableOfFile = new Map<string, string>();

  /** The running cell's. Between cells, what a format method may print has nowhere to go. */
  private output: OutputStream | null = null;

  readonly session: Session;

  private readonly history: History;

  constructor(download?: SessionHost["download"], undoBytes?: number) {
    this.session = new Session({
      write: (text) => this.output?.write("printed", text),
      message: (text) => this.output?.write("message", text),
      warning: (text) => this.output?.warn(text),
      progress: (label, fraction) => this.output?.reportProgress({ label, fraction }),
      showHelp: (topic) => this.output?.showHelp(topic),
      files: this.files,
      timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
      download:
        download &&
        ((url) => {
          refuseInRehearsal();
          return download(url);
        }),
    });
    this.history = new History(this.session, undoBytes);
  }

  addFile(name: string, source: ByteSource): FileOutcome {
    const outcome = this.planLoad(name, source);
    if (outcome.kind === "table") this.files.add(name, source);
    return outcome;
  }

  /** Brings back a file of an earlier engine. If it is dropped again, it goes to the variable that it had. */
  putFile(path: string, source: ByteSource, isWritten: boolean): void {
    this.files.add(path, source, isWritten);
    if (!isWritten) this.variableOfFile.set(path, this.freeVariable(path));
  }

  takeWrittenFiles(): { path: string; source: ByteSource }[] {
    const written = this.files.takeChanged().map((path) => ({ path, source: this.files.open(path) }));
    return written.filter(({ source }) => source.size <= MAX_KEPT_WRITTEN_BYTES);
  }

  loadFile(path: string): FileOutcome {
    return this.planLoad(path, this.files.open(path));
  }

  listFiles(): FileEntry[] {
    return this.files.all();
  }

  readFile(path: string): ByteSource {
    return this.files.open(path);
  }

  removeFile(path: string): void {
    if (this.files.info(path)) this.files.remove(path);
  }

  findStacks(paths: readonly string[]): string[][] {
    return findStacks(this.loadedFiles(paths).filter((file) => file.columnNames.length > 0));
  }

  planStack(paths: readonly string[]): string {
    return stackCode(this.loadedFiles(paths), this.takenVariables());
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

  run(code: string, notify: (notice: Notice) => void): RunOutcome {
    const { use } = this.files;
    const start = performance.now();
    let error: CellError | null = null;
    let interrupt = null as Interrupt | null;
    const output = new OutputStream(notify);
    this.output = output;
    use.reads.clear();
    const effects = this.history.record(
      () => drawingOn(output, () => this.runStatements(code)),
      (thrown) => {
        if (thrown instanceof Interrupt) interrupt = thrown;
        else error = cellErrorOf(thrown, code);
      },
    );
    const milliseconds = performance.now() - start;
    this.output.close();
    this.output = null;
    if (interrupt instanceof LibraryNeeded) {
      notify({ kind: "restart" });
      throw interrupt;
    }
    const isStopped = interrupt !== null;
    const quoted = (paths: ReadonlySet<string>): string[] => [...paths].map((path) => `"${path.slice(1)}"`);
    const reads = [...effects.reads, ...quoted(use.reads)];
    const writes = [...effects.writes, ...quoted(use.writes)];
    use.writes.clear();
    return { error, isStopped, milliseconds, effects: { ...effects, reads, writes }, ...this.aftermath() };
  }

  undo(run: RunId): Aftermath {
    this.history.steps.undo(run);
    return this.aftermath();
  }

  measureMemory(): MemoryUse {
    const { global } = this.session;
    const counted = new Set<object>();
    return {
      variables: storedBytes(
        global.boundSymbols().flatMap((variable) => global.own(variable) ?? []),
        counted,
      ),
      outputs: storedBytes(this.tables.frames, counted),
      undo: this.history.steps.bytes,
      scratch: spareBytes(),
    };
  }

  private aftermath(): Aftermath {
    const changedTables = withoutInterrupts(() => this.session.enter(() => this.tables.describeChanged()));
    return { changedTables, undoStates: this.history.steps.states };
  }

  peek(code: string, milliseconds: number | null): PeekOutcome {
    const warnings: string[] = [];
    this.output = new OutputStream((notice) => {
      const outputs = notice.kind === "outputs" ? notice.outputs : [];
      for (const output of outputs) if (output.kind === "warning") warnings.push(output.text);
    });
    try {
      const outcome = peek(this.session, this.tables, code, milliseconds);
      this.output.close();
      return outcome.kind === "table" || outcome.kind === "text" ? { ...outcome, warnings } : outcome;
    } finally {
      this.output = null;
    }
  }

  readWindow(handle: TableHandle, area: Area, path: ItemPath = []): TableWindow {
    return this.session.enter(() => this.tables.get(handle).read(area, path));
  }

  openItem(handle: TableHandle, path: ItemPath): ItemView | null {
    return this.session.enter(() => this.tables.get(handle).open(path));
  }

  release(handles: readonly TableHandle[]): void {
    for (const handle of handles) this.tables.release(handle);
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

  /** Shows what R would print, and also the table that the last statement has loaded or updated. */
  private runStatements(code: string): void {
    const loadedNames = new Set<string | null>();
    let showAtEnd: (() => void) | undefined;
    let strokeCount = 0;
    runCode(this.session, code, (value, visible, statement) => {
      const { expression } = statement;
      showAtEnd = undefined;
      const hasDrawn = device().strokeCount > strokeCount;
      strokeCount = device().strokeCount;
      if (hasDrawn && isDrawingQuery(expression)) return;
      if (!isFrame(value) || value.length === 0) {
        if (visible) printValue(value);
        return;
      }
      const name = tableName(expression);
      if (isLoad(expression)) loadedNames.add(name);
      if (visible) this.showTable(value, statement);
      else if (isUpdate(expression) || loadedNames.has(name)) showAtEnd = () => this.showTable(value, statement);
    });
    if (showAtEnd) this.session.enter(showAtEnd);
  }

  private showTable(frame: Frame, statement: Statement): void {
    const view = this.tables.add(frame, statement);
    this.output?.showTable(view);
  }
}
