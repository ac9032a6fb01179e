import react from "@vitejs/plugin-react";
import type { UserConfig } from "vite";
import { defineConfig } from "vitest/config";
import { fontSubsets } from "./engine/host/build/font-subset-plugin.ts";
import { laterNames } from "./engine/host/build/later-names-plugin.ts";
import { licences } from "./engine/host/build/licences-plugin.ts";
import { hostedSite } from "./engine/host/build/site-plugin.ts";

// The kernels run twice as fast when the JIT knows that their constants and blocks are constant. So the bundler
// may not turn `const` into `var`, and it writes numbers out where they would be imported from another chunk.
const KEEP_CONSTANTS = {
  optimization: { inlineConst: { mode: "all", pass: 2 } },
  output: { topLevelVar: false },
} as const;

const NODE_ENTRIES = ["bracket", "engine-thread", "pool-thread", "download-thread", "api", "bracket-api-thread"];

const notices = licences();

const SITE: UserConfig = {
  plugins: [react(), fontSubsets(), laterNames(), notices.gather(), notices.write(), hostedSite()],
  base: "./",
  worker: { format: "es", plugins: () => [laterNames(), notices.gather()], rolldownOptions: KEEP_CONSTANTS },
  // The content security policy allows no font or script from a `data:` address.
  build: { outDir: "dist/site", target: "es2023", assetsInlineLimit: 0, chunkSizeWarningLimit: 800 },
};

/** The command, and the library for Node. */
const NODE: UserConfig = {
  plugins: [notices.gather(), notices.write()],
  build: {
    outDir: "dist/node",
    target: "node20",
    copyPublicDir: false,
    rolldownOptions: {
      ...KEEP_CONSTANTS,
      input: NODE_ENTRIES.map((name) => `engine/host/node/${name}.ts`),
      // In one folder, so that any chunk finds the pool's thread beside itself.
      output: { ...KEEP_CONSTANTS.output, chunkFileNames: "[name]-[hash].js" },
    },
  },
};

/** The library for browsers and bundlers. */
const PORTABLE: UserConfig = {
  plugins: [notices.gather(), notices.write()],
  build: {
    outDir: "dist/portable",
    target: "es2023",
    copyPublicDir: false,
    minify: false,
    lib: { entry: "engine/host/api/portable.ts", formats: ["es"], fileName: "api" },
    rolldownOptions: KEEP_CONSTANTS,
  },
};

export default defineConfig(({ isSsrBuild, mode }) => ({
  ...(isSsrBuild ? NODE : mode === "portable" ? PORTABLE : SITE),
  ssr: { noExternal: true },
  // Loading the library takes seconds, so the test files of one process share it.
  test: {
    include: ["{app,engine}/**/*.test.{ts,tsx}"],
    isolate: false,
    setupFiles: ["engine/library/index.ts", ".ci/prepare-tests.ts"],
    testTimeout: 60_000,
    execArgv: ["--stack-size=7000"],
  },
}));
