/** A stretch of source text, in UTF-16 offsets. `text` is the whole source that the offsets count in. */
export interface SourceRange {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/**
 * An error in the user's program or data, as opposed to a fault of ours. Any layer may throw one;
 * the evaluator turns it into an R condition and fills in the range.
 */
export class RError extends Error {
  /** A class beside "error" that handlers can ask for. */
  conditionClass: string | null = null;

  constructor(
    message: string,
    public range: SourceRange | null = null,
  ) {
    super(message);
  }

  withClass(name: string | null): this {
    this.conditionClass = name;
    return this;
  }
}

/** The error for something that R has and we lack. `what` names it, as in "`method = \"shell\"` in sort()". */
export function unsupported(what: string): RError {
  return new RError(`${what} is not supported in Bracket`);
}

type WarningSink = (message: string) => void;

let warningSink: WarningSink = (message) => {
  throw new RError(`a warning had nowhere to go: ${message}`);
};

/** Raises an R warning. A handler in the user's program may leave through this call by throwing. */
export function warn(message: string): void {
  warningSink(message);
}

/** Runs `action` with its warnings sent to `sink`. */
export function withWarnings<T>(sink: WarningSink, action: () => T): T {
  const outer = warningSink;
  warningSink = sink;
  try {
    return action();
  } finally {
    warningSink = outer;
  }
}
