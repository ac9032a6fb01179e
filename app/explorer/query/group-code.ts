import { type Column, freeName } from "./columns.ts";
import { callCode, nameCode } from "./quoting.ts";
import type { DatePart, Group, GroupKey, Measure, Statistic } from "./steps.ts";

const PART_FUNCTIONS: Record<Exclude<DatePart, "calendarMonth">, string> = {
  year: "year",
  quarter: "quarter",
  month: "month",
  day: "as.IDate",
  weekday: "weekdays",
  hour: "hour",
};

export function functionOf(statistic: Statistic): string {
  if (statistic === "count") return "length";
  return statistic === "distinct" ? "uniqueN" : statistic;
}

/** The `j` and the `by` of a grouping. */
export function groupArguments(group: Group): string[] {
  const { keys, measures } = group;
  const names = groupNames(group);
  const outputs = measures.map((measure, k) => {
    const [name, code] = [names[keys.length + k], measureCode(measure, measures)];
    return name === "N" && code === ".N" ? code : `${nameCode(name)} = ${code}`;
  });
  const j = outputs.join() === ".N" ? ".N" : callCode(".", ...outputs);
  if (keys.length === 0) return [j];
  // Hours and months read best in their own order.
  const isSorted = keys.some(({ part }) => part !== null && part !== "weekday");
  const codes = keys.map(({ column, part }, k) =>
    part === null ? nameCode(column.name) : `${nameCode(names[k])} = ${partCode(column, part)}`,
  );
  return [j, `${isSorted ? "keyby" : "by"} = ${byCode(codes)}`];
}

export function byCode(keys: readonly string[]): string {
  // data.table reads a lone `by` as text, which fails beyond ASCII, and gives `eval` a meaning of its own there.
  return keys.length === 1 && /^[\w.]+$/.test(keys[0]) && keys[0] !== "eval" ? keys[0] : callCode(".", ...keys);
}

/** The columns of the result: the keys, and then the measures. */
export function groupNames({ keys, measures }: Group): string[] {
  const measured = measures.flatMap((measure) => (measure.statistic === "count" ? [] : measure.column.name));
  const taken = new Set(keys.flatMap(({ column, part }) => (part === null ? column.name : [])));
  const claim = (wanted: string, avoided: readonly string[] = []): string => {
    const name = freeName(wanted, new Set([...taken, ...avoided]));
    taken.add(name);
    return name;
  };
  // In `j`, a key would hide a column of its name.
  const keyName = ({ column, part }: GroupKey): string =>
    part === null ? column.name : claim(part === "calendarMonth" ? "month" : part, measured);
  const measureName = (measure: Measure): string => {
    if (measure.statistic === "count") return claim("N");
    const { name } = measure.column;
    const isAlone = measured.indexOf(name) === measured.lastIndexOf(name) && measure.statistic !== "distinct";
    return claim(isAlone ? name : `${measure.statistic}_${name}`);
  };
  return [...keys.map(keyName), ...measures.map(measureName)];
}

function partCode(column: Column, part: DatePart): string {
  // This rounding of data.table's goes back to the first of the month.
  if (part === "calendarMonth") return callCode("round", dayCode(column), '"month"');
  return part === "day" ? dayCode(column) : callCode(PART_FUNCTIONS[part], nameCode(column.name));
}

/** The day of a time, on the clock that the grid shows it by. */
export function dayCode(column: Column, values = nameCode(column.name)): string {
  return callCode(PART_FUNCTIONS.day, values, column.kind === "time" && column.zone === null && 'tz = ""');
}

function measureCode(measure: Measure, all: readonly Measure[]): string {
  if (measure.statistic === "count") return ".N";
  const { statistic, column, skipsMissing } = measure;
  const code = callCode(functionOf(statistic), nameCode(column.name), skipsMissing && "na.rm = TRUE");
  // Beside `uniqueN`, these are R's own functions, whose type for whole numbers differs from group to group.
  const typeVaries = statistic === "median" || (skipsMissing && (statistic === "min" || statistic === "max"));
  const isWhole = column.kind === "integer" || column.kind === "logical";
  const isInterpreted = all.some((each) => each.statistic === "distinct");
  return typeVaries && isWhole && isInterpreted ? `as.numeric(${code})` : code;
}
