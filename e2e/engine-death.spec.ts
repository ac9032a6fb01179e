import { expect, type Locator } from "@playwright/test";
import { BIRDSTRIKES, type NotebookPage, rewrite, test } from "./notebook-page.ts";

const UPDATE = 'birdstrikes[, { cat("in\\n"); repeat birdstrikes[, one := 2L] }]';
const CHECK = 'cat(birdstrikes[, sum(one)], readLines("note.txt"))';

// A dropped file, an update, and a written file whose cell is gone, so that no rerun can write it again.
test.beforeEach(async ({ notebook, page }) => {
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...args: ConstructorParameters<typeof Worker>) {
        super(...args);
        addEventListener("end-workers", () => this.terminate());
      }
    };
  });
  await page.reload();
  await notebook.drop(BIRDSTRIKES);
  await expect(notebook.cell(1).getByRole("grid")).toBeVisible();
  await notebook.run('writeLines("kept", "note.txt")');
  await rewrite(notebook.cell(2).getByRole("textbox"), "birdstrikes[, one := 1L]");
  await page.keyboard.press("Shift+Enter");
  await expect(notebook.cell(2)).toContainText("added one");
  await notebook.expectSaved();
});

/** Ends the worker from outside, as a browser may, so that it has no chance to say anything. */
async function endInQuery(notebook: NotebookPage): Promise<Locator> {
  const cell = await notebook.start(UPDATE);
  await expect(cell.locator("pre")).toHaveText("in");
  await notebook.page.keyboard.type("# half a thought");
  await notebook.page.evaluate(() => dispatchEvent(new Event("end-workers")));
  await expect(notebook.page.getByRole("alert")).toContainText("The engine has failed: the browser has ended it");
  return cell;
}

async function expectAllBack(notebook: NotebookPage): Promise<void> {
  await expect((await notebook.run(CHECK)).locator("pre")).toHaveText("10000 kept");
  await expect(notebook.cell(1)).not.toContainText("From before the restart");
}

test("an engine that is ended in a query is noticed, and a restart brings everything back", async ({
  notebook,
  page,
}) => {
  const cell = await endInQuery(notebook);
  await expect(cell).toHaveAttribute("aria-busy", "false");
  await page.getByRole("button", { name: "Restart and rerun" }).click();
  await expect(notebook.editors).toHaveText([/fread/, /one := 1L/, UPDATE, "# half a thought"]);
  await expectAllBack(notebook);
});

test("so does a reload", async ({ notebook, page }) => {
  await endInQuery(notebook);
  await page.reload();
  await expect(notebook.editors).toHaveText([/fread/, /one := 1L/, UPDATE, "# half a thought"]);
  await expectAllBack(notebook);
});

test("an engine that fails says why, and running a cell starts another", async ({ notebook, page }) => {
  const worker = await notebook.engineWorker();
  await worker.evaluate(() => {
    self.onmessage = ({ data }) => data.method === "run" && reportError(new Error("simulated failure"));
  });
  await notebook.start("birdstrikes[, one := 2L]");
  await expect(page.getByRole("alert")).toContainText(/The engine has failed.*simulated failure/);
  await expect(notebook.cell(1)).toContainText("From before the restart");
  await expect((await notebook.run("cat(1 + 1)")).locator("pre")).toHaveText("2");
  await page.getByRole("button", { name: "Rerun finished cells" }).click();
  await expectAllBack(notebook);
});
