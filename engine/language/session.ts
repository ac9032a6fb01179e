import type { ByteSource, FileSystem } from "../io/files.ts";
import { WorkingFolder } from "../io/working-folder.ts";
import { setNumericRounding } from "../kernel/keys/numeric-rounding.ts";
import { journal } from "../table/journal.ts";
import { withWarnings } from "../vector/errors.ts";
import { checkInterruptAfter } from "../vector/interrupt.ts";
import { setNumberOptions } from "../vector/number-text.ts";
import { NULL, pinned, type RValue } from "../vector/value.ts";
import { Vector } from "../vector/vector.ts";
import { type Handler, type Restart, raiseWarning, simpleCondition } from "./conditions.ts";
import { BASE_ENVIRONMENT, Environment } from "./environment.ts";
import type { RFunction } from "./functions.ts";
import { GlobalEnvironment } from "./global-environment.ts";
import { type ArgumentNames, type RCall, symbol } from "./syntax.ts";

/** What `?name` has found. A function of the user's has no package. */
export interface HelpTopic {
  readonly name: string;
  readonly package: string | null;
  /** How it is called. */
  readonly text: string;
}

/** What a session needs from the page or the command that it runs in. */
export interface SessionHost {
  /** Standard output. */
  write(text: string): void;
  /** Standard error: `message()` and the like. The text has its own line ends. */
  message(text: string): void;
  /** A warning that no handler took. */
  warning(text: string): void;
  progress(label: string, fraction: number): void;
  readonly files: FileSystem;
  /** Waits for the content at an http or https address. */
  readonly download?: (url: string) => ByteSource;
  /** If absent, the topic's text is printed. */
  readonly showHelp?: (topic: HelpTopic) => void;
  /** The zone for times that name none. UTC if absent. */
  readonly timeZone?: string;
  /** The environment variables that `Sys.getenv()` starts with. None if absent. */
  readonly systemVariables?: ReadonlyMap<string, string>;
  /** For `commandArgs()`: the options that name the script, and the arguments that are the script's own. */
  readonly commandLine?: { readonly options: readonly string[]; readonly scriptArguments: readonly string[] };
}

/** Where an S3 method stands among the classes of its object, for `NextMethod`. */
export interface Dispatch {
  readonly generic: string;
  readonly group: string | null;
  readonly remainingClasses: readonly string[];
}

/** A running call of a closure. */
export interface Frame {
  readonly callee: RFunction;
  readonly call: RCall;
  readonly args: readonly RValue[];
  readonly names: ArgumentNames;
  readonly environment: Environment;
  readonly caller: Environment;
  readonly dispatch: Dispatch | null;
  onExit: RValue[] | null;
}

let active: Session | null = null;

/** The session whose code is running. The interpreter is synchronous, so there is only ever one. */
export function session(): Session {
  if (!active) throw new Error("R code can run only inside Session.enter");
  return active;
}

/** One user's variables, options and call stack. */
export class Session {
  /** What `library()` has attached. */
  readonly attached = pinned(new Environment(BASE_ENVIRONMENT));
  readonly global = pinned(new GlobalEnvironment(this.attached));
  readonly frames: Frame[] = [];
  handlers: Handler | null = null;
  readonly restarts: Restart[] = [];
  /** Where output goes in place of the host, innermost last. */
  readonly sinks: ((text: string) => void)[] = [];
  /** The same for standard error. */
  readonly messageSinks: ((text: string) => void)[] = [];
  /** The source text being run, in which errors are located if at all possible. */
  source = "";

  private readonly options = new Map<string, RValue>();
  private readonly states = new Map<() => unknown, unknown>();

  /** The host's files, as seen from the folder that `setwd()` chose. */
  readonly files: WorkingFolder;

  constructor(readonly host: SessionHost) {
    this.files = new WorkingFolder(host.files);
    this.global.label = "R_GlobalEnv";
    this.attached.set(symbol(".GlobalEnv"), this.global);
  }

  /** Runs `action` as this session. */
  enter<T>(action: () => T): T {
    const outer = active;
    active = this;
    this.mirrorOptions();
    try {
      return withWarnings((message) => raiseWarning(simpleCondition("warning", message)), action);
    } finally {
      active = outer;
      outer?.mirrorOptions();
    }
  }

  /** Prints to standard output, or to whatever captures it. */
  write(text: string): void {
    checkInterruptAfter(64 + text.length);
    const sink = this.sinks.at(-1);
    if (sink) sink(text);
    else this.host.write(text);
  }

  /** Prints to standard error, or to whatever captures it. */
  writeMessage(text: string): void {
    const sink = this.messageSinks.at(-1);
    if (sink) sink(text);
    else this.host.message(text);
  }

  /** NULL for an option that is not set. */
  option(name: string): RValue {
    return this.options.get(name) ?? NULL;
  }

  /** The first element of an option, or `fallback` if it is unset, NA or of another type. */
  scalarOption(name: string, fallback: number): number;
  scalarOption(name: string, fallback: boolean): boolean;
  scalarOption(name: string, fallback: string): string;
  scalarOption(name: string, fallback: unknown): unknown {
    const value = this.option(name);
    const element = value instanceof Vector && value.length > 0 ? value.get(0) : null;
    return typeof element === typeof fallback ? element : fallback;
  }

  optionNames(): string[] {
    return [...this.options.keys()];
  }

  /** NULL unsets it. */
  setOption(name: string, value: RValue): void {
    const old = this.option(name);
    journal({ undo: () => this.setOption(name, old) });
    if (value === NULL) this.options.delete(name);
    else this.options.set(name, pinned(value));
    if (active === this) this.mirrorOptions();
  }

  /** This session's own instance of some library state, such as the random stream. `create` is also its key. */
  state<T>(create: () => T): T {
    if (!this.states.has(create)) this.states.set(create, create());
    return this.states.get(create) as T;
  }

  /** The innermost running call whose variables are `environment`. */
  frameOf(environment: Environment): Frame | undefined {
    return this.frames.findLast((frame) => frame.environment === environment);
  }

  private mirrorOptions(): void {
    setNumberOptions(this.scalarOption("scipen", 0), this.scalarOption("OutDec", "."));
    setNumericRounding(this.scalarOption("datatable.numeric.rounding", 0));
  }
}
