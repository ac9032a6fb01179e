import {
  appendOutput,
  type Chart,
  type HelpOutput,
  type Notice,
  type Output,
  type Progress,
  type TableView,
} from "./protocol.ts";

export const MAX_CHARACTERS = 200_000;
export const MAX_WARNINGS = 50;
/** Printed text and messages that take turns make a block each. */
export const MAX_BLOCKS = 500;

/** No timer fires while a cell runs, so what is held back waits for the next output. Hence a generous first burst. */
const BURST_NOTICES = 100;
const MILLISECONDS_PER_NOTICE = 40;

/** One cell's outputs on their way to the page: in order, soon, and never more than a page can take. */
export class OutputStream {
  private held: Output[] = [];
  private allowance = BURST_NOTICES;
  private allowanceTime = performance.now();
  private progressTime = -Infinity;
  private lastKind: Output["kind"] | null = null;
  private blockCount = 0;
  private characterCount = 0;
  private warningCount = 0;
  private isCutOff = false;

  constructor(private readonly notify: (notice: Notice) => void) {}

  write(kind: "printed" | "message", text: string): void {
    if (this.isCutOff || text === "") return;
    const room = this.blockCount < MAX_BLOCKS ? MAX_CHARACTERS - this.characterCount : 0;
    this.characterCount += text.length;
    if (room > 0) this.add({ kind, text: text.slice(0, room) });
    if (text.length <= room) return;
    this.isCutOff = true;
    this.add({ kind: "note", text: "This cell prints too much to show. The rest of its text is left out." });
    this.flush();
  }

  warn(text: string): void {
    if (++this.warningCount <= MAX_WARNINGS) this.add({ kind: "warning", text: text.slice(0, MAX_CHARACTERS) });
  }

  showTable(table: TableView): void {
    this.add({ kind: "table", table });
  }

  showHelp(topic: Omit<HelpOutput, "kind">): void {
    this.blockCount++;
    if (this.blockCount < MAX_BLOCKS) this.add({ kind: "help", ...topic });
  }

  showChart(chart: Chart): void {
    this.add({ kind: "chart", chart });
  }

  note(text: string): void {
    this.add({ kind: "note", text });
  }

  reportProgress(progress: Progress): void {
    const now = performance.now();
    if (now - this.progressTime < MILLISECONDS_PER_NOTICE && progress.fraction < 1) return;
    this.progressTime = now;
    if (!this.takeAllowance()) return;
    this.flush();
    this.notify({ kind: "progress", progress });
  }

  close(): void {
    const unseen = this.warningCount - MAX_WARNINGS;
    if (unseen > 0) this.add({ kind: "note", text: `Warnings left out: ${unseen.toLocaleString("en")}.` });
    this.flush();
  }

  private add(output: Output): void {
    if (output.kind !== this.lastKind) this.blockCount++;
    this.lastKind = output.kind;
    appendOutput(this.held, output);
    if (this.takeAllowance()) this.flush();
  }

  private takeAllowance(): boolean {
    const now = performance.now();
    this.allowance = Math.min(BURST_NOTICES, this.allowance + (now - this.allowanceTime) / MILLISECONDS_PER_NOTICE);
    this.allowanceTime = now;
    if (this.allowance < 1) return false;
    this.allowance--;
    return true;
  }

  private flush(): void {
    if (this.held.length > 0) this.notify({ kind: "outputs", outputs: this.held });
    this.held = [];
  }
}
