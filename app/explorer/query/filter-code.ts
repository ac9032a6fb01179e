import { type Column, isMisreadInOn, isText } from "./columns.ts";
import { nameCode, textCode, vectorCode } from "./quoting.ts";
import type { Filter, RangeTest, ValuesTest } from "./steps.ts";

/** The `i` that keeps the rows which pass all these filters. */
export function conditionCode(filters: readonly Filter[]): string {
  const conditions = filters.flatMap(conditionsOf);
  const parts = conditions.map((any) =>
    any.length > 1 && conditions.length > 1 ? `(${any.join(" | ")})` : any.join(" | "),
  );
  const code = parts.join(" & ");
  // data.table turns `==` and `%in%` into a join, unless `which` hides them.
  const breaksJoin = filters.some(({ column, test }) => test.kind === "values" && isMisreadInOn(column.name));
  return breaksJoin ? `which(${code})` : code;
}

/** A row must pass each of the conditions, by any of its alternatives. */
type Conditions = (readonly string[])[];

function conditionsOf({ column, test }: Filter): Conditions {
  const name = nameCode(column.name);
  if (test.kind === "range") return rangeConditions(name, test);
  if (test.kind === "values") return test.excludes ? excluding(column, test) : keeping(column, test);
  const contains = `${name} %flike% ${textCode(test.text)}`;
  return [[test.excludes ? `!(${contains})` : contains]];
}

function rangeConditions(name: string, { from, to }: RangeTest): Conditions {
  return [
    ...(from ? [[`${name} ${from.isIncluded ? ">=" : ">"} ${from.value.code}`]] : []),
    ...(to ? [[`${name} ${to.isIncluded ? "<=" : "<"} ${to.value.code}`]] : []),
  ];
}

function keeping(column: Column, { values, hasMissing }: ValuesTest): Conditions {
  const name = nameCode(column.name);
  const codes = values.map(({ code }) => code);
  const matches =
    codes.length > 1 && canMatch(column)
      ? [`${name} %in% ${vectorCode(codes)}`]
      : codes.map((code) => `${name} == ${code}`);
  return [hasMissing ? [...matches, `is.na(${name})`] : matches];
}

function excluding(column: Column, { values, hasMissing }: ValuesTest): Conditions {
  const name = nameCode(column.name);
  const codes = values.map(({ code }) => code);
  const differences = codes.map((code) => `${name} != ${code}`);
  if (codes.length === 0) return [[`!is.na(${name})`]];
  // `!=` drops the missing ones by itself, and `%in%` never does.
  if (hasMissing) return differences.map((difference) => [difference]);
  if (canMatch(column)) return [[`!(${name} %in% ${vectorCode(codes)})`]];
  return differences.map((difference) => [difference, `is.na(${name})`]);
}

/** `%in%` compares other classes by their text or their bits. */
function canMatch(column: Column): boolean {
  return isText(column) || ["logical", "integer", "double"].includes(column.kind);
}
