// In `npm install --global GIT_URL`, npm passes --global on to the install that prepares its temporary clone. That one
// links the clone in place of the package's folder, so the package would be unpacked there and removed with it.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const here = realpathSync(".");

if (process.env.npm_config_global === "true" && /_cacache.tmp.git-clone[^/\\]*$/.test(here)) {
  const folder = join(execSync("npm root --global", { encoding: "utf8" }).trim(), "bracket-notebook");
  if (existsSync(folder) && realpathSync(folder) === here) {
    unlinkSync(folder);
    mkdirSync(folder);
  }
}
