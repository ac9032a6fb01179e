import { expect, type Locator, type Page } from "@playwright/test";
import { rewrite } from "./notebook-page.ts";

/** The explorer as a user meets it: by roles and names alone. */
export class ExplorerPage {
  readonly pane: Locator;

  constructor(readonly page: Page) {
    this.pane = page.getByRole("dialog", { name: "Explorer" });
  }

  static async open(cell: Locator): Promise<ExplorerPage> {
    await cell.getByRole("button", { name: "Explore" }).click();
    const explorer = new ExplorerPage(cell.page());
    await expect(explorer.query).toBeVisible();
    return explorer;
  }

  get query(): Locator {
    return this.pane.getByRole("region", { name: "Query" });
  }

  get form(): Locator {
    return this.pane.getByRole("form");
  }

  button(name: string | RegExp): Locator {
    return this.pane.getByRole("button", { name, exact: true });
  }

  header(name: string): Locator {
    return this.pane.getByRole("columnheader").filter({ has: this.page.getByTitle(name, { exact: true }) });
  }

  /** Both count from 1. */
  cell(row: number, column: number): Locator {
    return this.pane.locator(`[aria-rowindex="${row + 1}"] [aria-colindex="${column + 1}"]`);
  }

  async sortBy(name: string, modifiers: "Shift"[] = []): Promise<void> {
    await this.header(name).getByTitle(name, { exact: true }).click({ modifiers });
  }

  /** Opens the menu of a button, or the context menu of anything else. */
  async choose(from: Locator | string, item: string): Promise<void> {
    await (typeof from === "string" ? this.button(from).click() : from.click({ button: "right" }));
    await this.page.getByRole("menuitem", { name: item, exact: true }).click();
  }

  /** Sets the open form's fields, in order. */
  async fill(fields: Readonly<Record<string, string>>): Promise<void> {
    for (const [label, value] of Object.entries(fields)) {
      const field = this.form.getByLabel(label, { exact: true });
      const tag = await field.evaluate(({ tagName }) => tagName);
      if (tag === "SELECT") await field.selectOption({ label: value });
      else if (tag === "DIV") await rewrite(field, value);
      else await field.fill(value);
    }
  }

  async apply(fields: Readonly<Record<string, string>> = {}): Promise<void> {
    await this.fill(fields);
    await this.button("Apply").click();
    await expect(this.form).toBeHidden();
  }

  async edit(row: number, column: number, text: string): Promise<void> {
    await this.cell(row, column).dblclick();
    await this.page.getByRole("textbox", { name: "New value" }).fill(text);
    await this.page.keyboard.press("Enter");
  }

  /** Each row is its cells with a space between them. */
  async expectView(code: string | RegExp, rows: readonly string[]): Promise<void> {
    await expect(this.query).toHaveText(code);
    const shown = (): Promise<string[]> =>
      this.pane
        .locator("[role=row]:has([role=gridcell])")
        .evaluateAll((all) =>
          all.map((row) =>
            [...row.querySelectorAll("[role=gridcell]")].map((cell) => cell.textContent?.trim()).join(" "),
          ),
        );
    await expect.poll(shown).toEqual(rows);
  }

  async removeSteps(): Promise<void> {
    const remove = this.button(/^Remove step/);
    for (let count = await remove.count(); count > 0; count--) await remove.last().click();
  }
}
