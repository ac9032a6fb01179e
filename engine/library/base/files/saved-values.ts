import { type ByteSink, readBytes } from "../../../io/files.ts";
import { readRds, readWorkspace } from "../../../io/rds/read.ts";
import { requireSavable, writeRds, writeWorkspace } from "../../../io/rds/write.ts";
import { callBuiltin } from "../../../language/call.ts";
import { Environment } from "../../../language/environment.ts";
import { evaluate } from "../../../language/evaluate.ts";
import { session } from "../../../language/session.ts";
import { symbol } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter } from "../../../vector/coerce.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { TRUE } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { Connection, connectionTo, fileEndpoint } from "./connection.ts";

const SAVING = { ascii: arg.flag.only(false), version: arg.notSupported, compress: arg.value.or(TRUE, "TRUE") };

function writeSaved(file: RValue, compress: RValue, write: (sink: ByteSink) => void): RValue {
  const method = asCharacter(compress).toStrings().join();
  if (!["TRUE", "FALSE", "gzip"].includes(method)) throw unsupported(`the compression ${method}`);
  connectionFor(file, method !== "FALSE").writing(write);
  return invisible(NULL);
}

function connectionFor(file: RValue, packs: boolean): Connection {
  if (!(file instanceof CharacterVector)) return connectionTo(file);
  if (file.length !== 1 || !file.get(0)) throw new RError("`file` must be one path");
  return new Connection(fileEndpoint(file.toStrings()[0], null, packs));
}

function contentOf(file: RValue): Uint8Array {
  return connectionFor(file, true).reading(({ source }) => readBytes(source, 0, source.size), true);
}

export const builtins: Definitions = [
  define(
    "saveRDS",
    { object: arg.value, file: arg.value, ...SAVING, refhook: arg.notSupported },
    ({ object, file, compress }) => {
      requireSavable(object);
      return writeSaved(file, compress, (sink) => writeRds(sink, object));
    },
  ),
  define("readRDS", { file: arg.value, refhook: arg.notSupported }, ({ file }) => readRds(contentOf(file))),

  define(
    "save",
    {
      "...": arg.lazyDots,
      list: arg.texts.defaulting("character()"),
      file: arg.value,
      ...SAVING,
      envir: arg.environment.defaulting("parent.frame()"),
    },
    ({ "...": named, list, file, compress, envir }, { environment }) => {
      const names = [
        ...(list?.toStrings() ?? []),
        ...named.values.map(({ expression }) => textOf(expression).toStrings().join()),
      ];
      const variables = new Map(names.map((name) => [name, evaluate(symbol(name), envir ?? environment)]));
      variables.forEach(requireSavable);
      return writeSaved(file, compress, (sink) => writeWorkspace(sink, variables));
    },
  ),
  define(
    "load",
    { file: arg.value, envir: arg.environment.defaulting("parent.frame()"), verbose: arg.flag.only(false) },
    ({ file, envir }, { environment }) => {
      const variables = readWorkspace(contentOf(file));
      const names = variables.nameList() ?? [];
      for (const [k, name] of names.entries()) (envir ?? environment).set(symbol(name), variables.items[k]);
      return invisible(CharacterVector.from(names));
    },
  ),

  define("dget", { file: arg.value, "keep.source": arg.flag.only(false) }, ({ file }) =>
    callBuiltin("eval", [callBuiltin("parse", [file], ["file"]), Environment.childOf(session().global)]),
  ),
];
