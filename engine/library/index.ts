import { explainAbsentFunctionsBy } from "../language/unknown-name.ts";
import { explainAbsent } from "./absent.ts";
import type { Definitions } from "./define.ts";
import { register } from "./packages.ts";

// A file joins the library by exporting `builtins`. Its top folder names the package.
const modules = import.meta.glob<{ builtins?: Definitions }>(["./*/**/*.ts", "!**/*.test.ts"], { eager: true });

let loaded = false;

export function loadLibrary(): void {
  if (loaded) return;
  loaded = true;
  for (const [path, { builtins }] of Object.entries(modules)) {
    const folder = path.split("/")[1];
    if (builtins) register(folder === "datatable" ? "data.table" : folder, builtins);
  }
  explainAbsentFunctionsBy(explainAbsent);
}
