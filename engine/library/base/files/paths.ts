import { callBuiltin } from "../../../language/call.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { journal } from "../../../table/journal.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

export function baseName(path: string): string {
  return path.split("/").findLast((name) => name !== "") ?? "";
}

export function folderName(path: string): string {
  const names = path.split("/");
  const last = names.findLastIndex((name) => name !== "");
  if (last <= 0) return path === "" ? "" : last === 0 ? "." : "/";
  return names.slice(0, names.slice(0, last).findLastIndex((name) => name !== "") + 1).join("/") || "/";
}

function expandHome(path: string): string {
  return path.replace(/^~(?=\/|$)/, () => session().files.absolutePath("~").replace(/\/$/, "")) || (path && "/");
}

function unusedPath(folder: string, prefix: string, extension: string): string {
  for (;;) {
    const digits = Array.from(crypto.getRandomValues(new Uint8Array(6)), (byte) => byte.toString(16).padStart(2, "0"));
    const path = `${folder}/${prefix}${digits.join("")}${extension}`;
    if (!session().files.info(path)) return path;
  }
}

export const builtins: Definitions = [
  define("file.path", { "...": arg.dots, fsep: arg.text.or("/") }, ({ "...": { values }, fsep }) => {
    if (values.some((value) => value.length === 0)) return CharacterVector.from([]);
    return callBuiltin("paste", [...values, CharacterVector.of(fsep)], [...values.map(() => ""), "sep"]);
  }),
  define("basename", { path: arg.onlyTexts }, ({ path }) => mapText(path, CharacterVector, baseName)),
  define("dirname", { path: arg.onlyTexts }, ({ path }) => mapText(path, CharacterVector, folderName)),
  define("path.expand", { path: arg.onlyTexts }, ({ path }) => mapText(path, CharacterVector, expandHome)),

  define(
    "normalizePath",
    // `winslash` means nothing where paths use "/".
    { path: arg.onlyTexts, winslash: arg.text.or("\\"), mustWork: arg.flagOrNa.or(null, "NA") },
    ({ path, mustWork }) =>
      mapText(path, CharacterVector, (each) => {
        const { files } = session();
        if (files.info(each)) return files.absolutePath(each);
        const complaint = `there is no file or folder ${JSON.stringify(each)}`;
        if (mustWork) throw new RError(complaint);
        if (mustWork === null) warn(complaint);
        return expandHome(each);
      }),
  ),

  define("getwd", {}, () => CharacterVector.of(session().files.absolutePath("."))),
  define("tempdir", { check: arg.flag.or(false) }, ({ check }) => {
    const { files } = session();
    if (check) files.makeFolder(files.temporaryFolder());
    return CharacterVector.of(files.temporaryFolder());
  }),
  define(
    "tempfile",
    {
      pattern: arg.onlyTexts.defaulting('"file"'),
      tmpdir: arg.onlyTexts.defaulting("tempdir()"),
      fileext: arg.onlyTexts.defaulting('""'),
    },
    (args) => {
      const prefixes = args.pattern?.toStrings() ?? ["file"];
      const folders = args.tmpdir?.toStrings() ?? [session().files.temporaryFolder()];
      const extensions = args.fileext?.toStrings() ?? [""];
      const lengths = [prefixes.length, folders.length, extensions.length];
      if (lengths.includes(0)) throw new RError("no argument of tempfile() may be empty");
      return CharacterVector.build(Math.max(...lengths), (i) =>
        unusedPath(folders[i % folders.length], prefixes[i % prefixes.length], extensions[i % extensions.length]),
      );
    },
  ),
  define("setwd", { dir: arg.text }, ({ dir }) => {
    const { files } = session();
    if (!files.info(dir)?.isFolder) throw new RError(`there is no folder ${JSON.stringify(dir)}`);
    const old = files.absolutePath(".");
    journal({ undo: () => files.moveTo(old) });
    files.moveTo(dir);
    return invisible(CharacterVector.of(old));
  }),
];
