import type { FileInfo } from "../../../io/files.ts";
import { callBuiltin } from "../../../language/call.ts";
import { session } from "../../../language/session.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { makeDataFrame } from "../../../vector/frame.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { alias, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { ANY } from "../regex/character-sets.ts";
import { compilePattern } from "../regex/pattern.ts";
import { Searcher } from "../regex/search/searcher.ts";
import { literal } from "../regex/syntax.ts";

/** Links can make a folder hold itself. */
const MAX_DEPTH = 40;

/** `...` as one list of paths. */
export const pathDots = new arg.Parameter<(string | null)[]>((argument, name, site) =>
  arg.dots.read(argument, name, site).values.flatMap((value) => arg.onlyTexts.read(value, name, site).toArray()),
);

function infoOf(path: string | null): FileInfo | null {
  return path === null ? null : session().files.info(path);
}

function folderEntries(folder: string): string[] {
  try {
    return session().files.list(folder);
  } catch (error) {
    if (error instanceof RError) return [];
    throw error;
  }
}

interface Entry {
  readonly name: string;
  /** From the folder that was asked about. */
  readonly path: string;
  readonly isFolder: boolean;
}

function* entriesBelow(root: string, depth: number, showsHidden: boolean, within = ""): Generator<Entry> {
  for (const name of folderEntries(`${root}/${within}`)) {
    if (!showsHidden && name.startsWith(".")) continue;
    const path = within + name;
    const isFolder = infoOf(`${root}/${path}`)?.isFolder ?? false;
    yield { name, path, isFolder };
    if (isFolder && depth > 1) yield* entriesBelow(root, depth - 1, showsHidden, `${path}/`);
  }
}

/** The paths that match a pattern with `*`, `?` and `[a-z]`. */
export function expandWildcards(pattern: string): string[] {
  let found = [""];
  pattern.split("/").forEach((part, position) => {
    const extend = (folder: string, name: string): string => (position === 0 ? name : `${folder}/${name}`);
    if (!/[*?]|\[.+\]/.test(part)) found = found.map((folder) => extend(folder, part));
    else {
      const matcher = new Searcher(`^${part.replace(/\[!?\w(?:[\w.]|-)*\]|./gsu, wildcardSource)}$`, "v");
      const matches = (name: string): boolean => matcher.test(name) && (part.startsWith(".") || !name.startsWith("."));
      found = found.flatMap((folder) =>
        folderEntries(position === 0 ? "." : `${folder}/`)
          .filter(matches)
          .map((name) => extend(folder, name)),
      );
    }
  });
  return found.filter((path) => infoOf(path) !== null);
}

function wildcardSource(piece: string): string {
  if (!/^\[./.test(piece)) return piece === "*" ? `${ANY}*` : piece === "?" ? ANY : literal(piece);
  // A range that runs backwards matches nothing.
  const members = piece.replace(/^\[!?|\]$/g, "").replace(/(.)-(.)|./g, (single, low, high) => {
    if (low === undefined) return literal(single);
    return low <= high ? `${literal(low)}-${literal(high)}` : "";
  });
  return `[${piece[1] === "!" ? "^" : ""}${members}]`;
}

function sorted(texts: readonly string[]): RValue {
  return callBuiltin("sort", [CharacterVector.from(texts)]);
}

function sizes(files: readonly (string | null)[]): DoubleVector {
  return DoubleVector.from(files.map((path) => infoOf(path)?.size ?? null));
}

function modificationTimes(files: readonly (string | null)[]): RValue {
  return setClass(DoubleVector.from(files.map((path) => infoOf(path)?.modified ?? null)), "POSIXct", "POSIXt");
}

const here = arg.onlyTexts.or(CharacterVector.of("."), '"."');

const listFiles = define(
  "list.files",
  {
    path: here,
    pattern: arg.text.nullable,
    "all.files": arg.flag.or(false),
    "full.names": arg.flag.or(false),
    recursive: arg.flag.or(false),
    "ignore.case": arg.flag.or(false),
    "include.dirs": arg.flag.or(false),
    "no..": arg.flag.or(false),
  },
  (args) => {
    // People write "*.csv", and R lets the star pass.
    const pattern = compilePattern((args.pattern ?? "").replace(/^\*/, ""), "posix", args["ignore.case"] ? "i" : "");
    const dots = args["all.files"] && !args.recursive && !args["no.."] ? [".", ".."] : [];
    const folders = args.path.toStrings().filter((folder) => infoOf(folder)?.isFolder);
    return sorted(
      folders.flatMap((folder) =>
        [
          ...dots.map((name) => ({ name, path: name, isFolder: true })),
          ...entriesBelow(folder, args.recursive ? MAX_DEPTH : 1, args["all.files"]),
        ]
          .filter(({ name, isFolder }) => pattern.test(name) && (!isFolder || !args.recursive || args["include.dirs"]))
          .map(({ path }) => (args["full.names"] ? `${folder === "/" ? "" : folder}/${path}` : path)),
      ),
    );
  },
);

export const builtins: Definitions = [
  listFiles,
  alias("dir", listFiles),

  define("list.dirs", { path: here, "full.names": arg.flag.or(true), recursive: arg.flag.or(true) }, (args) => {
    const roots = args.path.toStrings().filter((folder) => infoOf(folder)?.isFolder);
    return sorted(
      roots.flatMap((root) => {
        const below = [...entriesBelow(root, args.recursive ? MAX_DEPTH : 1, true)].filter((entry) => entry.isFolder);
        const found = below.map(({ path }) => (args["full.names"] ? `${root}/${path}` : path));
        return args.recursive ? [args["full.names"] ? root : "", ...found] : found;
      }),
    );
  }),

  define("Sys.glob", { paths: arg.onlyTexts, dirmark: arg.flag.only(false) }, (args) =>
    CharacterVector.from(args.paths.toStrings().flatMap((pattern) => expandWildcards(pattern).sort())),
  ),

  define("file.exists", { "...": pathDots }, ({ "...": files }) =>
    LogicalVector.from(files.map((path) => infoOf(path) !== null)),
  ),
  define("dir.exists", { paths: arg.onlyTexts }, (args) =>
    LogicalVector.from(args.paths.toArray().map((path) => infoOf(path)?.isFolder ?? false)),
  ),
  define("file.size", { "...": pathDots }, ({ "...": files }) => sizes(files)),
  define("file.mtime", { "...": pathDots }, ({ "...": files }) => modificationTimes(files)),
  define("file.info", { "...": pathDots, extra_cols: arg.flag.only(false) }, ({ "...": files }) => {
    const areFolders = LogicalVector.from(files.map((path) => infoOf(path)?.isFolder ?? null));
    const columns = [sizes(files), areFolders, modificationTimes(files)];
    return makeDataFrame(columns, ["size", "isdir", "mtime"], CharacterVector.from(files));
  }),
];
