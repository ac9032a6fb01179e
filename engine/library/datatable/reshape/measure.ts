import { groupRows } from "../../../kernel/grouping/group.ts";
import { matchRows } from "../../../kernel/joining/match.ts";
import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { callFunction } from "../../../language/call.ts";
import { isFunction } from "../../../language/functions.ts";
import { RSymbol } from "../../../language/syntax.ts";
import { crossJoin, distinctValues } from "../../../table/cross.ts";
import { makeTable } from "../../../table/table.ts";
import { setNames } from "../../../vector/attributes.ts";
import { CharacterVector, type Text } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { detect } from "../../base/regex/grep.ts";
import { compilePattern } from "../../base/regex/pattern.ts";
import { searchOptions } from "../../base/regex/search-options.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

const options = {
  sep: arg.text.defaulting('"_"'),
  pattern: arg.text.optional,
  cols: arg.texts,
  "multiple.keyword": arg.text.or("value.name"),
};

/** A column whose name has been taken apart. */
interface Measured {
  readonly name: string;
  readonly pieces: readonly string[];
}

function measuredColumns({ sep, pattern, cols }: ArgumentsOf<typeof options>): Measured[] {
  if (sep !== undefined && pattern !== undefined) throw new RError("measure() takes `sep` or `pattern`, not both");
  const names = cols.toStrings();
  if (pattern !== undefined) {
    const compiled = compilePattern(pattern, "perl");
    const measured = names.flatMap((name) => {
      const match = compiled.find(name);
      return match ? [{ name, pieces: match.groups.slice(1).map((piece) => piece ?? "") }] : [];
    });
    if (measured.length === 0) throw new RError(`no column name matches ${JSON.stringify(pattern)} in measure()`);
    return measured;
  }
  const split = names.map((name) => ({ name, pieces: name.split(sep ?? "_") }));
  const most = split.reduce((count, { pieces }) => Math.max(count, pieces.length), 0);
  if (most < 2)
    throw new RError(`no column name has the separator ${JSON.stringify(sep ?? "_")} that measure() splits at`);
  return split.filter(({ pieces }) => pieces.length === most);
}

function convertedPieces(pieces: CharacterVector, name: string, convert: RValue): Vector {
  if (convert === NULL) return pieces;
  if (!isFunction(convert)) throw new RError(`\`${name}\` in measure() must stand alone or be given a function`);
  const converted = callFunction(convert, [pieces]);
  if (!isAtomic(converted) || converted.length !== pieces.length) {
    throw new RError(
      `the function for \`${name}\` in measure() must give one value for each of ${pieces.length} columns`,
    );
  }
  if (converted.toArray().every((element) => element === null)) {
    throw new RError(`the function for \`${name}\` in measure() gave only NA`);
  }
  return converted;
}

/** What melt() takes as `measure.vars`: column names, with a table that describes each block as `variable_table`. */
function measure(names: readonly string[], converters: readonly RValue[], given: ArgumentsOf<typeof options>): RValue {
  if (names.length === 0) throw new RError("measure() needs a name for each part of the column names");
  if (names.includes("") || new Set(names).size < names.length)
    throw new RError("each part in measure() needs a name of its own");
  const measured = measuredColumns(given);
  if (measured[0].pieces.length !== names.length) {
    throw new RError(`measure() names ${names.length} parts, but the column names have ${measured[0].pieces.length}`);
  }
  const parts = names.map((name, k) =>
    convertedPieces(CharacterVector.from(measured.map(({ pieces }) => pieces[k])), name, converters[k]),
  );
  if (groupRows(parts).groupCount < measured.length) throw new RError("two columns have the same parts in measure()");
  const keyword = names.indexOf(given["multiple.keyword"]);
  if (keyword < 0) {
    return CharacterVector.from(measured.map(({ name }) => name)).setAttribute(
      "variable_table",
      makeTable(parts, names),
    );
  }
  const valueNames = parts[keyword];
  const others = parts.toSpliced(keyword, 1);
  if (!(valueNames instanceof CharacterVector) || others.length === 0) {
    throw new RError(`\`${names[keyword]}\` in measure() must be text, and needs another part beside it`);
  }
  // A block for every combination of the other parts, with the first one changing fastest.
  const blocks = crossJoin(others.map((part) => distinctValues(part, false)).reverse()).reverse();
  const blockOfColumn = matchRows(others, blocks);
  const columnsByValue = new Map<string, Text[]>();
  valueNames.toStrings().forEach((name, i) => {
    const columns = columnsByValue.get(name) ?? new Array<Text>(blocks[0].length).fill(null);
    columns[blockOfColumn[i]] = measured[i].name;
    columnsByValue.set(name, columns);
  });
  const variables = makeTable(blocks, names.toSpliced(keyword, 1));
  const list = new ListVector([...columnsByValue.values()].map(CharacterVector.from));
  return setNames(list, [...columnsByValue.keys()]).setAttribute("variable_table", variables);
}

export const builtins: Definitions = [
  define("patterns", { "...": arg.dots, cols: arg.texts.or(CharacterVector.from([])), ...searchOptions }, (given) => {
    const { values, names } = given["..."];
    const patterns = values.flatMap((value, k) =>
      textOf(value)
        .toStrings()
        .map((source, at) => ({ source, name: names?.[k] || (value.nameList()?.[at] ?? "") })),
    );
    if (patterns.length === 0) throw new RError("patterns() needs at least one regular expression");
    const matched = patterns.map(({ source }) => {
      const rows = whichTrue(detect(source, given.cols, given));
      if (rows.length === 0) throw new RError(`no column name matches ${JSON.stringify(source)} in patterns()`);
      return given.cols.take(rows);
    });
    return matched.length === 1
      ? matched[0]
      : ListVector.named(
          matched,
          patterns.map(({ name }) => name),
        );
  }),

  define("measure", { "...": arg.lazyDots, ...options }, (given) => {
    const { values, names } = given["..."];
    const partNames = values.map(
      ({ expression }, k) => names?.[k] || (expression instanceof RSymbol ? expression.name : ""),
    );
    return measure(
      partNames,
      values.map((part, k) => (names?.[k] ? part.force() : NULL)),
      given,
    );
  }),

  define("measurev", { "fun.list": arg.list, ...options }, (given) => {
    const converters = given["fun.list"];
    return measure(converters.nameList() ?? converters.items.map(() => ""), converters.items, given);
  }),
];
