import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

// `vite build` makes the static site; `vite build --ssr` makes what Node runs.
export default defineConfig(({ isSsrBuild }) => ({
  plugins: isSsrBuild ? [] : [react()],
  base: "./",
  ssr: { noExternal: true },
  worker: { format: "es" },
  build: isSsrBuild
    ? {
        outDir: "dist/node",
        target: "node20",
        copyPublicDir: false,
        rolldownOptions: {
          input: { bracket: "engine/host/node/bracket.ts", "pool-thread": "engine/host/node/pool-thread.ts" },
          // In one folder, so that any chunk finds the pool's thread beside itself.
          output: { chunkFileNames: "[name]-[hash].js" },
        },
      }
    : { outDir: "dist/site", target: "es2023" },
  test: { include: ["{app,engine}/**/*.test.{ts,tsx}"] },
}));
