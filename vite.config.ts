import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";
import { fontSubsets } from "./engine/host/build/font-subset-plugin.ts";
import { laterNames } from "./engine/host/build/later-names-plugin.ts";
import { hostedSite } from "./engine/host/build/site-plugin.ts";

// The kernels run twice as fast when the JIT knows that their constants and blocks are constant. So the bundler
// may not turn `const` into `var`, and it writes numbers out where they would be imported from another chunk.
const KEEP_CONSTANTS = {
  optimization: { inlineConst: { mode: "all", pass: 2 } },
  output: { topLevelVar: false },
} as const;

// `vite build` makes the static site; `vite build --ssr` makes what Node runs.
export default defineConfig(({ isSsrBuild }) => ({
  plugins: isSsrBuild ? [] : [react(), fontSubsets(), laterNames(), hostedSite()],
  base: "./",
  ssr: { noExternal: true },
  worker: { format: "es", plugins: () => [laterNames()], rolldownOptions: KEEP_CONSTANTS },
  build: isSsrBuild
    ? {
        outDir: "dist/node",
        target: "node20",
        copyPublicDir: false,
        rolldownOptions: {
          ...KEEP_CONSTANTS,
          input: ["bracket", "engine-thread", "pool-thread", "download-thread"].map(
            (name) => `engine/host/node/${name}.ts`,
          ),
          // In one folder, so that any chunk finds the pool's thread beside itself.
          output: { ...KEEP_CONSTANTS.output, chunkFileNames: "[name]-[hash].js" },
        },
      }
    : // The content security policy allows no font or script from a `data:` address.
      { outDir: "dist/site", target: "es2023", assetsInlineLimit: 0, chunkSizeWarningLimit: 800 },
  // Loading the library takes seconds, so the test files of one process share it.
  test: {
    include: ["{app,engine}/**/*.test.{ts,tsx}"],
    isolate: false,
    setupFiles: ["engine/library/index.ts"],
    testTimeout: 60_000,
    execArgv: ["--stack-size=7000"],
  },
}));
