import { gather } from "../kernel/gather.ts";
import { layOutGroups, releaseGrouping } from "../kernel/group.ts";
import { callBuiltin } from "../language/call.ts";
import { describe } from "../language/describe.ts";
import { isLanguage, RSymbol } from "../language/syntax.ts";
import { setKey, startsWith } from "../table/ordering.ts";
import { repeatedRows } from "../table/rows.ts";
import { keepsOrder, tableLike } from "../table/subset.ts";
import { Table } from "../table/table.ts";
import { keepKind, withoutShape } from "../vector/attributes.ts";
import type { CharacterVector } from "../vector/character.ts";
import { isNumberLike } from "../vector/coerce.ts";
import { concatenate, recycle } from "../vector/combine.ts";
import { RError } from "../vector/errors.ts";
import { isFrame } from "../vector/frame.ts";
import { IntegerVector } from "../vector/integer.ts";
import { ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";
import { Vector } from "../vector/vector.ts";
import { formGroups, type Groups } from "./groups.ts";
import { outputName } from "./name-outputs.ts";
import type { Computation, GroupsPlan, Plan } from "./plan.ts";
import { evaluateByGroup } from "./run-interpreted.ts";
import { attempt, NeedsInterpreter, StepRunner } from "./run-steps.ts";
import type { Selection } from "./selection.ts";
import { hasBranch, type Output } from "./steps.ts";

/** What `j` gave for all the groups. */
interface Results {
  readonly names: readonly string[];
  readonly columns: readonly Vector[];
  /** `null` when each group gave one row. */
  readonly groupOfRow: Int32Array | null;
}

export function runGrouped(plan: Plan, groupsPlan: GroupsPlan, computation: Computation, selection: Selection): RValue {
  const { x, sorted } = plan.query;
  const groups = formGroups(groupsPlan, selection, sorted);
  const { vectorised } = computation;
  const atOnce = vectorised && attempt(() => vectorisedResults(vectorised, selection, groups));
  if (atOnce && groupsPlan.kind === "keys" && !atOnce.groupOfRow) releaseGrouping(groups.grouping());
  const { names, columns, groupOfRow } = atOnce ?? interpretedResults(computation, selection, groups);
  const keys = groupOfRow ? groups.keys.map((key) => gather(key, groupOfRow)) : groups.keys;
  const allNames = [...groups.names, ...names.map((name, k) => name || `V${k + 1}`)];
  const result = Table.of(tableLike(x, [...keys, ...columns], allNames, { userAttributes: false }));
  if (columns.length === 0 && !sorted) return result.list;
  if (groupsPlan.kind === "keys") {
    if (sorted || followsKey(groupsPlan, selection)) result.withKnownKey(groups.names);
  } else if (sorted) setKey(result, [...keys.keys()]);
  else if (joinFollowsKey(selection, groups)) result.claimKey(groups.names);
  return result.list;
}

function followsKey({ keys }: GroupsPlan & { kind: "keys" }, { source, xRows }: Selection): boolean {
  const names = keys.map(({ code }) => (code instanceof RSymbol ? code.name : ""));
  return startsWith(source.x.key, names) && keepsOrder(xRows);
}

function joinFollowsKey({ source: { x, join }, join: matched }: Selection, groups: Groups): boolean {
  if (x.key.length === 0 || !join || !matched) return false;
  const sizes = matched.matches.counts;
  const isUnmatchedFirst = sizes.every((size, group) => size > 0 || group === 0 || sizes[group - 1] === 0);
  return join.i.key.length > 0 || (isUnmatchedFirst && (!join.roll || groups.count === 1));
}

function vectorisedResults(outputs: readonly Output[], selection: Selection, groups: Groups): Results {
  const runner = new StepRunner(selection, groups, outputs);
  const names = outputs.map(({ name }) => name);
  const isShort = ({ step }: Output): boolean => step.level === "constant" || step.level === "group";
  const long = outputs.find((output) => !isShort(output))?.step;
  if (!long) {
    const kept = runner.groupsWithExtreme(outputs);
    const values = outputs.map(({ step }) => runner.perGroup(step));
    return { names, columns: kept ? values.map((column) => gather(column, kept)) : values, groupOfRow: kept };
  }
  const subset = long.op === "subset" ? runner.subset(long.selector) : null;
  // Beside a single value, a group with no rows still gives one, filled with NA.
  if (outputs.some(isShort) && (subset ? subset.sizes.includes(0) : selection.count === 0))
    throw new NeedsInterpreter();
  const grouping = subset?.grouping ?? groups.grouping();
  const { rows } = subset ? layOutGroups(grouping) : groups.layout();
  const groupOfRow = rows ? gather(new IntegerVector(grouping.groupOfRow), rows).values : grouping.groupOfRow;
  const columns = outputs.map((output) => {
    if (isShort(output)) return gather(runner.perGroup(output.step), groupOfRow);
    return rows ? gather(runner.value(output.step), rows) : runner.value(output.step);
  });
  return { names, columns, groupOfRow };
}

function interpretedResults(computation: Computation, selection: Selection, groups: Groups): Results {
  let names: readonly string[] | null = null;
  let parts: Vector[][] = [];
  const lengths = new Int32Array(groups.count);
  evaluateByGroup(computation, selection, groups, (value, group) => {
    const items = columnsOf(value, groups, group);
    if (items.length === 0) return;
    const length = group < 0 ? 0 : items.reduce((longest, item) => Math.max(longest, item.length), 0);
    // An empty result says what the columns are only until a filled one does.
    if (names === null || (length > 0 && (parts[0]?.at(-1)?.length ?? 0) === 0)) {
      names =
        value instanceof ListVector ? items.map((_, k) => value.names()?.get(k) ?? "") : [outputName(computation.code)];
      parts = items.map((item) => (length === 0 && item instanceof Vector ? [keepKind(item.slice(0, 0), item)] : []));
    }
    if (length === 0) return;
    if (items.length !== parts.length) {
      throw new RError(
        `\`j\` gave ${items.length} columns for ${groupLabel(groups, group)}, but ${parts.length} for the groups before`,
      );
    }
    lengths[group] = length;
    for (let k = 0; k < items.length; k++)
      parts[k].push(stretched(items[k], length, names[k] || `V${k + 1}`, groups, group));
  });
  const kept = [...parts.keys()].filter((k) => parts[k].some((part) => !isPlaceholder(part)));
  const widens = computation.vectorised?.every(({ step }) => !hasBranch(step)) ?? false;
  const allNames = (names ?? []) as readonly string[];
  return {
    names: kept.map((k) => allNames[k] || `V${k + 1}`),
    columns: kept.map((k) => bindParts(parts[k], allNames[k] || `V${k + 1}`, widens)),
    groupOfRow: lengths.every((length) => length === 1) ? null : repeatedRows(lengths),
  };
}

function columnsOf(value: RValue, groups: Groups, group: number): readonly RValue[] {
  const items = value instanceof ListVector && !value.inherits("POSIXlt") ? value.items : value === NULL ? [] : [value];
  for (const item of items) {
    if (item !== value && (item.dimensions()?.filter((extent) => extent > 1).length ?? 0) > 1)
      throw new RError(
        `for ${groupLabel(groups, group)}, \`j\` gave a matrix where a column is needed: wrap it in list()`,
      );
    if (item === NULL || (item instanceof Vector && !isFrame(item) && !item.inherits("POSIXlt"))) continue;
    const advice = item.inherits("POSIXlt")
      ? "use as.POSIXct()"
      : isFrame(item)
        ? "to join lists of columns, use c(); to nest it, list()"
        : "wrap it in list()";
    const what = isLanguage(item) ? "code" : describe(item);
    throw new RError(`for ${groupLabel(groups, group)}, \`j\` gave ${what} where a column is needed: ${advice}`);
  }
  return items;
}

export function groupLabel({ names, keys }: Groups, group: number): string {
  if (group < 0 || keys.length === 0) return "the table";
  const spelled = (key: Vector): string =>
    (callBuiltin("format", [gather(key, Int32Array.of(group))]) as CharacterVector).toStrings()[0];
  return `the group ${names.map((name, k) => `${name} = ${spelled(keys[k])}`).join(", ")}`;
}

/** Stands for the NA of a NULL item, whose type other groups decide. */
class Placeholder extends IntegerVector {}

function isPlaceholder(part: Vector): boolean {
  return part instanceof Placeholder;
}

function stretched(item: RValue, length: number, name: string, groups: Groups, group: number): Vector {
  if (!(item instanceof Vector)) return new Placeholder(new Int32Array(length));
  if (item.length === length) return item;
  if (item.length <= 1) return keepKind(recycle(item, length), item);
  throw new RError(
    `for ${groupLabel(groups, group)}, \`${name}\` has ${item.length} values and another column has ${length}: only a single value is repeated`,
  );
}

/** One column from the parts that the groups gave. With `widens`, integers may meet doubles, as they do when vectorised. */
function bindParts(given: readonly Vector[], name: string, widens: boolean): Vector {
  const first = withoutShape(given.find((part) => !isPlaceholder(part)) as Vector);
  const parts = given.map((part) => (isPlaceholder(part) ? keepKind(first.blank(part.length), first) : part));
  const other = parts.find(
    (part) => part.type !== first.type && !(widens && isNumberLike(part) && isNumberLike(first)),
  );
  if (other) {
    throw new RError(
      `\`${name}\` is ${first.type} for one group and ${other.type} for another. Give every group the same type, as with NA_real_ for NA or as.numeric()`,
    );
  }
  const scaleOf = (part: Vector): RValue | undefined => part.attribute("levels") ?? part.attribute("units");
  const spelled = (part: Vector): string =>
    (scaleOf(part) as CharacterVector | undefined)?.toStrings?.().join("\0") ?? "";
  const hasOneScale =
    !first.hasClass() || parts.every((part) => scaleOf(part) === scaleOf(first) || spelled(part) === spelled(first));
  return hasOneScale ? keepKind(concatenate(parts), first) : withoutShape(callBuiltin("c", parts) as Vector);
}
