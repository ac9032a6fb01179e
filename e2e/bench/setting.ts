import type { Browser, Page } from "@playwright/test";

/** What every part of the benchmark works with. */
export interface Setting {
  readonly browser: Browser;
  readonly origin: string;
  /** For the tables. */
  readonly folder: string;
  readonly rows: number;
  /** The best of this many counts. */
  readonly attempts: number;
}

/** Runs `action` in a tab with nothing cached or stored. Closing it gives its memory back. */
export async function inFreshTab<T>({ browser }: Setting, action: (page: Page) => Promise<T>): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, locale: "en-US" });
  page.setDefaultTimeout(0);
  try {
    return await action(page);
  } finally {
    await page.close();
  }
}

export function rounded(value: number): number {
  return Number(value.toPrecision(value < 1 ? 2 : 3));
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
