import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { withUtf8 } from "../../vector/utf8.ts";

/** Collects lines of code. Like R, it breaks a line only at set places, and only once the line is past the cutoff. */
export class LineWriter {
  indent = 0;
  private readonly lines: string[] = [];
  private line = "";
  private byteCount = 0;

  constructor(private readonly cutoff: number) {}

  get isPastCutoff(): boolean {
    return this.byteCount > this.cutoff;
  }

  write(text: string): void {
    checkInterruptAfter(64);
    const written = this.line === "" ? " ".repeat(2 * this.indent + 2 * Math.min(this.indent, 4)) + text : text;
    this.line += written;
    this.byteCount += withUtf8(written, (_bytes, length) => length);
  }

  endLine(): void {
    this.lines.push(this.line);
    this.line = "";
    this.byteCount = 0;
  }

  /** Breaks a long line. The first break in a construct indents, and the caller takes that back at its end. */
  breakIfLong(hasBroken: boolean): boolean {
    if (!this.isPastCutoff) return hasBroken;
    if (!hasBroken) this.indent++;
    this.endLine();
    return true;
  }

  /** Writes `count` items with commas between them. */
  writeItems(count: number, writeItem: (k: number) => void): void {
    let hasBroken = false;
    for (let k = 0; k < count; k++) {
      if (k > 0) {
        this.write(", ");
        hasBroken = this.breakIfLong(hasBroken);
      }
      writeItem(k);
    }
    if (hasBroken) this.indent--;
  }

  finish(): string[] {
    this.endLine();
    return this.lines;
  }
}
