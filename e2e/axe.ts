import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** What is fading in, or is dimmed until the engine answers, has too little contrast for that moment. */
const AT_REST = `*, ::before, ::after { animation: none !important; transition: none !important }
  [aria-busy=true], [aria-busy=true] > .outputs, [aria-busy=true] .explorer-view { opacity: 1 !important }`;

/** Axe on parts of the page, once they are there. */
export async function axeOn(page: Page, parts: string): Promise<AxeBuilder> {
  for (const part of parts.split(", ")) await expect(page.locator(part).first()).toBeAttached();
  await page.addStyleTag({ content: AT_REST });
  return new AxeBuilder({ page }).include(parts).setLegacyMode();
}

/** Each as its rule and the element that breaks it. */
export async function seriousViolations(axe: AxeBuilder): Promise<string[]> {
  const { violations } = await axe.analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  return serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

export async function expectNoSeriousViolation(page: Page, parts: string): Promise<void> {
  expect(await seriousViolations(await axeOn(page, parts))).toEqual([]);
}

export async function expectNoViolation(page: Page, parts: string): Promise<void> {
  expect((await (await axeOn(page, parts)).analyze()).violations).toEqual([]);
}
