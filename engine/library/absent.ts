import { isAlwaysAttached, packageExports, packageNames } from "./packages.ts";

/** Says why a name is unknown, if it belongs to a package that is not attached. */
export function explainAbsent(name: string): string | null {
  const owner = packageNames().find((each) => !isAlwaysAttached(each) && packageExports(each)?.has(name));
  return owner ? `\`${name}\` comes from the package ${owner}: run library(${owner}) first` : null;
}

export function explainAbsentPackage(name: string): string {
  const others = packageNames().filter((each) => !isAlwaysAttached(each));
  return `the package ${name} is not available in Bracket, which has data.table, ${others.join(", ")}`;
}
