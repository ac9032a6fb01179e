import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { deflateSync } from "node:zlib";
import { test as base, expect, type Locator, type Page, type Worker } from "@playwright/test";

export const COMMAND = "dist/node/bracket.js";
export const BIRDSTRIKES = "node_modules/vega-datasets/data/birdstrikes.csv";

/** The notebook as a user meets it: by roles and names alone. */
export class NotebookPage {
  constructor(readonly page: Page) {}

  /** Counting from 1. */
  cell(number: number): Locator {
    return this.page.getByRole("region", { name: `Cell ${number}`, exact: true });
  }

  get editors(): Locator {
    return this.page.getByRole("textbox", { name: "Code" });
  }

  /** Starts code in the last cell, and gives that cell. */
  async start(code: string): Promise<Locator> {
    await rewrite(this.editors.last(), code);
    const cell = this.cell(await this.editors.count());
    await this.page.keyboard.press("Shift+Enter");
    return cell;
  }

  async run(code: string): Promise<Locator> {
    const cell = await this.start(code);
    await expect(cell).toHaveAttribute("aria-busy", "false");
    return cell;
  }

  async engineWorker(): Promise<Worker> {
    await expect(this.page.getByText(/^Ready/)).toBeVisible();
    const find = (): Worker | undefined => this.page.workers().findLast((each) => each.url().includes("engine-worker"));
    await expect.poll(find).toBeDefined();
    return find() as Worker;
  }

  /** Outputs show before their cell ends, and one that a reload cuts short counts as hung. */
  async expectIdle(): Promise<void> {
    await expect(this.page.locator(".cell[aria-busy=true]")).toHaveCount(0);
  }

  async expectSaved(): Promise<void> {
    await this.expectIdle();
    await expect(this.page.getByText("Saved", { exact: true })).toBeVisible();
  }

  /** Drags files in from the desktop, as far as the browser can tell, and drops them on the first editor. */
  async drop(...paths: string[]): Promise<void> {
    const { x, y } = (await this.editors.first().boundingBox()) ?? { x: 0, y: 0 };
    const devTools = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files: paths.map((path) => resolve(path)), dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"] as const) {
      await devTools.send("Input.dispatchDragEvent", { type, x: x + 20, y: y + 10, data });
    }
  }
}

/**
 * Replaces an editor's text. Playwright's `fill` selects it behind the editor's back, and an update that comes just
 * then takes the selection away, so that the old text stays.
 */
export async function rewrite(editor: Locator, text: string): Promise<void> {
  await editor.press("ControlOrMeta+a");
  const { keyboard } = editor.page();
  await (text === "" ? keyboard.press("Delete") : keyboard.insertText(text));
}

/** The cells in view of a row of a grid, counting from 1 as its label does. */
export function rowCells(within: Locator, row: number): Locator {
  return within.locator(`[role=row][aria-rowindex="${row + 1}"]`).getByRole("gridcell");
}

/** The end of a share link that unpacks to this. */
export function fragmentOf(content: string | Buffer): string {
  return `#notebook=1.${deflateSync(content).toString("base64url")}`;
}

/** Writes a file for the running test, and gives its path. */
export function fileOf(name: string, content: string | Uint8Array): string {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

/**
 * The page's timers of two seconds and more end its patience with the storage, the engine or the service worker, or take
 * a message away. A slow machine must see what a fast one does, so in a test they outlast any wait.
 */
export function putOffDeadlines(): void {
  for (const name of ["setTimeout", "setInterval"] as const) {
    const start = window[name].bind(window);
    const putOff = (action: TimerHandler, delay = 0, ...args: unknown[]): number =>
      start(action, delay < 2000 ? delay : 1e6, ...args);
    Object.assign(window, { [name]: putOff });
  }
}

interface Fixtures {
  /** Starts the built command with these files, and gives the address that it prints. */
  serve(...files: string[]): Promise<string>;
  notebook: NotebookPage;
}

export const test = base.extend<Fixtures>({
  context: async ({ context }, use) => {
    await context.addInitScript(putOffDeadlines);
    await use(context);
  },

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  serve: async ({}, use) => {
    const servers: ChildProcess[] = [];
    await use(async (...files) => {
      const server = spawn(process.execPath, [COMMAND, "--port", "0", ...files], {
        stdio: ["ignore", "pipe", "inherit"],
      });
      servers.push(server);
      return String(await once(server.stdout, "data")).trim();
    });
    for (const server of servers) server.kill();
  },

  /** An empty notebook. An uncaught exception or a breach of the content policy fails the test. */
  notebook: async ({ page, serve }, use) => {
    const problems: string[] = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on(
      "console",
      (message) => message.text().includes("Content Security Policy") && problems.push(message.text()),
    );
    await page.goto(await serve());
    await use(new NotebookPage(page));
    expect(problems).toEqual([]);
  },
});
