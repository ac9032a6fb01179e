import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import ensureBrowser, { launchOptions } from "../browser.ts";
import { printAgainstNative } from "./native.ts";
import { PEERS, printRace, race } from "./race.ts";
import { printEndurance, printScale } from "./scale.ts";
import { benchServer } from "./server.ts";
import type { Setting } from "./setting.ts";
import { printStartUp } from "./start-up.ts";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rows: { type: "string", default: "1e7" },
    attempts: { type: "string", default: "3" },
    peer: { type: "string", multiple: true, default: [...PEERS] },
    keep: { type: "string" },
  },
});

const peers = PEERS.filter((peer) => options.peer.includes(peer));
const PARTS = new Map<string, (setting: Setting) => Promise<void>>([
  [
    "race",
    async (setting) => {
      const comparisons = await race(setting, peers);
      printRace(comparisons);
      if (comparisons.some(({ agrees }) => !agrees)) process.exitCode = 1;
    },
  ],
  [
    "native",
    async (setting) => {
      if (!printAgainstNative(setting)) process.exitCode = 1;
    },
  ],
  ["start", printStartUp],
  ["scale", printScale],
  ["endurance", printEndurance],
]);

const parts = positionals.length > 0 ? positionals : ["race", "start"];
const [rows, attempts] = [Number(options.rows), Number(options.attempts)];
if (!parts.every((part) => PARTS.has(part)) || peers.length < options.peer.length || !(rows >= 1000 && attempts >= 1)) {
  console.error(
    `Usage: npm run bench -- [${[...PARTS.keys()].join("] [")}] [--rows N] [--attempts N] [--peer ${PEERS.join("|")}] [--keep FOLDER]`,
  );
  process.exit(2);
}

await ensureBrowser();
const scratch = mkdtempSync(join(tmpdir(), "bracket-bench-"));
const folder = options.keep ?? scratch;
mkdirSync(folder, { recursive: true });
const server = await benchServer(scratch);
const browser = await chromium.launch(launchOptions());
try {
  console.log(
    `${rows.toLocaleString("en")} rows, Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}\n`,
  );
  const setting = { browser, origin: await server.start(), folder, rows, attempts };
  for (const part of parts) await PARTS.get(part)?.(setting);
} finally {
  await browser.close();
  server.stop();
  rmSync(scratch, { recursive: true });
}
