import { didYouMean } from "../language/suggest.ts";
import { isAlwaysAttached, packageNames } from "./packages.ts";

const TIDY_PACKAGES = new Set(["tidyverse", "dplyr", "tidyr", "readr", "tibble", "purrr", "plyr", "reshape2"]);

export function explainAbsentPackage(name: string): string {
  const lacking = `the package ${name} is not available in Bracket`;
  if (TIDY_PACKAGES.has(name))
    return `${lacking}: data.table does its work, as in DT[a > 1, .(total = sum(a)), by = g]`;
  const ours = ["data.table", ...packageNames().filter((each) => !isAlwaysAttached(each))];
  return `${lacking}, which has ${ours.join(", ")}.${didYouMean(name, ours)}`;
}
