import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/browser.ts";

// The tests drive the production build, which `npm test` brings up to date first.
export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/browser.ts",
  forbidOnly: true,
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 60_000 },
  reporter: "list",
  use: { launchOptions: launchOptions(), locale: "en-US", viewport: { width: 1280, height: 900 } },
});
