import { textSink } from "../../../io/csv/write-table.ts";
import type { Environment } from "../../../language/environment.ts";
import { session } from "../../../language/session.ts";
import { symbol } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { refuseInRehearsal } from "../../../table/journal.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError, unsupported, warn } from "../../../vector/errors.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import {
  Connection,
  connections,
  declaredEncoding,
  type Endpoint,
  fileEndpoint,
  handle,
  handleOf,
  STDERR,
  STDIN,
  STDOUT,
  textInput,
} from "./connection.ts";

function register(connection: Connection): RValue {
  return handleOf(connections().push(connection) - 1);
}

function openFile(path: string, mode: string, encoding: string, packs: boolean): RValue {
  if (path === "" || path === "clipboard") throw unsupported(`file(${JSON.stringify(path)})`);
  const connection = new Connection(fileEndpoint(path, declaredEncoding(encoding), packs));
  return register(mode === "" ? connection : connection.open(mode));
}

/** Gathers lines, and keeps the whole ones in the variable `name` if there is one. */
function textOutput(name: string | null, environment: Environment, earlier: readonly string[]): Endpoint {
  const lines = [...earlier];
  let unfinished = "";
  const publish = (): void => {
    if (name !== null) environment.set(symbol(name), CharacterVector.from(lines));
  };
  const take = (text: string): void => {
    const pieces = (unfinished + text).split("\n");
    unfinished = pieces.pop() ?? "";
    for (const piece of pieces) lines.push(piece);
    publish();
  };
  publish();
  return {
    className: "textConnection",
    description: name ?? "NULL",
    write: () => ({ ...textSink(take), close: () => take(unfinished === "" ? "" : "\n") }),
    lines: () => CharacterVector.from(unfinished === "" || name !== null ? lines : [...lines, unfinished]),
  };
}

function close(connection: Connection): void {
  const number = connections().indexOf(connection);
  if (number <= STDERR) throw new RError(`${connection.endpoint.description}() cannot be closed`);
  refuseInRehearsal();
  connections()[number] = null;
  connection.close();
}

const fileSignature = { description: arg.text.or(""), open: arg.text.or("") };

export const builtins: Definitions = [
  define("stdin", {}, () => handleOf(STDIN)),
  define("stdout", {}, () => handleOf(STDOUT)),
  define("stderr", {}, () => handleOf(STDERR)),

  define(
    "file",
    { ...fileSignature, blocking: arg.flag.only(true), encoding: arg.text.or("native.enc"), raw: arg.flag.only(false) },
    ({ description, open, encoding }) => openFile(description, open, encoding, false),
  ),
  define(
    "url",
    { ...fileSignature, blocking: arg.flag.only(true), encoding: arg.text.or("native.enc") },
    ({ description, open, encoding }) => openFile(description, open, encoding, false),
  ),
  define(
    "gzfile",
    { ...fileSignature, encoding: arg.text.or("native.enc"), compression: arg.count.only(6) },
    ({ description, open, encoding }) => openFile(description, open, encoding, true),
  ),

  define(
    "textConnection",
    {
      object: arg.texts.nullable,
      open: arg.text.or("r"),
      local: arg.flag.or(false),
      encoding: arg.choice("", "UTF-8"),
    },
    ({ object, open, local }, { environment }) => {
      if (open === "" || open.startsWith("r")) return register(textInput(object ?? CharacterVector.from([])));
      if (object && object.length !== 1) throw new RError("an output text connection needs the name of one variable");
      const name = object?.get(0) ?? null;
      const home = local ? environment : session().global;
      const old = name !== null && open.startsWith("a") ? home.lookUp(symbol(name)) : undefined;
      const earlier = old instanceof CharacterVector ? old.toStrings() : [];
      return register(new Connection(textOutput(name, home, earlier)).open(open));
    },
  ),
  define("textConnectionValue", { con: handle }, ({ con }) => {
    if (con.endpoint.lines) return con.endpoint.lines();
    throw new RError("textConnectionValue() needs a text connection that is open for writing");
  }),

  defineGeneric("open", { con: handle, open: arg.text.or("r"), blocking: arg.flag.only(true) }, ({ con, open }) => {
    refuseInRehearsal();
    if (con.isOpen) warn("the connection is open already");
    else con.open(open);
    return invisible(NULL);
  }),
  define("isOpen", { con: handle, rw: arg.choice("", "read", "write") }, ({ con, rw }) =>
    LogicalVector.of(rw === "" ? con.isOpen : (rw === "read" ? con.reader : con.sink) !== null),
  ),
  defineGeneric("close", { con: handle, "...": arg.unusedDots }, ({ con }) => {
    close(con);
    return invisible(NULL);
  }),
  define("closeAllConnections", {}, () => {
    for (const connection of connections().slice(STDERR + 1)) if (connection) close(connection);
    return invisible(NULL);
  }),
  // Text is never held back, so there is nothing to flush.
  defineGeneric("flush", { con: handle }, () => invisible(NULL)),
];
