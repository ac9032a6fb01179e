import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { expectNoViolation } from "./axe.ts";
import { test } from "./notebook-page.ts";

test("a chart has a name and tooltips, follows the theme and the width, and is saved whole", async ({ notebook }) => {
  const { page } = notebook;
  const cell = await notebook.run(`barplot(c("<i>one</i>" = 3, two = 7), main = "<script>Sales</script>", col = 1:2)
legend("topleft", c("low", "high"), fill = 1:2)`);
  const chart = cell.getByRole("img", { name: "Bar chart: <script>Sales</script>" });
  await expect(chart).toContainText("<i>one</i>");
  const bars = chart.locator("[data-mark=rect] rect");
  await bars.last().hover();
  await expect(chart.locator("[data-mark=tip]")).toHaveText(/two.*7/);
  await page.mouse.move(0, 0);
  await expectNoViolation(page, "figure.chart");

  const save = async (format: string): Promise<Buffer> => {
    const saved = page.waitForEvent("download");
    await cell.getByRole("button", { name: `Save chart as ${format}` }).click();
    return readFileSync(await (await saved).path());
  };
  const svg = String(await save("SVG"));
  expect(svg).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg".*&lt;script&gt;Sales.*>high</s);
  const red = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
      canvas?.drawImage(image, 0, 0);
      return [...(canvas?.getImageData(image.width * 0.75, image.height / 2, 1, 1).data ?? [])];
    },
    [...(await save("PNG"))],
  );
  expect(red).toEqual([0xdf, 0x53, 0x6b, 0xff]);

  await expect(bars.first()).toHaveAttribute("fill", "#000000");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(bars.first()).toHaveAttribute("fill", "#e2e5ec");
  await page.setViewportSize({ width: 390, height: 800 });
  await expect.poll(async () => Number(await chart.getAttribute("width"))).toBeLessThan(390);
});

test("a table's button writes a chart's code, and many points are binned", async ({ notebook }) => {
  const { page } = notebook;
  const table = await notebook.run(
    'set.seed(1); (DT <- data.table(x = rnorm(1e5), `y "1"` = rnorm(1e5), g = c("a", "b")))',
  );
  await table.getByRole("button", { name: "Chart", exact: true }).click();
  const picker = page.getByRole("dialog", { name: "Suggested charts" });
  await expect(picker.getByRole("button").first()).toHaveAccessibleName("Distribution of x");
  await picker.getByRole("combobox", { name: "Show" }).selectOption('y "1"');
  await picker.getByRole("combobox", { name: "By" }).selectOption("x");
  await picker.getByRole("button", { name: 'y "1" against x' }).click();
  await expect(notebook.editors.nth(1)).toHaveText('with(DT, plot(x, `y "1"`))');
  await expect(notebook.cell(2).getByRole("img", { name: /^Scatter plot/ })).toBeVisible();
  await expect(notebook.cell(2)).toContainText("100,000 points binned");
  await expect(notebook.cell(2).locator("[data-mark=dot] path").first()).toBeInViewport();

  const groups = await notebook.run("DT[, hist(x, main = g), by = g]");
  await expect(groups.getByRole("img", { name: /^Histogram: [ab]$/ })).toHaveCount(2);
  await expect((await notebook.run("abline(v = 0)")).getByRole("alert")).toContainText("same cell");
});
