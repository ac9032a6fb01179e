import { fileURLToPath } from "node:url";
import { type Plugin, runnerImport } from "vite";

const ID = "virtual:later-names";

/** Lets the page's engine know the names of the functions that it has not loaded yet. */
export function laterNames(): Plugin {
  return {
    name: "later-names",
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    async load(id) {
      if (id !== `\0${ID}`) return null;
      const path = fileURLToPath(new URL("later-names.ts", import.meta.url));
      const { module } = await runnerImport<{ names: string[] }>(path);
      return `export default ${JSON.stringify(module.names)};`;
    },
  };
}
