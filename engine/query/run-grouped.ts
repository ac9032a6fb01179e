import { layOutGroups, releaseGrouping } from "../kernel/grouping/group.ts";
import { composeRows, gather, gatherInt32 } from "../kernel/moving/gather.ts";
import { RSymbol } from "../language/syntax.ts";
import { setKey, startsWith } from "../table/ordering.ts";
import { keepsOrder, tableLike } from "../table/subset.ts";
import { Table } from "../table/table.ts";
import type { RValue } from "../vector/value.ts";
import { interpretedResults, type Results } from "./bind-groups.ts";
import { formGroups, type Groups, groupsWhere } from "./groups.ts";
import type { Computation, GroupsPlan, Plan } from "./plan.ts";
import { areSimple, attempt, NeedsInterpreter, StepRunner } from "./run-steps.ts";
import { Selection } from "./selection.ts";
import type { Output, Step, Vectorised } from "./steps.ts";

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

function vectorisedResults({ outputs, isBare, having }: Vectorised, selection: Selection, groups: Groups): Results {
  const results = having
    ? resultsWhere(having, outputs, selection, groups)
    : outputResults(outputs, selection, groups, areSimple(outputs));
  if (isBare && results.columns[0].type === "list") throw new NeedsInterpreter();
  return results;
}

function resultsWhere(having: Step, outputs: readonly Output[], selection: Selection, groups: Groups): Results {
  const flags = new StepRunner(selection, groups, false).decisions(having);
  const { kept, rows, groups: remaining } = groupsWhere(groups, flags);
  const narrowed = new Selection(selection.source, composeRows(selection.xRows, rows));
  const results = outputResults(outputs, narrowed, remaining, false);
  return { ...results, groupOfRow: composeRows(kept, results.groupOfRow) };
}

function outputResults(outputs: readonly Output[], selection: Selection, groups: Groups, isSimple: boolean): Results {
  const runner = new StepRunner(selection, groups, isSimple);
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
  const groupOfRow = rows ? gatherInt32(grouping.groupOfRow, rows) : grouping.groupOfRow;
  const columns = outputs.map((output) => {
    if (isShort(output)) return gather(runner.perGroup(output.step), groupOfRow);
    return rows ? gather(runner.value(output.step), rows) : runner.value(output.step);
  });
  return { names, columns, groupOfRow };
}
