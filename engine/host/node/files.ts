import * as fs from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import {
  type ByteSink,
  type ByteSource,
  bytesSource,
  type FileInfo,
  type FileSystem,
  fileError,
} from "../../io/files.ts";

/** Node reads and writes less than 2 GB a call. */
const MAX_BYTES_PER_CALL = 1 << 30;

const CAUSES = new Map([
  ["ENOENT", "there is no such file or folder"],
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["EISDIR", "it is a folder"],
  ["ENOTDIR", "a part of the path is not a folder"],
  ["EEXIST", "a file is in the way"],
  ["ENOSPC", "the disk is full"],
  ["EROFS", "the disk is read-only"],
]);

/** Runs `action` on the path with `~` expanded, and words the system's failure for the user. */
export function attempt<T>(verb: string, path: string, action: (expanded: string) => T): T {
  try {
    return action(expandHome(path));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw fileError(verb, path, CAUSES.get(code) ?? message);
  }
}

function expandHome(path: string): string {
  return path.replace(/^~(?=\/|$)/, () => homedir());
}

function info(path: string): FileInfo | null {
  try {
    const stats = fs.statSync(expandHome(path));
    return { isFolder: stats.isDirectory(), size: stats.size, modified: stats.mtimeMs / 1000 };
  } catch {
    return null;
  }
}

function open(path: string): ByteSource {
  return attempt("read", path, (expanded) => {
    const stats = fs.statSync(expanded);
    // A pipe has no size and cannot be read twice.
    if (!stats.isFile()) return bytesSource(fs.readFileSync(expanded));
    const descriptor = fs.openSync(expanded, "r");
    return {
      size: stats.size,
      read: (position, target) => {
        for (let filled = 0; filled < target.length; ) {
          const wanted = Math.min(target.length - filled, MAX_BYTES_PER_CALL);
          const count = attempt("read", path, () => fs.readSync(descriptor, target, filled, wanted, position + filled));
          if (count === 0) throw fileError("read", path, "it became shorter while it was being read");
          filled += count;
        }
      },
      close: () => fs.closeSync(descriptor),
    };
  });
}

function create(path: string, append: boolean): ByteSink {
  const descriptor = attempt("write", path, (expanded) => fs.openSync(expanded, append ? "a" : "w"));
  return {
    write: (bytes) => {
      for (let written = 0; written < bytes.length; ) {
        const wanted = Math.min(bytes.length - written, MAX_BYTES_PER_CALL);
        written += attempt("write", path, () => fs.writeSync(descriptor, bytes, written, wanted));
      }
    },
    close: () => fs.closeSync(descriptor),
  };
}

let madeTemporaryFolder: string | null = null;

function temporaryFolder(): string {
  if (madeTemporaryFolder !== null) return madeTemporaryFolder;
  const folder = attempt("make a folder in", tmpdir(), (parent) => fs.mkdtempSync(join(parent, "bracket-")));
  process.once("exit", () => fs.rmSync(folder, { recursive: true, force: true }));
  madeTemporaryFolder = folder;
  return folder;
}

/** The real disk, with relative paths starting at the process's working folder. */
export const diskFiles: FileSystem = {
  info,
  open,
  create,
  list: (folder) => attempt("list", folder, (expanded) => fs.readdirSync(expanded)),
  remove: (path) => attempt("remove", path, (expanded) => fs.rmSync(expanded, { recursive: true })),
  rename: (from, to) => attempt("rename", from, (expanded) => fs.renameSync(expanded, expandHome(to))),
  makeFolder: (path) => {
    attempt("make the folder", path, (expanded) => fs.mkdirSync(expanded, { recursive: true }));
  },
  absolutePath: (path) => (info(path) ? fs.realpathSync(expandHome(path)) : resolve(expandHome(path))),
  temporaryFolder,
};
