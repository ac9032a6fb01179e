import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { gather } from "../../../kernel/moving/gather.ts";
import { callBuiltin } from "../../../language/call.ts";
import { raiseWarning, simpleCondition } from "../../../language/conditions.ts";
import { BASE_ENVIRONMENT, Environment } from "../../../language/environment.ts";
import { evaluate, requireFunction } from "../../../language/evaluate.ts";
import { isCallTo, symbol } from "../../../language/syntax.ts";
import { namesIn } from "../../../query/inspect-code.ts";
import { positionsOfNames } from "../../../query/select-columns.ts";
import { withoutBlanks } from "../../../table/bind.ts";
import { axisOf, Cells } from "../../../table/cast.ts";
import { makeTable, Table } from "../../../table/table.ts";
import { keepKind, setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger } from "../../../vector/coerce.ts";
import { concatenate, recycle } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector, TRUE } from "../../../vector/logical.ts";
import { repeatedName, uniqueNames } from "../../../vector/unique-names.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { scopeOfItems } from "../../base/frames/verbs.ts";
import { paste } from "../../base/text/paste.ts";
import { type ArgumentsOf, type CallSite, type Definitions, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { fillValueFor } from "../fill-value.ts";
import { table as tableArgument } from "../table-parameters.ts";
import { inform, report, verbose } from "../verbose.ts";
import { Aggregate, aggregatesOf } from "./cast-aggregate.ts";
import { castFormula, type Side, sideOf } from "./cast-formula.ts";

const signature = {
  data: tableArgument,
  formula: castFormula,
  "fun.aggregate": arg.lazy.defaulting("NULL"),
  sep: arg.text.or("_"),
  "...": arg.dots,
  margins: arg.notSupported,
  subset: arg.lazy.defaulting("NULL"),
  fill: arg.vector.nullable,
  drop: arg.logicals.or(TRUE, "TRUE"),
  "value.var": arg.value.optional,
  verbose,
  "value.var.in.dots": arg.flag.or(false),
  "value.var.in.LHSdots": arg.flag.defaulting("value.var.in.dots"),
  "value.var.in.RHSdots": arg.flag.defaulting("value.var.in.dots"),
};

type Given = ArgumentsOf<typeof signature>;

/** The value columns: one set for all the functions, or a set for each. */
function valueSets({ names }: Table, given: RValue | undefined): (readonly string[])[] {
  if (given) {
    return (given instanceof ListVector ? given.items : [given]).map((set) => {
      if (!(set instanceof CharacterVector) || set.length === 0)
        throw new RError("`value.var` must be column names, or a list of them");
      positionsOfNames(names, set.toStrings(), "`value.var`");
      return [...new Set(set.toStrings())];
    });
  }
  const usual = ["value", "(all)"].find((name) => names.includes(name));
  if (!usual) inform(`dcast() takes its values from \`${names.at(-1)}\`; value.var chooses another column`);
  return [[usual ?? names[names.length - 1]]];
}

function chosenRows(table: Table, subset: arg.Lazy | undefined): Int32Array | null {
  if (!subset) return null;
  const { expression, environment } = subset;
  if (isCallTo(expression, ".") && expression.args.length !== 1)
    throw new RError("`subset` in dcast() takes one condition: join several with &");
  const chosen = evaluate(
    isCallTo(expression, ".") ? expression.args[0] : expression,
    scopeOfItems(table.list, environment),
  );
  if (chosen === NULL) return null;
  if (chosen instanceof LogicalVector) {
    if (chosen.length === 1 || chosen.length === table.rowCount) return whichTrue(recycle(chosen, table.rowCount));
    throw new RError(`\`subset\` in dcast() has ${chosen.length} values for ${table.rowCount} rows`);
  }
  return asInteger(callBuiltin("[", [IntegerVector.sequence(0, table.rowCount), chosen])).values.filter(
    (row) => row >= 0,
  );
}

/** The filler takes the column's type, and not the other way round. */
function withFiller(values: Vector, filler: Vector): Vector {
  if (values instanceof ListVector && filler.length !== 1) return withFiller(values, new ListVector([filler]));
  // Unlike in shift(), a number is a label here and no level's position.
  const value = fillValueFor(values, isFactor(values) ? textOf(filler) : filler, "dcast");
  return keepKind(concatenate([values, value]), value);
}

function countingInstead(environment: Environment): Aggregate {
  const warning = simpleCondition(
    "warning",
    "some cells have several rows and there is no `fun.aggregate`, so dcast() counts them",
  );
  raiseWarning(setClass(warning, "dt_missing_fun_aggregate_warning", "warning", "condition"));
  return new Aggregate(
    "length",
    requireFunction(symbol("length"), BASE_ENVIRONMENT),
    { values: [], names: null },
    environment,
  );
}

/** A value column of the long table, and what makes one value of a cell's rows. */
interface Output {
  readonly source: string;
  readonly aggregate?: Aggregate;
}

function outputsOf(sets: readonly (readonly string[])[], aggregates: readonly Aggregate[]): Output[] {
  if (aggregates.length === 0) return [...new Set(sets.flat())].map((source) => ({ source }));
  if (aggregates.length === 1) return [...new Set(sets.flat())].map((source) => ({ source, aggregate: aggregates[0] }));
  if (sets.length !== 1 && sets.length !== aggregates.length) {
    throw new RError(
      `\`value.var\` is a list of ${sets.length}, but \`fun.aggregate\` has ${aggregates.length} functions`,
    );
  }
  return aggregates.flatMap((aggregate, k) => sets[k % sets.length].map((source) => ({ source, aggregate })));
}

function refuseAmbiguous({ names }: Table, used: ReadonlySet<string>): void {
  const ambiguous = repeatedName(names.filter((name) => used.has(name) || used.has("...")));
  if (ambiguous !== undefined) throw new RError(`dcast() cannot tell apart the columns named \`${ambiguous}\``);
}

function cast(given: Given, site: CallSite): RValue {
  const { data: table, formula, sep, drop } = given;
  if (table.columns.length === 0) throw new RError("dcast() got a table with no columns");
  if (drop.length === 0 || drop.hasMissing())
    throw new RError("`drop` must be TRUE or FALSE, or one of them for each side");
  const sets = valueSets(table, given["value.var"]);
  refuseAmbiguous(table, new Set([...namesIn(formula), ...sets.flat()]));
  const home = formula.attribute(".Environment");
  const scope = scopeOfItems(table.list, home instanceof Environment ? home : site.environment);
  const rows = chosenRows(table, given.subset);
  const chosen = (column: Vector): Vector => (rows ? gather(column, rows) : column);
  const [left, right] = ([0, 1] as const).map((side): Side => {
    const inDots = given[side === 0 ? "value.var.in.LHSdots" : "value.var.in.RHSdots"] ?? given["value.var.in.dots"];
    return sideOf(formula, side, table, scope, inDots ? [] : sets.flat());
  });
  const [down, across] = [left, right].map(({ columns }, side) =>
    axisOf(
      (columns.length > 0 ? columns : [recycle(CharacterVector.of("."), table.rowCount)]).map(chosen),
      !drop.get(side % drop.length),
    ),
  );
  const cells = new Cells(down, across);
  report(given.verbose, () => [`${cells.grouping.groupCount} of ${down.size} by ${across.size} cells have values`]);

  let aggregates = given["fun.aggregate"] ? aggregatesOf(given["fun.aggregate"], given["..."]) : [];
  if (aggregates.length === 0 && cells.hasCrowded) aggregates = [countingInstead(site.environment)];
  const outputs = outputsOf(sets, aggregates);
  const columns = outputs.flatMap(({ source, aggregate }) => {
    const column = chosen(table.column(source) as Vector);
    const values = aggregate ? aggregate.byGroup(column, cells.grouping) : column;
    const filler = cells.hasEmpty ? (given.fill ?? aggregate?.of(keepKind(column.slice(0, 0), column))) : undefined;
    return cells.spread(filler ? withFiller(values, filler) : values);
  });

  const labels = paste(across.keys, sep).toStrings();
  const valueNames = outputs.flatMap(({ source, aggregate }) => {
    if (outputs.length === 1) return labels;
    const stem = uniqueNames([...left.names, ...right.names, source]).at(-1) as string;
    const prefix = aggregates.length > 1 ? `${stem}${sep}${aggregate?.name}` : stem;
    return labels.map((label) => (right.columns.length === 0 ? prefix : prefix + sep + label));
  });
  const keyNames = uniqueNames(left.names.length > 0 ? left.names : ["."], sep);
  const wide = makeTable([...down.keys, ...columns], withoutBlanks([...keyNames, ...valueNames]));
  return Table.of(wide).withKnownKey(keyNames).list;
}

export const builtins: Definitions = [
  defineGeneric("dcast", signature, cast),
  defineMethod("dcast", "data.table", signature, cast),
];
