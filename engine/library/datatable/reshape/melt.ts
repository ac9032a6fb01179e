import { gather } from "../../../kernel/moving/gather.ts";
import type { Environment } from "../../../language/environment.ts";
import { evaluate, findFunction } from "../../../language/evaluate.ts";
import { Builtin, isFunction, type RFunction } from "../../../language/functions.ts";
import { isCallTo, RCall, RSymbol } from "../../../language/syntax.ts";
import { columnPositions, otherPositions } from "../../../query/select-columns.ts";
import { type Melted, melt } from "../../../table/melt.ts";
import { makeTable, Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isNumericColumn, makeFactor } from "../../../vector/factor.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { uniqueNames } from "../../../vector/unique-names.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { table as tableArgument } from "../table-parameters.ts";
import { inform, report, verbose } from "../verbose.ts";

const signature = {
  data: tableArgument,
  "id.vars": arg.lazy.optional,
  "measure.vars": arg.lazy.optional,
  "variable.name": arg.text.or("variable"),
  "value.name": arg.texts.defaulting('"value"'),
  "...": arg.unusedDots,
  "na.rm": arg.flag.or(false),
  "variable.factor": arg.flag.or(true),
  "value.factor": arg.flag.or(false),
  verbose,
};

type Given = ArgumentsOf<typeof signature>;

function calleeNamed(code: RValue, environment: Environment): RFunction | undefined {
  const callee =
    code instanceof RSymbol
      ? findFunction(code, environment)
      : isCallTo(code, "::", ":::") && evaluate(code, environment);
  return callee && isFunction(callee) ? callee : undefined;
}

/** A function with a parameter `cols`, such as patterns() or measure(), is given the table's names there. */
function chosenColumns(code: arg.Lazy | undefined, names: readonly string[]): RValue {
  if (!code) return NULL;
  const { expression: call, environment } = code;
  if (!(call instanceof RCall) || call.argumentNames?.includes("cols")) return code.force();
  const callee = calleeNamed(call.callee, environment);
  const parameters = callee instanceof Builtin ? callee.parameters?.map(({ name }) => name) : callee?.parameterNames;
  if (!parameters?.includes("cols")) return code.force();
  const argumentNames = [...(call.argumentNames ?? call.args.map(() => "")), "cols"];
  return evaluate(
    new RCall(call.callee, [...call.args, CharacterVector.from(names)], argumentNames, call.source),
    environment,
  );
}

function positionsIn(table: Table, value: RValue, what: string): number[] {
  const positions = columnPositions(table, value, what);
  if (value.type === "logical" || (!(value instanceof CharacterVector) && positions.length !== value.length)) {
    if (value.length > 0) throw new RError(`${what} must be column names or positive column numbers`);
  }
  return positions;
}

/** In a list of measures, NA leaves a gap. */
function positionsWithGaps(table: Table, value: RValue): (number | null)[] {
  if (!isAtomic(value)) return positionsIn(table, value, "`measure.vars`");
  return Array.from({ length: value.length }, (_, k) =>
    value.isMissing(k) ? null : positionsIn(table, value.at(k), "`measure.vars`")[0],
  );
}

function rolesOf(table: Table, idValue: RValue, measured: RValue): { ids: number[]; measures: (number | null)[][] } {
  const others = (positions: readonly (number | null)[]): number[] =>
    otherPositions(
      table.names.length,
      positions.filter((each) => each !== null),
    );
  const ids = idValue === NULL ? null : positionsIn(table, idValue, "`id.vars`");
  if (measured !== NULL) {
    const measures =
      measured instanceof ListVector
        ? measured.items.map((item) => positionsWithGaps(table, item))
        : [positionsIn(table, measured, "`measure.vars`")];
    return { ids: ids ?? others(measures.flat()), measures };
  }
  if (ids) return { ids, measures: [others(ids)] };

  const guessed = table.columns.flatMap((column, position) => (isNumericColumn(column) ? [] : [position]));
  warn(
    `melt() got neither id.vars nor measure.vars, and takes the columns that are no numbers as ids: ${guessed.map((position) => table.names[position]).join(", ") || "none"}`,
  );
  return { ids: guessed, measures: [others(guessed)] };
}

