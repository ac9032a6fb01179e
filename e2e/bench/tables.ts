import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";

/** Has the built command write these tables under `parent`, unless they are there. Gives their paths. */
export async function writeTables(parent: string, tables: readonly string[], rows: number): Promise<string[]> {
  const folder = join(parent, String(rows));
  mkdirSync(folder, { recursive: true });
  const paths = tables.map((table) => join(folder, `${table}.csv`));
  if (paths.every((path) => existsSync(path))) return paths;
  const wanted = tables.map((table) => JSON.stringify(table)).join(", ");
  const script = join(folder, "tables.R");
  writeFileSync(script, `rows <- ${rows}\nwanted <- c(${wanted})\n${readFileSync("e2e/bench/tables.R", "utf8")}`);
  await promisify(execFile)(process.execPath, [resolve("dist/node/bracket.js"), "run", script], { cwd: folder });
  return paths;
}
