import { eastAsianWidth } from "get-east-asian-width";

const QUIET_MILLISECONDS = 1000;
const TO_START_AND_ERASE = "\r\x1b[K";

/** One line of a terminal that says how far a long read or write has come. It leaves no trace. */
export class ProgressLine {
  private task: { readonly label: string; readonly start: number; fraction: number } | null = null;
  private shown = "";

  constructor(
    private readonly write: (text: string) => void,
    private readonly width: number,
    private readonly now: () => number = () => performance.now(),
  ) {}

  report(label: string, fraction: number): void {
    if (this.task?.label !== label || fraction < this.task.fraction) this.task = { label, start: this.now(), fraction };
    this.task.fraction = fraction;
    if (fraction >= 1) this.task = null;
    if (!this.task || this.now() - this.task.start < QUIET_MILLISECONDS) this.erase();
    else {
      const percentage = ` ${Math.floor(100 * fraction)}%`;
      // A line that wrapped could not be erased.
      this.show(fitted(label, this.width - percentage.length - 1) + percentage);
    }
  }

  /** Comes before anything else is written to the terminal. */
  erase(): void {
    this.show("");
  }

  private show(line: string): void {
    if (line !== this.shown) this.write(TO_START_AND_ERASE + line);
    this.shown = line;
  }
}

/** A file's name may hold characters that a terminal would obey. */
function fitted(label: string, width: number): string {
  let text = "";
  let left = width;
  for (const character of label.replace(/\p{Cc}/gu, "?")) {
    left -= eastAsianWidth(character.codePointAt(0) as number);
    if (left < 0) break;
    text += character;
  }
  return text;
}
