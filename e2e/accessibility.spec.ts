import { expect, type Page } from "@playwright/test";
import { axeOn, seriousViolations } from "./axe.ts";
import { fileOf, rewrite, test } from "./notebook-page.ts";

const NOTEBOOK = `# %% [markdown]
# # Flights
# Some *text*, \`code\` and a [link](#flights).
# %%
flights <- data.table(carrier = c("AA", "UA", NA), delay = c(5, 70, 12), key = "carrier")
cat(strrep("wide ", 60)); message("told"); warning("careful")
flights[, late := delay > 60]
# %%
hist(flights$delay)
# %%
flights[delay > 0, mean(dlay), by = carrier]
`;

/** Checks a part of the page in the light theme and, as only the colours differ, their contrast in the dark one. */
async function expectAccessible(page: Page, part = "html"): Promise<void> {
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const axe = await axeOn(page, part);
    const found = await seriousViolations(colorScheme === "dark" ? axe.withRules("color-contrast") : axe);
    expect.soft(found, `${part}, ${colorScheme}`).toEqual([]);
  }
}

test("axe finds nothing serious in the main states, and they fit a phone", async ({ notebook, page }) => {
  await test.step("the first screen", async () => {
    await expect(page.getByRole("status").first()).toContainText("Ready");
    await expectAccessible(page);
  });

  await test.step("a notebook with every kind of output", async () => {
    await notebook.drop(fileOf("flights.R", NOTEBOOK));
    await expect(notebook.cell(4).getByRole("alert")).toBeVisible();
    await expect(page.getByRole("heading", { name: "Flights" })).toBeVisible();
    await rewrite(notebook.editors.last(), "flights[delay > 0, mean(delay), by = carrier]");
    await expectAccessible(page);
  });

  for (const button of await page.getByRole("navigation", { name: "Panels" }).locator("[aria-expanded]").all()) {
    await test.step(`the panel ${await button.textContent()}`, async () => {
      await button.click();
      await expect(page.locator(".panel-body")).not.toBeEmpty();
      await expectAccessible(page, ".sidebar");
    });
  }

  await test.step("the palette and a menu", async () => {
    await page.keyboard.press("Control+k");
    await expectAccessible(page, ".palette");
    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "File", exact: true }).click();
    await expect(page.getByRole("menu")).toBeVisible();
    await expectAccessible(page, ".toolbar, .positioner");
    await page.keyboard.press("Escape");
  });

  await test.step("at the width of a phone, after a restart", async () => {
    await page.setViewportSize({ width: 390, height: 800 });
    await expect(page.getByRole("complementary")).toBeInViewport({ ratio: 1 });
    await page.getByRole("button", { name: "Close the panel" }).click();
    await notebook.cell(1).pressSequentially("00");
    await expect(page.getByText("The engine was restarted")).toBeVisible();
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth - innerWidth))
      .toBeLessThanOrEqual(0);
    await expectAccessible(page);
  });
});
