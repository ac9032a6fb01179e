import { DATE, DOUBLE, EMPTY, INTEGER, INTEGER64, SKIPPED, TEXT, TIME } from "../../../io/csv/field-types.ts";
import type { ReadTable } from "../../../io/csv/read-table.ts";
import { callFunction } from "../../../language/call.ts";
import { withHandlers } from "../../../language/conditions.ts";
import { findFunction } from "../../../language/evaluate.ts";
import { session } from "../../../language/session.ts";
import { symbol } from "../../../language/syntax.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asLogical } from "../../../vector/coerce.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import { doubleToText } from "../../../vector/number-text.ts";
import type { RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { textOf } from "../../text-of.ts";
import { byteOrderFactor } from "../construct.ts";

interface ColumnArguments {
  readonly select: Vector | null;
  readonly drop: Vector | null;
  readonly colClasses: Vector | null;
}

export interface ColumnChoice {
  /** The class asked of each of the file's columns: "NULL" to leave it out, `null` to detect it. */
  readonly classes: readonly (string | null)[];
  /** The selected positions, if there is a selection. */
  readonly order: readonly number[] | null;
}

/** Makes sense of `select`, `drop` and `colClasses`. */
export function chooseColumns(names: readonly string[], { select, drop, colClasses }: ColumnArguments): ColumnChoice {
  if (select && drop) throw new RError("fread() takes `select` or `drop`, not both");
  const classes = names.map((): string | null => null);
  const assign = (pairs: readonly ClassPair[]): void => {
    const seen = new Set<number>();
    for (const [position, className] of pairs) {
      if (seen.has(position)) warn(`column ${position + 1} is given two classes, and takes the first`);
      else classes[position] = className || null;
      seen.add(position);
    }
  };
  const dropsAll =
    colClasses instanceof CharacterVector && !colClasses.names() && colClasses.toStrings().join() === "NULL";
  if (dropsAll) warn('colClasses = "NULL" would leave out every column, so it was taken as colClasses = NULL');
  else if (colClasses) assign(classPairs(colClasses, names, "colClasses"));
  if (drop) assign(positionsOf(drop, names, "drop").map((position) => [position, "NULL"]));
  if (!select) return { classes, order: null };
  const selectsClasses = select instanceof ListVector || (select instanceof CharacterVector && select.names() !== null);
  if (selectsClasses && colClasses) throw new RError("`select` gives classes here, so `colClasses` cannot as well");
  const pairs = selectsClasses ? classPairs(select, names, "select") : [];
  assign(pairs);
  const order = selectsClasses ? pairs.map(([position]) => position) : positionsOf(select, names, "select");
  const selected = new Set(order);
  if (selected.size < order.length) throw new RError("`select` names a column twice");
  return {
    classes: classes.map((className, position) => (selected.has(position) ? className : "NULL")),
    order: order.filter((position) => classes[position] !== "NULL"),
  };
}

type ClassPair = readonly [position: number, className: string | null];

function classPairs(given: Vector, names: readonly string[], argument: string): ClassPair[] {
  const labels = given.nameList();
  if (given instanceof ListVector) {
    if (!labels) throw new RError(`a list for \`${argument}\` needs names, as in list(character = "id")`);
    return given.items.flatMap((columns, k) =>
      positionsOf(columns, names, argument).map((position): ClassPair => [position, labels[k]]),
    );
  }
  const classes = textOf(given).toArray();
  if (!(given instanceof CharacterVector) && classes.some((className) => className !== null)) {
    throw new RError(`\`${argument}\` must name classes, such as "character"`);
  }
  if (labels) {
    return labels.flatMap((label, k) =>
      positionsOf(CharacterVector.of(label), names, argument).map((position): ClassPair => [position, classes[k]]),
    );
  }
  if (classes.length > 1 && classes.length !== names.length) {
    throw new RError(`\`${argument}\` has ${classes.length} classes, but the file has ${names.length} columns`);
  }
  return names.map((_, position) => [position, classes[position % classes.length] ?? null]);
}

/** Columns that the file lacks are passed over with a warning, except that a wrong number in `select` is an error. */
function positionsOf(columns: RValue, names: readonly string[], argument: string): number[] {
  const byName = columns instanceof CharacterVector || columns.inherits("factor");
  const wanted: readonly (string | number)[] = byName
    ? textOf(columns).toStrings()
    : [...asDouble(columns).values].filter((number) => !Number.isNaN(number));
  return wanted.flatMap((column) => {
    const position = typeof column === "string" ? names.indexOf(column) : Math.trunc(column) - 1;
    if (position >= 0 && position < names.length) return [position];
    const complaint = `\`${argument}\` asks for column ${typeof column === "string" ? JSON.stringify(column) : doubleToText(column)}, which is not among the file's ${names.length}`;
    if (!byName && argument === "select") throw new RError(complaint);
    warn(complaint);
    return [];
  });
}

/** The classes that the reader makes by itself. Any other is made from text afterwards. */
const TYPES_OF_CLASSES = new Map([
  ["NULL", SKIPPED],
  ["logical", EMPTY],
  ["integer", INTEGER],
  ["integer64", INTEGER64],
  ["numeric", DOUBLE],
  ["double", DOUBLE],
  ["Date", DATE],
  ["IDate", DATE],
  ["POSIXct", TIME],
  ["character", TEXT],
]);

export function startingType(className: string | null): number {
  return className === null ? EMPTY : (TYPES_OF_CLASSES.get(className) ?? TEXT);
}

/** The column in the class that was asked for. If that would lose anything, it stays as it is, with a warning. */
export function finishColumn(table: ReadTable, position: number, className: string | null): RValue {
  const column = table.columns[position] as Vector;
  if (className === null || table.types[position] === TYPES_OF_CLASSES.get(className)) return column;
  const converted = convert(column, className);
  if (converted) return converted;
  const actual = column.classes()[0] ?? column.type;
  warn(`column ${JSON.stringify(table.names[position])} cannot be read as ${className}, so it was left as ${actual}`);
  return column;
}

function convert(column: Vector, className: string): RValue | null {
  if (className === "logical") {
    const isBinary = column instanceof IntegerVector && !column.hasClass() && column.values.every(isBitOrMissing);
    return column instanceof LogicalVector || isBinary ? asLogical(column) : null;
  }
  if (!(column instanceof CharacterVector) || startingType(className) < DATE) return null;
  if (className === "factor") return byteOrderFactor(column);
  const converter = findFunction(symbol(`as.${className}`), session().global);
  if (!converter) return null;
  const texts = column.copy().fillWith((i) => column.get(i) || null);
  const giveUp = (): null => null;
  const complaints = ["warning", "error"].map((kind) => [kind, giveUp] as const);
  const converted = withHandlers<RValue | null>(complaints, () => callFunction(converter, [texts]), giveUp);
  if (!(converted instanceof Vector) || converted.length !== texts.length) return null;
  for (let i = 0; i < texts.length; i++) if (converted.isMissing(i) && !texts.isMissing(i)) return null;
  return converted;
}

function isBitOrMissing(value: number): boolean {
  return value === 0 || value === 1 || value === NA_INTEGER;
}
