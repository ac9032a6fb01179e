import { BASE_ENVIRONMENT } from "../language/environment.ts";
import { Builtin } from "../language/functions.ts";
import { LibraryNeeded } from "../language/library-needed.ts";
import { RPromise } from "../language/promise.ts";
import { RCall, symbol } from "../language/syntax.ts";
import { pinned, type RValue } from "../vector/value.ts";
import type { Constant, Definitions } from "./define.ts";

/** Attached from the start, as in `Rscript` after `library(data.table)`. The last holds Bracket's own functions. */
const ALWAYS_ATTACHED = new Set([
  "base",
  "stats",
  "utils",
  "methods",
  "datasets",
  "graphics",
  "grDevices",
  "data.table",
  "bracket",
]);

const exportsByPackage = new Map<string, Map<string, RValue>>([...ALWAYS_ATTACHED].map((name) => [name, new Map()]));

/** Library files by their paths, as `import.meta.glob` gives them. */
export type LibraryFiles = Readonly<Record<string, { readonly builtins?: Definitions }>>;

const registeredFiles = new Set<string>();
let isWhole = false;

/** A file joins the library by exporting `builtins`. Its top folder names the package. */
export function registerFiles(files: LibraryFiles, extent: "core" | "whole"): void {
  for (const [path, { builtins }] of Object.entries(files)) {
    const folder = path.split("/")[1];
    if (builtins && !registeredFiles.has(path)) register(folder === "datatable" ? "data.table" : folder, builtins);
    registeredFiles.add(path);
  }
  isWhole ||= extent === "whole";
}

export function requireWholeLibrary(): void {
  if (!isWhole) throw new LibraryNeeded();
}

/** What a package exports: functions, and promises of its other values. */
export function packageExports(name: string): ReadonlyMap<string, RValue> | undefined {
  if (!isAlwaysAttached(name)) requireWholeLibrary();
  return exportsByPackage.get(name);
}

export function packageNames(): string[] {
  requireWholeLibrary();
  return [...exportsByPackage.keys()];
}

export function isAlwaysAttached(name: string): boolean {
  return ALWAYS_ATTACHED.has(name);
}

function register(packageName: string, definitions: Definitions): void {
  const exported = exportsByPackage.get(packageName) ?? new Map<string, RValue>();
  exportsByPackage.set(packageName, exported);
  const add = (name: string, value: RValue, everywhere: boolean): void => {
    if (exported.has(name) || (everywhere && symbol(name).definition)) throw new Error(`${name} is defined twice`);
    exported.set(name, pinned(value));
    if (everywhere) BASE_ENVIRONMENT.define(symbol(name), value);
  };
  const attached = isAlwaysAttached(packageName);
  for (const definition of definitions) {
    if (!(definition instanceof Builtin)) {
      add(definition.name, promiseOf(definition), attached);
      continue;
    }
    const { name, passing, run, parameters, generic, method } = definition;
    add(name, definition, attached || method);
    if (generic === true && parameters && attached) {
      add(`${name}.default`, new Builtin(`${name}.default`, passing, run, { parameters, method: true }), true);
    }
  }
}

function promiseOf({ name, create }: Constant): RPromise {
  return new RPromise(new RCall(new Builtin(name, "values", () => pinned(create())), []), BASE_ENVIRONMENT);
}
