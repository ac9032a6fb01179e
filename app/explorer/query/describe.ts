import type { Conversion, DatePart, Filter, GroupKey, JoinKind, Measure, Statistic, Step, Wider } from "./steps.ts";

export const STATISTIC_WORDS: Record<Statistic, string> = {
  count: "count",
  sum: "sum",
  mean: "mean",
  median: "median",
  min: "minimum",
  max: "maximum",
  sd: "standard deviation",
  distinct: "distinct values",
};

export const CONVERSION_WORDS: Record<Conversion, string> = {
  double: "number",
  integer: "whole number",
  text: "text",
  factor: "category",
  logical: "true or false",
  date: "date",
  time: "date and time",
};

const JOIN_WORDS: Record<JoinKind, string> = {
  left: "Join",
  inner: "Join matches in",
  full: "Join all of",
  anti: "Keep rows not in",
};

const list = (words: readonly string[]): string => words.join(", ");

/** A step in a few words. */
export function describeStep(step: Step): string {
  switch (step.kind) {
    case "filter":
      return describeFilter(step);
    case "sort":
      return `Sort by ${list(step.keys.map(({ column, isDescending }) => `${column} ${isDescending ? "↓" : "↑"}`))}`;
    case "group": {
      const by = step.keys.length > 0 ? ` by ${list(step.keys.map(describeKey))}` : "";
      const measures = list(step.measures.map(describeMeasure));
      return measures[0].toUpperCase() + measures.slice(1) + by;
    }
    case "compute":
      return `Compute ${step.name}`;
    case "rename":
      return `Rename ${list(step.renames.map(({ from, to }) => `${from || "a nameless column"} to ${to}`))}`;
    case "convert":
      return `Convert ${step.column.name} to ${CONVERSION_WORDS[step.to]}`;
    case "delete":
      return `Delete ${step.column}`;
    case "edit":
      return `Set ${step.column.name} in row ${(step.row + 1).toLocaleString("en")} to ${step.value?.label ?? "NA"}`;
    case "key":
      if (step.columns.length === 0) return step.isIndex ? "Remove the indices" : "Remove the key";
      return `${step.isIndex ? "Index" : "Key"} by ${list(step.columns)}`;
    case "wider":
      return `Pivot ${describeMeasure(step.cells)} across ${step.across}`;
    case "longer":
      return `Stack ${list(step.columns)}`;
    case "unnest":
      return `Unnest ${step.column}`;
    case "join":
      return `${JOIN_WORDS[step.keeps]} ${step.table} on ${list(step.pairs.map(({ left }) => left))}`;
  }
}

function describeFilter({ column: { name }, test }: Filter): string {
  if (test.kind === "contains") return `${name} ${test.excludes ? "does not contain" : "contains"} ${test.text}`;
  if (test.kind === "values") {
    const labels = [...test.values.map(({ label }) => label || "empty"), ...(test.hasMissing ? ["missing"] : [])];
    return `${name} is ${test.excludes ? "not " : ""}${labels.join(" or ")}`;
  }
  const { from, to } = test;
  const upper = to ? `${name} ${to.isIncluded ? "≤" : "<"} ${to.value.label}` : name;
  if (!from) return upper;
  if (to) return `${from.value.label} ${from.isIncluded ? "≤" : "<"} ${upper}`;
  return `${name} ${from.isIncluded ? "≥" : ">"} ${from.value.label}`;
}

/** "Month" alone would not say whether the Januaries of all years are one group. */
export const PART_NAMES: Record<DatePart, string> = {
  year: "year",
  calendarMonth: "year and month",
  day: "day",
  quarter: "quarter of year",
  month: "month of year",
  weekday: "day of week",
  hour: "hour of day",
};

function describeKey({ column, part }: GroupKey): string {
  return part === null ? column.name : `${column.name} (${PART_NAMES[part]})`;
}

function describeMeasure(measure: Measure | Wider["cells"]): string {
  if (measure.statistic === "count") return "count";
  return measure.statistic === null
    ? measure.column.name
    : `${STATISTIC_WORDS[measure.statistic]} of ${measure.column.name}`;
}
