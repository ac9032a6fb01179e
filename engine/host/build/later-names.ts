// Run while the site is built, to find what `virtual:later-names` lists.

import { BASE_ENVIRONMENT } from "../../language/environment.ts";
import "../../library/core.ts";

const coreCount = BASE_ENVIRONMENT.boundSymbols().length;
await import("../../library/index.ts");

export const names: string[] = BASE_ENVIRONMENT.boundSymbols()
  .slice(coreCount)
  .map(({ name }) => name)
  .sort();
