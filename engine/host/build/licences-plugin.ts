import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/**
 * Writes `licences.txt`, with the terms of Bracket and of each package in the build. Vite's own list leaves out what
 * only a worker imports, so a worker's build takes `gather` and the main one takes both.
 */
export function licences(): { gather(): Plugin; write(): Plugin } {
  const folders = new Set<string>();
  return {
    gather: () => ({
      name: "gather-licences",
      apply: "build",
      buildEnd() {
        for (const id of this.getModuleIds()) {
          const folder = PACKAGE_FOLDER.exec(id.replaceAll("\\", "/"))?.[0];
          if (folder) folders.add(folder);
        }
      },
    }),
    write: () => ({
      name: "write-licences",
      apply: "build",
      generateBundle() {
        const notices = [noticeOf(this.environment.config.root), ...[...folders].map(noticeOf).sort()];
        this.emitFile({ type: "asset", fileName: "licences.txt", source: notices.join("\n\n") });
      },
    }),
  };
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map(read);
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence`);
  return `${[`===== ${name} ${version}${license ? ` (${license})` : ""} =====`, ...texts].join("\n\n")}\n`;
}
