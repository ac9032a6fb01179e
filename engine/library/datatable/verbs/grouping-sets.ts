import { describe } from "../../../language/describe.ts";
import { classOf } from "../../../language/dispatch.ts";
import { namesIn } from "../../../query/inspect-code.ts";
import { type Code, simpleQuery } from "../../../query/plan.ts";
import { planAndSettle, runPlan } from "../../../query/run-query.ts";
import { positionsOfNames } from "../../../query/select-columns.ts";
import { bindRows } from "../../../table/bind.ts";
import { subsetTable } from "../../../table/subset.ts";
import { makeTable, Table } from "../../../table/table.ts";
import { keepKind } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { recycle } from "../../../vector/combine.ts";
import { RError, warn, withWarnings } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { repeatedName } from "../../../vector/unique-names.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { table } from "../table-parameters.ts";

const LEADING = { x: table, j: arg.lazy.optional, by: arg.texts };
const TRAILING = { ".SDcols": arg.value.nullable, id: arg.flag.or(false) };
const LAST = { label: arg.value.nullable, "...": arg.unusedDots };
const SUBTOTALS = { ...LEADING, ...TRAILING, ...LAST };

/** The `grouping` column has a bit for each column of `by`. */
const MAX_GROUPING_COLUMNS = 30;

function aggregateSets(
  given: ArgumentsOf<typeof SUBTOTALS>,
  sets: readonly (readonly string[])[],
  j: Code | undefined,
): RValue {
  const { x, id } = given;
  const by = given.by.toStrings();
  if (!j) throw new RError("`j` is needed, to say what to compute for each group");
  if (new Set(by).size < by.length) throw new RError("`by` has the same column twice");
  if (by.length > MAX_GROUPING_COLUMNS) throw new RError(`\`by\` can have at most ${MAX_GROUPING_COLUMNS} columns`);
  const keys = positionsOfNames(x.names, by, "`by`").map((position) => x.columns[position]);
  if (given.label instanceof ListVector) checkLabelNames(given.label, [...by, ...keys.map((key) => classOf(key)[0])]);
  const labels = by.map((name, k) => labelFor(given.label, name, keys[k]));
  const sd =
    given[".SDcols"] ??
    (namesIn(j.code).has(".SD") ? CharacterVector.from(x.names.filter((name) => !by.includes(name))) : null);
  const aggregate = (source: Table, set: readonly string[]): RValue => {
    const codeOf = (code: RValue): Code => ({ code, environment: j.environment });
    const query = { ...simpleQuery(source), j, by: codeOf(CharacterVector.from(set)), sdColumns: sd && codeOf(sd) };
    const plan = planAndSettle(query);
    if (plan.output.kind === "update")
      throw new RError("`j` cannot use := here, as each row belongs to several groups");
    const { columns, names, rowCount } = Table.of(runPlan(plan) as ListVector);
    const filled = by.map((name, k) => {
      const label = labels[k] ?? keys[k].blank(1).withAttributes(keys[k].attributes);
      return set.includes(name) ? columns[set.indexOf(name)] : keepKind(recycle(label, rowCount), label);
    });
    const bits = by.reduce((sum, name) => 2 * sum + Number(!set.includes(name)), 0);
    const allNames = [...(id ? ["grouping"] : []), ...by, ...names.slice(set.length)];
    const repeated = repeatedName(allNames);
    if (repeated !== undefined)
      throw new RError(`the result would have two columns named \`${repeated}\`: give the one in \`j\` another name`);
    return makeTable(
      [...(id ? [IntegerVector.build(rowCount, () => bits)] : []), ...filled, ...columns.slice(set.length)],
      allNames,
    );
  };
  // As in data.table, the result for no rows has a say in the column types.
  const template = withWarnings(
    () => {},
    () => aggregate(Table.of(subsetTable(x, new Int32Array(0))), by),
  );
  return bindRows([...(by.length > 0 ? [template] : []), ...sets.map((set) => aggregate(x, set))], {
    byName: true,
    fill: true,
  });
}

const LABELLED_CLASSES = ["character", "integer", "numeric", "factor", "Date", "IDate"];

function checkLabelNames(labels: ListVector, known: readonly string[]): void {
  const names = labels.nameList() ?? labels.items.map(() => "");
  const stray = names.find((name) => !known.includes(name) && !LABELLED_CLASSES.includes(name));
  if (stray !== undefined)
    throw new RError(`each \`label\` needs the name of a column in \`by\` or of a class, not ${JSON.stringify(stray)}`);
}

/** What stands in a column that a subtotal sums over: one value for all columns of its class, or a list by name or class. */
function labelFor(label: RValue | null, name: string, column: Vector): Vector | null {
  if (!label) return null;
  const [className] = classOf(column);
  const chosen = label instanceof ListVector ? (label.field(name) ?? label.field(className)) : label;
  if (!chosen) return null;
  if (!isAtomic(chosen) || chosen.length !== 1)
    throw new RError(`a \`label\` must be a single value, not ${describe(chosen)}`);
  if (
    classOf(chosen)[0] === className ||
    (isFactor(column) && label instanceof ListVector && chosen instanceof CharacterVector)
  )
    return chosen;
  if (label instanceof ListVector)
    throw new RError(`the \`label\` for \`${name}\` must be ${className}, like the column`);
  return null;
}

function codeOf(j: arg.Lazy | undefined): Code | undefined {
  return j && { code: j.expression, environment: j.environment };
}

export const builtins: Definitions = [
  defineGeneric("rollup", SUBTOTALS, (given) => {
    const by = given.by.toStrings();
    return aggregateSets(
      given,
      [...by.keys(), by.length].map((dropped) => by.slice(0, by.length - dropped)),
      codeOf(given.j),
    );
  }),

  defineGeneric("cube", SUBTOTALS, (given) => {
    const by = given.by.toStrings();
    if (by.length > 16)
      throw new RError(`a cube of ${by.length} columns would have too many sets: the limit is 16 columns`);
    const sets = Array.from({ length: 2 ** by.length }, (_, bits) =>
      by.filter((_name, k) => !((bits >> (by.length - 1 - k)) & 1)),
    );
    return aggregateSets(given, sets, codeOf(given.j));
  }),

  defineGeneric(
    "groupingsets",
    {
      ...LEADING,
      sets: arg.list,
      ...TRAILING,
      jj: arg.value.optional,
      label: LAST.label,
      enclos: arg.environment.defaulting("parent.frame()"),
      "...": arg.unusedDots,
    },
    (given, { environment }) => {
      const by = given.by.toStrings();
      const sets = given.sets.items.map((set) => {
        if (!(set instanceof CharacterVector) && set.length > 0)
          throw new RError(`each of the \`sets\` must be column names, not ${describe(set)}`);
        const names = set instanceof CharacterVector ? set.toStrings() : [];
        const stranger = names.find((name, k) => !by.includes(name) || names.indexOf(name) < k);
        if (stranger !== undefined)
          throw new RError(`a set can name each column of \`by\` once, and \`${stranger}\` breaks that`);
        return names;
      });
      if (new Set(sets.map((set) => set.toSorted().join("\0"))).size < sets.length)
        warn("`sets` repeats a set, so its rows come twice");
      const j = given.jj ? { code: given.jj, environment } : codeOf(given.j);
      return aggregateSets(given, sets, j && { code: j.code, environment: given.enclos ?? j.environment });
    },
  ),
];
