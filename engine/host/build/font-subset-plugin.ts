import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import subsetFont from "subset-font";
import type { Plugin } from "vite";

const SUFFIX = "?subset";
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, k) => 32 + k));
const CHARACTERS = `${ASCII}\u00a0·…‘’“”×–—−↑↓`;

/** `import subset from "x.woff2?subset"` gives a font cut down to the characters and weights of the page's own text. */
export function fontSubsets(): Plugin {
  return {
    name: "font-subsets",
    enforce: "pre",
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const path = id.slice(0, -SUFFIX.length);
      const options = { variationAxes: { wght: { min: 400, max: 650 } }, keepFeatures: ["kern", "tnum"] };
      const source = await subsetFont(await readFile(path), CHARACTERS, options);
      const url =
        this.environment.mode === "build"
          ? `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: "asset", name: `subset-${basename(path)}`, source })}`
          : JSON.stringify(`/@fs${path}`);
      const unicodeRange = [...CHARACTERS].map((each) => `U+${each.charCodeAt(0).toString(16)}`).join();
      return `export default { url: ${url}, unicodeRange: "${unicodeRange}" };`;
    },
  };
}
