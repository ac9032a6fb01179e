import type { Literal } from "../../../engine/workspace/protocol.ts";
import type { Column } from "./columns.ts";
import { type Filter, picksRows, type Sort, type Step, type Test, type ValuesTest } from "./steps.ts";

// How a gesture changes the list of steps. Filters and sorts at its end are revised, not piled up.

/** Where the closing run of filters and sorts starts. They all see the view's own columns. */
export function tailStart(steps: readonly Step[]): number {
  return steps.findLastIndex((step) => !picksRows(step)) + 1;
}

export function closingSort(steps: readonly Step[]): Sort | undefined {
  const last = steps.at(-1);
  return last?.kind === "sort" ? last : undefined;
}

/** The last filter on a column of the view. */
export function filterOn(steps: readonly Step[], column: string): Filter | undefined {
  return steps
    .slice(tailStart(steps))
    .findLast((step): step is Filter => step.kind === "filter" && step.column.name === column);
}

export function withStep(steps: readonly Step[], step: Step): Step[] {
  const sort = closingSort(steps);
  if (!sort) return [...steps, step];
  const unsorted = steps.slice(0, -1);
  if (step.kind === "sort") return [...unsorted, step];
  // The rows are the same either way, and this way the filters share a bracket.
  return step.kind === "filter" ? [...unsorted, step, sort] : [...steps, step];
}

/** The keys after a click on a column: up, then down, then not at all. With `adds` the other keys stay. */
export function cycledKeys(keys: Sort["keys"], column: string, adds: boolean): Sort["keys"] {
  const current = keys.find((key) => key.column === column);
  const next = current?.isDescending ? [] : [{ column, isDescending: current !== undefined }];
  if (!adds) return next;
  return current ? keys.flatMap((key) => (key === current ? next : key)) : [...keys, ...next];
}

/** `null` stands for missing. */
export function valueTest(value: Literal | null, excludes: boolean): ValuesTest {
  return { kind: "values", values: value ? [value] : [], hasMissing: value === null, excludes };
}

export function hasValue(test: ValuesTest, value: Literal | null): boolean {
  return value ? test.values.some(({ code }) => code === value.code) : test.hasMissing;
}

/** The test with a value more, or without it if it had it. `null` if none is left. */
export function toggledValue(test: ValuesTest, value: Literal | null): ValuesTest | null {
  const others = test.values.filter(({ code }) => code !== value?.code);
  const values = value && !hasValue(test, value) ? [...others, value] : others;
  const hasMissing = value ? test.hasMissing : !test.hasMissing;
  return values.length > 0 || hasMissing ? { ...test, values, hasMissing } : null;
}

export function filterOf({ name, kind, zone }: Column, test: Test): Filter {
  return { kind: "filter", column: { name, kind, zone }, test };
}
