// Installs the npm packages if any is missing or out of date. It runs before them, so it uses Node alone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const { dependencies, devDependencies } = readJson("package.json");
const { packages } = readJson("package-lock.json");

function isInstalled(name) {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === packages[`node_modules/${name}`]?.version;
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  // No package needs its scripts, and ours would come back here. The flags also undo those of an outer npm command.
  const flags = "--ignore-scripts --include=dev --no-global --no-dry-run --no-audit --no-fund";
  execSync(`npm install ${flags}`, { stdio: ["ignore", process.stderr, "inherit"] });
}
