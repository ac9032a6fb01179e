import { groupRows, layOutGroups } from "../../../kernel/grouping/group.ts";
import { matchRows } from "../../../kernel/joining/match.ts";
import { gather } from "../../../kernel/moving/gather.ts";
import { orderRows } from "../../../kernel/sorting/sort.ts";
import { callBuiltin } from "../../../language/call.ts";
import { evaluate } from "../../../language/evaluate.ts";
import { isCallTo, type RCall } from "../../../language/syntax.ts";
import { otherPositions, positionsOfNames } from "../../../query/select-columns.ts";
import { crossJoin, distinctValues } from "../../../table/cross.ts";
import { orderableColumns } from "../../../table/ordering.ts";
import { rowsWhere } from "../../../table/rows.ts";
import { subsetTable } from "../../../table/subset.ts";
import { Table } from "../../../table/table.ts";
import { keepKind, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { concatenate } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor, levelsOf } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { scopeOfItems } from "../../base/frames/verbs.ts";
import { type ArgumentsOf, type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { termsOf } from "../../stats/models/terms.ts";
import { textOf } from "../../text-of.ts";
import { table } from "../table-parameters.ts";
import { report, verbose } from "../verbose.ts";

const SPLIT = {
  x: table,
  f: arg.value.optional,
  drop: arg.flag.or(false),
  by: arg.texts.optional,
  sorted: arg.flag.or(false),
  "keep.by": arg.flag.or(true),
  flatten: arg.flag.or(true),
  "...": arg.unusedDots,
  sep: arg.text.or("."),
  "lex.order": arg.flag.or(false),
  verbose,
};

type Split = ArgumentsOf<typeof SPLIT>;

function formulaGroups(x: Table, formula: RCall): ListVector {
  const { variables, environment } = termsOf(formula);
  const scope = scopeOfItems(x.list, environment);
  return new ListVector(variables.map((code) => evaluate(code, scope)));
}

function splitByFactor({ x, drop, sep, "lex.order": lexical }: Split, f: RValue): RValue {
  const groups = isCallTo(f, "~") ? formulaGroups(x, f) : f;
  const args = [
    IntegerVector.sequence(0, x.rowCount),
    groups,
    LogicalVector.of(drop),
    CharacterVector.of(sep),
    LogicalVector.of(lexical),
  ];
  const rows = callBuiltin("split", args, ["", "", "drop", "sep", "lex.order"]) as ListVector;
  return new ListVector(rows.items.map((each) => subsetTable(x, (each as IntegerVector).values))).setAttribute(
    "names",
    rows.names(),
  );
}

/** Every combination of the factors' levels and the other columns' values that no row has. */
function absentCombinations(keys: readonly Vector[], present: readonly Vector[]): Vector[] {
  const all = crossJoin(
    keys.map((key) =>
      isFactor(key) ? keepKind(IntegerVector.sequence(1, levelsOf(key).length), key) : distinctValues(key, false),
    ),
  );
  const found = matchRows(all, present);
  const absent = rowsWhere(found.length, (row) => found[row] < 0);
  return all.map((column) => gather(column, absent));
}

function splitByColumns(x: Table, by: readonly string[], given: Split): RValue {
  const positions = positionsOfNames(x.names, given.flatten ? by : by.slice(0, 1), "`by`");
  const keys = orderableColumns(x, positions, "split by");
  const grouping = groupRows(keys);
  const { rows, starts } = layOutGroups(grouping);
  const present = keys.map((key) => gather(key, grouping.firstRow));
  const absent = !given.drop && keys.some(isFactor) ? absentCombinations(keys, present) : null;
  const labels = absent ? present.map((key, k) => keepKind(concatenate([key, absent[k]]), key)) : present;
  const order = given.sorted
    ? orderRows(labels.map((column) => ({ column })))
    : IntegerVector.sequence(0, labels[0].length).values;
  const kept = given["keep.by"] ? undefined : otherPositions(x.columns.length, positions);
  const parts = Array.from(order, (group) => {
    const part = subsetTable(
      x,
      group < grouping.groupCount ? rows.subarray(starts[group], starts[group + 1]) : new Int32Array(0),
      kept,
    );
    return positions.length < by.length ? splitByColumns(Table.of(part), by.slice(1), given) : part;
  });
  const texts = labels.map((column) => textOf(column).toStrings());
  return setNames(
    new ListVector(parts),
    Array.from(order, (group) => texts.map((each) => each[group]).join(given.sep)),
  );
}

export const builtins: Definitions = [
  defineMethod("split", "data.table", SPLIT, (given) => {
    const { x, f, by } = given;
    if (f && by) throw new RError("split() takes `f` or `by`, not both");
    if (!f && !by?.length) throw new RError("split() needs `by`, the names of the columns to split by");
    const parts = f ? splitByFactor(given, f) : splitByColumns(x, by?.toStrings() ?? [], given);
    report(given.verbose, () => [`split ${x.rowCount} rows into ${parts.length} parts`]);
    return parts;
  }),
];
