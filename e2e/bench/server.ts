import { readdirSync } from "node:fs";
import sirv from "sirv";
import { build } from "vite";
import { createAppServer } from "../../engine/host/node/serve.ts";
import { TestServer } from "../static-host.ts";

const SITE = "dist/site";
export const BENCH_PATH = "/bench/";

/** The built site as the command serves it, and the benchmark's page, built into `folder`, beside it. */
export async function benchServer(folder: string): Promise<TestServer> {
  await build({
    configFile: false,
    root: "e2e/bench/page",
    base: BENCH_PATH,
    logLevel: "error",
    build: { outDir: `${folder}${BENCH_PATH}`, emptyOutDir: true, target: "es2023" },
  });
  const engineWorker = readdirSync(`${SITE}/assets`).find((name) => /^engine-worker-.*\.js$/.test(name));
  const site = createAppServer(SITE, []);
  const serveBench = sirv(folder);
  return new TestServer((request, response) => {
    if (!request.url?.startsWith(BENCH_PATH)) return void site.emit("request", request, response);
    // Isolated for threads, but without the site's content policy, which forbids what the peers do.
    response
      .setHeader("Cross-Origin-Opener-Policy", "same-origin")
      .setHeader("Cross-Origin-Embedder-Policy", "require-corp");
    if (request.url === `${BENCH_PATH}engine-worker`) response.end(`/assets/${engineWorker}`);
    else serveBench(request, response);
  });
}
