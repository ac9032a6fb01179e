// Node 20 does not run TypeScript, so Vite does.
import { runnerImport } from "vite";

await runnerImport("./e2e/bench/command.ts", { logLevel: "error" });
