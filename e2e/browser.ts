import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

/** The headless shell starts no windows of its own, and so takes far less time. */
const COMMANDS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const APPLICATIONS = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];
const DOWNLOAD_MILLISECONDS = 180_000;

/** An installed Chromium or Chrome if there is one, and otherwise Playwright's own. */
export function launchOptions(): LaunchOptions {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return { executablePath: [...onPath, ...APPLICATIONS].find(existsSync), args: ["--disable-quic", "--disable-gpu"] };
}

async function launchFailure(): Promise<unknown> {
  try {
    await (await chromium.launch(launchOptions())).close();
    return null;
  } catch (error) {
    return error;
  }
}

function downloadFromPlaywright(): void {
  spawnSync("npx playwright install chromium", { shell: true, stdio: "inherit", timeout: DOWNLOAD_MILLISECONDS });
}

function installFromDebian(): void {
  const apt = `${process.getuid?.() === 0 ? "" : "sudo -n "}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  spawnSync(`${apt} update; ${apt} install -y --no-install-recommends chromium`, { shell: true, stdio: "inherit" });
}

/** Playwright's global set-up: makes sure that a browser starts. */
export default async function ensureBrowser(): Promise<void> {
  let cause = await launchFailure();
  for (const install of [downloadFromPlaywright, installFromDebian]) {
    if (!cause) return;
    install();
    cause = await launchFailure();
  }
  if (cause) throw new Error("No browser starts, and none could be installed. Put Chromium on the PATH.", { cause });
}