function valueNamesOf(measured: RValue, given: readonly string[] | undefined): readonly string[] {
  const count = measured instanceof ListVector ? measured.length : 1;
  const own = measured instanceof ListVector ? measured.nameList() : null;
  if (own?.includes("")) throw new RError("name either all the items of `measure.vars` or none");
  if (own && given) warn("the names in `measure.vars` are used, and `value.name` is not");
  const names = own ?? given ?? ["value"];
  if (names.length === count) return names;
  if (names.length === 1) return Array.from({ length: count }, (_, k) => `${names[0]}${k + 1}`);
  throw new RError(`\`value.name\` has ${names.length} names for ${count} value columns`);
}

/** Labels each block by the name of the column that it came from, or without `sources` by its number. */
function variableColumn(
  sources: readonly (number | null)[] | null,
  { blockOfRow, blockSizes }: Melted,
  given: Given,
): Vector {
  const labels = blockSizes.map((_, block) =>
    sources ? given.data.names[sources[block] as number] : String(block + 1),
  );
  if (!given["variable.factor"]) return gather(CharacterVector.from(labels), blockOfRow);
  const levels = new Set(labels.filter((_, block) => !sources || !given["na.rm"] || blockSizes[block] > 0));
  const codeOf = new Map([...levels].map((level, k) => [level, k + 1]));
  const codes = Int32Array.from(labels, (label) => codeOf.get(label) ?? 0);
  return gather(makeFactor(codes, CharacterVector.from([...levels])), blockOfRow);
}

/** What measure() has found out about each block. */
function variableTable(measured: RValue, blockCount: number): Table | null {
  const described = measured.attribute("variable_table");
  if (!described) return null;
  if (
    described instanceof ListVector &&
    described.names() &&
    described.items.every(({ length }) => length === blockCount)
  )
    return Table.of(described);
  throw new RError(`the \`variable_table\` of \`measure.vars\` must be a table of ${blockCount} rows`);
}

function meltTable(given: Given): RValue {
  const table = given.data;
  if (table.columns.length === 0) return makeTable([], []);
  const measured = chosenColumns(given["measure.vars"], table.names);
  const { ids, measures } = rolesOf(table, chosenColumns(given["id.vars"], table.names), measured);
  const blockCount = measures.reduce((most, measure) => Math.max(most, measure.length), 0);
  const idNames = ids.map((position) => table.names[position]);
  if (blockCount === 0)
    return makeTable(
      ids.map((position) => table.columns[position]),
      idNames,
    );
  const valueNames = valueNamesOf(measured, given["value.name"]?.toStrings());
  const melted = melt(table, {
    ids,
    measures,
    blockCount,
    dropMissing: given["na.rm"],
    factorValues: given["value.factor"],
  });

  report(given.verbose, () => [
    `${blockCount} blocks of (${valueNames.join(", ")}), with the ids (${idNames.join(", ")})`,
  ]);

  const described = variableTable(measured, blockCount);
  const variables = described
    ? described.columns.map((column) => gather(column, melted.blockOfRow))
    : [variableColumn(measured instanceof ListVector ? null : measures[0], melted, given)];
  const names = [...idNames, ...(described?.names ?? [given["variable.name"]]), ...valueNames];
  return makeTable([...melted.ids, ...variables, ...melted.values], distinctNames(names));
}

function distinctNames(names: readonly string[]): readonly string[] {
  if (new Set(names).size === names.length) return names;
  inform("melt() numbered the column names that would have appeared twice");
  return uniqueNames(names);
}

export const builtins: Definitions = [
  defineGeneric("melt", signature, meltTable),
  defineMethod("melt", "data.table", signature, meltTable),
];
