// Builds unless dist/ is newer than every source. npm runs `prepare` twice for a git URL, and on each install and pack.
import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

const SOURCES = [
  "app",
  "engine",
  "public",
  "index.html",
  "LICENSE",
  "package-lock.json",
  "package.json",
  "tsconfig.json",
  "vite.config.ts",
];
const OUTPUTS = ["dist/site/index.html.gz", "dist/node/bracket.js", "dist/portable/api.js"];

/** A folder's own time tells of a file that has been removed from it. */
function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  const inside = stats?.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside);
}

if (Math.min(...OUTPUTS.map(lastChange)) <= Math.max(...SOURCES.map(lastChange))) {
  // Standard output is left to npm, as `npm pack` names its file there.
  execSync("npm run build", { stdio: ["ignore", process.stderr, "inherit"] });
}
