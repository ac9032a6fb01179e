import { copyBytes, type FileSystem, fileError, withFile } from "../../../io/files.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { expandWildcards, pathDots } from "./listing.ts";
import { baseName, folderName } from "./paths.ts";

/** These functions answer a failure with FALSE and a warning, not with an error. */
function succeeds(action: (files: FileSystem) => void, warns = true): boolean {
  try {
    action(session().files);
    return true;
  } catch (error) {
    if (!(error instanceof RError)) throw error;
    if (warns) warn(error.message);
    return false;
  }
}

function copyFile(files: FileSystem, from: string, to: string, append: boolean): void {
  if (files.absolutePath(from) === files.absolutePath(to)) throw fileError("copy", from, "it would overwrite itself");
  withFile(files, from, (source) => copyBytes(source, files.create(to, append)));
}

function copy(from: string, to: string, overwrite: boolean, recursive: boolean): boolean {
  const { files } = session();
  const info = files.info(from);
  if (!info) return false;
  if (!info.isFolder) return (overwrite || !files.info(to)) && succeeds(() => copyFile(files, from, to, false));
  const isInside = `${files.absolutePath(to)}/`.startsWith(`${files.absolutePath(from)}/`);
  if (!recursive || isInside || !succeeds(() => files.makeFolder(to))) return false;
  const results = files.list(from).map((name) => copy(`${from}/${name}`, `${to}/${name}`, overwrite, true));
  return !results.includes(false);
}

function recycledPairs(first: readonly string[], second: readonly string[]): [string, string][] {
  const length = first.length === 0 || second.length === 0 ? 0 : Math.max(first.length, second.length);
  return Array.from({ length }, (_, i) => [first[i % first.length], second[i % second.length]]);
}

export const builtins: Definitions = [
  define("file.create", { "...": pathDots, showWarnings: arg.flag.or(true) }, ({ "...": given, showWarnings }) =>
    LogicalVector.from(
      given.map((path) => path !== null && succeeds((files) => files.create(path, false).close(), showWarnings)),
    ),
  ),

  define("file.remove", { "...": pathDots }, ({ "...": given }) => {
    const remove = (files: FileSystem, path: string): void => {
      if (files.info(path)?.isFolder && files.list(path).length > 0) throw fileError("remove", path, "it is not empty");
      files.remove(path);
    };
    return LogicalVector.from(given.map((path) => path !== null && succeeds((files) => remove(files, path))));
  }),

  define(
    "unlink",
    // `force` asks to override permissions. Where they forbid, the result is 1 either way.
    { x: arg.texts, recursive: arg.flag.or(false), force: arg.flag.or(false), expand: arg.flag.or(true) },
    ({ x, recursive, expand }) => {
      const { files } = session();
      const named = x.toArray().filter((path): path is string => Boolean(path));
      const found = expand ? named.flatMap(expandWildcards) : named.filter((path) => files.info(path));
      // As in R, "~", "." and ".." are never removed.
      const isRemovable = (path: string): boolean =>
        !files.info(path)?.isFolder || (recursive && !/^(~|\.\.?|)$/.test(baseName(path)));
      const results = found.map((path) => isRemovable(path) && succeeds(() => files.remove(path), false));
      return invisible(IntegerVector.of(results.includes(false) ? 1 : 0));
    },
  ),

  define("file.rename", { from: arg.onlyTexts, to: arg.onlyTexts }, ({ from, to }) => {
    if (from.length !== to.length) throw new RError("`from` and `to` in file.rename() must be equally long");
    const pairs = recycledPairs(from.toStrings(), to.toStrings());
    return LogicalVector.from(pairs.map(([old, path]) => succeeds((files) => files.rename(old, path))));
  }),

  define(
    "file.copy",
    {
      from: arg.onlyTexts,
      to: arg.onlyTexts,
      overwrite: arg.flag.defaulting("recursive"),
      recursive: arg.flag.or(false),
      "copy.date": arg.flag.only(false),
    },
    ({ from, to, overwrite, recursive }) => {
      const targets = to.toStrings();
      const intoFolder = targets.length === 1 && session().files.info(targets[0])?.isFolder === true;
      if (!intoFolder && from.length > to.length) throw new RError("file.copy() has more files than places for them");
      return LogicalVector.from(
        recycledPairs(from.toStrings(), targets).map(([source, target]) =>
          copy(
            source,
            intoFolder ? `${target}/${baseName(source)}` : target,
            overwrite ?? recursive,
            recursive && intoFolder,
          ),
        ),
      );
    },
  ),

  define("file.append", { file1: arg.onlyTexts, file2: arg.onlyTexts }, ({ file1, file2 }) =>
    LogicalVector.from(
      recycledPairs(file1.toStrings(), file2.toStrings()).map(([to, from]) =>
        succeeds((files) => copyFile(files, from, to, true), false),
      ),
    ),
  ),

  define(
    "dir.create",
    { path: arg.text, showWarnings: arg.flag.or(true), recursive: arg.flag.or(false), mode: arg.notSupported },
    ({ path, showWarnings, recursive }) => {
      const make = (files: FileSystem): void => {
        if (files.info(path)) throw fileError("make the folder", path, "it exists already");
        if (!recursive && !files.info(folderName(path))) {
          throw fileError("make the folder", path, "the folder above it is missing. recursive = TRUE makes both");
        }
        files.makeFolder(path);
      };
      return invisible(LogicalVector.of(succeeds(make, showWarnings)));
    },
  ),
];
