import { gzipping, unpacked } from "../../../io/archive.ts";
import { textSink } from "../../../io/csv/write-table.ts";
import { decodeSource } from "../../../io/encoding.ts";
import { type ByteSink, type ByteSource, textSource } from "../../../io/files.ts";
import { describe } from "../../../language/describe.ts";
import { session } from "../../../language/session.ts";
import { refuseInRehearsal } from "../../../table/journal.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import type { RValue } from "../../../vector/value.ts";
import * as arg from "../../parameters.ts";
import { isUrl, openInput } from "./open-input.ts";

/** A source, and how far it has been read. */
export interface Reader {
  readonly source: ByteSource;
  position: number;
}

/** What a connection leads to. It has the ways of opening that make sense for it. */
export interface Endpoint {
  readonly className: string;
  readonly description: string;
  /** Unless `binary`, the source is UTF-8. */
  read?(binary: boolean): ByteSource;
  write?(append: boolean): ByteSink;
  /** What an output text connection has gathered. */
  lines?(): CharacterVector;
}

/** One that is not open opens for the length of each use. */
export class Connection {
  reader: Reader | null = null;
  sink: ByteSink | null = null;

  constructor(readonly endpoint: Endpoint) {}

  get isOpen(): boolean {
    return this.reader !== null || this.sink !== null;
  }

  open(mode: string): this {
    const { endpoint } = this;
    if (mode.includes("+")) throw unsupported("a connection that is open for both reading and writing");
    if (!/^[rwa][tb]?$/.test(mode)) throw new RError(`${JSON.stringify(mode)} is no mode: use "r", "w" or "a"`);
    if (mode[0] === "r" && endpoint.read) this.reader = { source: endpoint.read(mode === "rb"), position: 0 };
    else if (mode[0] !== "r" && endpoint.write) this.sink = endpoint.write(mode[0] === "a");
    else throw this.cannot(mode[0] === "r" ? "read" : "written to");
    return this;
  }

  close(): void {
    const { reader, sink } = this;
    this.reader = this.sink = null;
    reader?.source.close?.();
    sink?.close();
  }

  reading<T>(use: (reader: Reader) => T, binary = false): T {
    return this.opened(binary ? "rb" : "r", () => {
      if (!this.reader) throw this.cannot("read");
      return use(this.reader);
    });
  }

  writing(use: (sink: ByteSink) => void, append = false): void {
    this.opened(append ? "a" : "w", () => {
      if (!this.sink) throw this.cannot("written to");
      use(this.sink);
    });
  }

  private opened<T>(mode: string, action: () => T): T {
    // What an open one has read or written cannot be taken back.
    if (this.isOpen && this.endpoint.className !== "terminal") refuseInRehearsal();
    if (this.isOpen) return action();
    this.open(mode);
    try {
      return action();
    } finally {
      this.close();
    }
  }

  private cannot(done: string): RError {
    return new RError(`the connection to ${JSON.stringify(this.endpoint.description)} cannot be ${done}`);
  }
}

/** `encoding` is `null` to detect it. Text is always written as UTF-8. */
export function fileEndpoint(path: string, encoding: string | null = null, packs = false): Endpoint {
  const { files } = session();
  return {
    className: packs ? "gzfile" : isUrl(path) ? "url" : "file",
    description: path,
    read: (binary) => {
      const file = openInput(path === "stdin" ? "/dev/stdin" : path);
      if (binary && !packs) return file;
      try {
        const content = unpacked(file, path);
        const source = binary ? content : decodeSource(content, encoding).text;
        return { size: source.size, read: (at, target) => source.read(at, target), close: () => file.close?.() };
      } catch (error) {
        file.close?.();
        throw error;
      }
    },
    write: (append) => {
      if (encoding !== null && !/^utf-?8$/i.test(encoding)) throw unsupported(`writing in the encoding ${encoding}`);
      const sink = files.create(path, append);
      return packs ? gzipping(sink, 6) : sink;
    },
  };
}

export function textInput(lines: CharacterVector, description = "text"): Connection {
  const read = (): ByteSource => textSource(lines.length > 0 ? `${lines.toStrings().join("\n")}\n` : "");
  return new Connection({ className: "textConnection", description, read }).open("r");
}

/** R's names for "whatever the system uses" leave the encoding to be detected. */
export function declaredEncoding(name: string): string | null {
  return ["", "unknown", "native.enc"].includes(name) ? null : name;
}

export const [STDIN, STDOUT, STDERR] = [0, 1, 2];

function standardConnections(): (Connection | null)[] {
  const output = (description: string, take: (text: string) => void): Connection =>
    new Connection({ className: "terminal", description, write: () => textSink(take) }).open("w");
  const read = (): never => {
    throw new RError('stdin() is the console, which cannot be read. For standard input, use file("stdin")');
  };
  return [
    new Connection({ className: "terminal", description: "stdin", read }),
    output("stdout", (text) => session().write(text)),
    output("stderr", (text) => session().writeMessage(text)),
  ];
}

/** By number. A number is never used again, so a closed connection cannot come to mean another file. */
export function connections(): (Connection | null)[] {
  return session().state(standardConnections);
}

/** The value that stands for a connection in R code. */
export function handleOf(number: number): RValue {
  return setClass(IntegerVector.of(number), connections()[number]?.endpoint.className ?? "file", "connection");
}

function isHandle(value: RValue): value is IntegerVector {
  return value instanceof IntegerVector && value.length === 1 && value.inherits("connection");
}

/** The connection that a handle or a path stands for. "" is the console. */
export function connectionTo(target: RValue, encoding: string | null = null): Connection {
  if (isHandle(target)) {
    const found = connections()[target.values[0]];
    if (found) return found;
    throw new RError("the connection has been closed");
  }
  const path = target instanceof CharacterVector && target.length === 1 ? target.get(0) : null;
  if (path === null) throw new RError(`a file must be a path or a connection, not ${describe(target)}`);
  return path === "" ? connectionTo(handleOf(STDOUT)) : new Connection(fileEndpoint(path, encoding));
}

export const handle = arg.parameter("a connection", (given) => (isHandle(given) ? connectionTo(given) : undefined));
