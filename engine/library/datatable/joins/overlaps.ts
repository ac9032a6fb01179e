import { compare } from "../../../kernel/elementwise/compare.ts";
import { gather } from "../../../kernel/moving/gather.ts";
import { columnPositions, otherPositions } from "../../../query/select-columns.ts";
import { type JoinCondition, matchTables } from "../../../table/join/join.ts";
import { joinedRows } from "../../../table/join/matches.ts";
import { makeTable, Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { isNumericColumn } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import type { RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { nomatch, table } from "../table-parameters.ts";
import { report, verbose } from "../verbose.ts";

type End = "start" | "end";

/** For each type, how an end of `y`'s interval must compare to an end of `x`'s. */
const RELATIONS: Readonly<Record<string, readonly (readonly [End, JoinCondition["operator"], End])[]>> = {
  any: [
    ["start", "<=", "end"],
    ["end", ">=", "start"],
  ],
  within: [
    ["start", "<=", "start"],
    ["end", ">=", "end"],
  ],
  start: [["start", "==", "start"]],
  end: [["end", "==", "end"]],
  equal: [
    ["start", "==", "start"],
    ["end", "==", "end"],
  ],
};

const OVERLAPS = {
  x: table,
  y: table,
  "by.x": arg.value.nullable,
  "by.y": arg.value.nullable,
  maxgap: arg.count.only(0),
  minoverlap: arg.count.only(1),
  type: arg.choice("any", "within", "start", "end", "equal"),
  mult: arg.choice("all", "first", "last"),
  nomatch,
  which: arg.flag.or(false),
  verbose,
};

/** The last two columns are the interval. */
function intervalOf(source: Table, positions: readonly number[], side: string): Record<End, number> {
  const [start, end] = positions.slice(-2);
  for (const position of [start, end]) {
    const column = source.columns[position];
    if (!isNumericColumn(column) || column.hasMissing())
      throw new RError(`\`${source.names[position]}\` in \`${side}\` must be numbers or dates without NA`);
  }
  const backward = compare(">", source.columns[start], source.columns[end]).values.indexOf(1);
  if (backward >= 0) throw new RError(`the interval in row ${backward + 1} of \`${side}\` ends before it starts`);
  return { start, end };
}

function overlaps(given: ArgumentsOf<typeof OVERLAPS>): RValue {
  const { x, y } = given;
  if (y.key.length < 2)
    throw new RError(
      "foverlaps() needs `y` to have a key that ends with the start and end of its intervals: use setkey()",
    );
  const yBy = columnPositions(y, given["by.y"] ?? CharacterVector.from(y.key), "`by.y`");
  const xBy = columnPositions(x, given["by.x"] ?? CharacterVector.from(x.key.length > 0 ? x.key : y.key), "`by.x`");
  if (yBy.some((position, k) => y.names[position] !== y.key[k]))
    throw new RError("`by.y` must be the first columns of the key of `y`");
  if (xBy.length !== yBy.length || xBy.length < 2 || new Set(xBy).size < xBy.length) {
    throw new RError("`by.x` and `by.y` must name as many distinct columns as each other, with the start and end last");
  }
  const [xEnds, yEnds] = [intervalOf(x, xBy, "x"), intervalOf(y, yBy, "y")];
  const ends = [...xBy.slice(-2).map((at) => x.columns[at]), ...yBy.slice(-2).map((at) => y.columns[at])];
  if (ends.some((end) => end.inherits("POSIXct")) && ends.some((end) => end.inherits("Date")))
    throw new RError("foverlaps() cannot compare dates with times: convert the ends of all intervals to one class");
  const [xEqual, yEqual] = [xBy.slice(0, -2), yBy.slice(0, -2)];
  const conditions: JoinCondition[] = [
    ...yEqual.map((position, k) => ({ x: position, operator: "==" as const, i: xEqual[k] })),
    ...RELATIONS[given.type].map(([own, operator, other]) => ({ x: yEnds[own], operator, i: xEnds[other] })),
  ];
  const { matches } = matchTables({ x: y, i: x, conditions, multiple: given.mult });
  const { xRows: yRows, iRows } = joinedRows(matches, given.nomatch || (given.which && given.mult !== "all"));
  const xRows = iRows ?? IntegerVector.sequence(0, x.rowCount).values;
  report(given.verbose, () => [`${x.rowCount} intervals looked up among ${y.rowCount} give ${yRows.length} rows`]);
  if (given.which) {
    if (given.mult === "all")
      return makeTable([IntegerVector.fromRows(xRows), IntegerVector.fromRows(yRows)], ["xid", "yid"]);
    return given.nomatch ? IntegerVector.fromRows(yRows) : new IntegerVector(yRows.map((row) => row + 1));
  }
  const [xOthers, yOthers] = [otherPositions(x.columns.length, xEqual), otherPositions(y.columns.length, yEqual)];
  const yNames = yOthers.map((at) => y.names[at]);
  const fromX = (at: number): RValue => (iRows ? gather(x.columns[at], iRows) : x.columns[at]);
  const result = makeTable(
    [...xEqual.map(fromX), ...yOthers.map((at) => gather(y.columns[at], yRows)), ...xOthers.map(fromX)],
    [
      ...xEqual.map((at) => x.names[at]),
      ...yNames,
      ...xOthers.map((at) => (yNames.includes(x.names[at]) ? `i.${x.names[at]}` : x.names[at])),
    ],
  );
  return x.key.some((name) => yNames.includes(name)) ? result : Table.of(result).claimKey(x.key).list;
}

export const builtins: Definitions = [define("foverlaps", OVERLAPS, overlaps)];
