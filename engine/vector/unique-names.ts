import { checkInterruptAfter } from "./interrupt.ts";

/** R's `make.unique`: later copies of a name get the first number that is free. */
export function uniqueNames(names: readonly string[], separator = "."): string[] {
  const taken = new Set(names);
  const nextNumbers = new Map<string, number>();
  return names.map((name) => {
    checkInterruptAfter(64);
    let number = nextNumbers.get(name);
    nextNumbers.set(name, 1);
    if (number === undefined) return name;
    while (taken.has(name + separator + number)) number++;
    nextNumbers.set(name, number + 1);
    taken.add(name + separator + number);
    return name + separator + number;
  });
}

/** The first name that has come before. */
export function repeatedName(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  return names.find((name) => seen.size === seen.add(name).size);
}
