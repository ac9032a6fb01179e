import { MemoryFiles } from "../io/memory-files.ts";
import { spareBytes } from "../kernel/scratch.ts";
import { systemZoneName } from "../kernel/time/zone-names.ts";
import { LibraryNeeded } from "../language/library-needed.ts";
import type { Statement } from "../language/parser/parse.ts";
import { Session, type SessionHost } from "../language/session.ts";
import { device, drawingOn } from "../library/graphics/device/device.ts";
import { printValue } from "../print/print-value.ts";
import { isDrawingQuery } from "../query/drawing.ts";
import { refuseInRehearsal } from "../table/journal.ts";
import { type Frame, isFrame } from "../vector/frame.ts";
import { Interrupt, withoutInterrupts } from "../vector/interrupt.ts";
import { storedBytes } from "../vector/stored-bytes.ts";
import { cellErrorOf } from "./cell-error.ts";
import { NotebookFiles } from "./files/notebook-files.ts";
import { ShownTables } from "./grid/shown-tables.ts";
import { History } from "./history/history.ts";
import { OutputStream } from "./output-stream.ts";
import { peek } from "./peek.ts";
import type {
  Aftermath,
  Area,
  CellError,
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
import { isLoad, isUpdate, tableName } from "./table-statements.ts";

/** What stands behind one notebook: a session, its files, and the tables that the page shows. */
export class Workspace {
  readonly files: NotebookFiles;
  readonly tables = new ShownTables();

  /** The running cell's. Between cells, what a format method may print has nowhere to go. */
  private output: OutputStream | null = null;

  readonly session: Session;

  private readonly history: History;

  constructor(download?: SessionHost["download"], undoBytes?: number) {
    const files = new MemoryFiles();
    this.session = new Session({
      write: (text) => this.output?.write("printed", text),
      message: (text) => this.output?.write("message", text),
      warning: (text) => this.output?.warn(text),
      progress: (label, fraction) => this.output?.reportProgress({ label, fraction }),
      showHelp: (topic) => this.output?.showHelp(topic),
      files,
      timeZone: systemZoneName(),
      download:
        download &&
        ((url) => {
          refuseInRehearsal();
          return download(url);
        }),
    });
    this.files = new NotebookFiles(files, this.session);
    this.history = new History(this.session, undoBytes);
  }

  run(code: string, notify: (notice: Notice) => void): RunOutcome {
    const start = performance.now();
    let error: CellError | null = null;
    let interrupt = null as Interrupt | null;
    const output = new OutputStream(notify);
    const cell = (): void => drawingOn(output, () => this.runStatements(code));
    const onFailure = (thrown: unknown): void => {
      if (thrown instanceof Interrupt) interrupt = thrown;
      else error = cellErrorOf(thrown, code);
    };
    this.output = output;
    const { result, reads, writes } = this.files.watch(() => this.history.record(cell, onFailure));
    const milliseconds = performance.now() - start;
    output.close();
    this.output = null;
    if (interrupt instanceof LibraryNeeded) {
      notify({ kind: "restart" });
      throw interrupt;
    }
    const effects = { ...result, reads: [...result.reads, ...reads], writes: [...result.writes, ...writes] };
    return { error, isStopped: interrupt !== null, milliseconds, effects, ...this.aftermath() };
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
