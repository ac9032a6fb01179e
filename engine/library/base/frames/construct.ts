import { callBuiltin } from "../../../language/call.ts";
import { deparse } from "../../../language/deparse.ts";
import { describe } from "../../../language/describe.ts";
import { findMethod } from "../../../language/dispatch.ts";
import { isCallTo } from "../../../language/syntax.ts";
import { dimensionLabels, setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { automaticRowNames, type Frame, isFrame, makeDataFrame, rowCountOf, rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector, TRUE } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { cellCount } from "../arrays/extents.ts";
import { writeAttribute } from "../objects/attribute-rules.ts";
import { validNames } from "../objects/valid-names.ts";
import { withPart } from "../subscript/dispatched.ts";
import { extractElement } from "../subscript/element.ts";
import { keepElementClass } from "../subscript/extract.ts";
import { firstRepeat, givenRowNames, withRowNames } from "./row-names.ts";
import { recycleRows } from "./rows.ts";

/** The columns that one argument of `data.frame` gives. */
interface Block {
  readonly columns: readonly RValue[];
  readonly names: readonly string[] | null;
  readonly rowNames: Vector | null;
  readonly rowCount: number;
}

/** One argument: `tag` is the name it was given, and `code` is what names it otherwise. */
export interface FrameInput {
  readonly value: RValue;
  readonly tag: string;
  readonly code: RValue;
}

export interface FrameOptions {
  readonly checkNames: boolean;
  readonly stringsAsFactors: boolean;
  /** Whether a column without a name is named after its code. */
  readonly fixEmptyNames?: boolean;
}

function blockOfFrame(frame: ListVector): Block {
  return { columns: frame.items, names: frame.nameList(), rowNames: givenRowNames(frame), rowCount: rowCountOf(frame) };
}

function blockOf(x: RValue, options: FrameOptions): Block {
  if (isFrame(x)) return blockOfFrame(x);
  if (x === NULL) return { columns: [], names: null, rowNames: null, rowCount: 0 };
  if (x.inherits("POSIXlt")) return blockOf(callBuiltin("as.POSIXct", [x]), options);
  if (findMethod("as.data.frame", x.classes())) {
    const factors = LogicalVector.of(options.stringsAsFactors || x.inherits("table"));
    const frame = callBuiltin("as.data.frame", [x, TRUE, factors], ["", "optional", "stringsAsFactors"]);
    return blockOfFrame(frame as ListVector);
  }
  if (!(x instanceof Vector) || (x instanceof ListVector && x.hasClass() && !x.inherits("AsIs"))) {
    throw new RError(`${describe(x)} cannot become columns of a data frame`);
  }
  if (x.inherits("AsIs"))
    return { columns: [x], names: null, rowNames: asRowNames(x.names() ?? dimensionLabels(x, 0)), rowCount: rowsIn(x) };
  if ((x.attribute("dim")?.length ?? 0) > 1) return blockOfArray(x, options);
  if (x instanceof ListVector) return blockOfFrame(buildFrame(inputsOfList(x), { ...options, checkNames: false }));
  const column =
    x.attributes && x.withAttribute("names", null).setAttribute("dim", null).setAttribute("dimnames", null);
  return {
    columns: [factorIfWanted(column ?? x, options)],
    names: null,
    rowNames: asRowNames(x.names()),
    rowCount: x.length,
  };
}

/** The names, if they can serve as row names. */
function asRowNames(names: CharacterVector | null): CharacterVector | null {
  return names && firstRepeat(names) < 0 && names.toStrings().some((name) => name !== "") ? names : null;
}

function factorIfWanted(column: Vector, { stringsAsFactors }: FrameOptions): RValue {
  return stringsAsFactors && column instanceof CharacterVector ? callBuiltin("factor", [column]) : column;
}

/** The columns of a matrix, or of an array with its further dimensions side by side. */
export function matrixColumns(x: Vector): Vector[] {
  const [rowCount, ...others] = x.dimensions() ?? [x.length];
  return Array.from({ length: cellCount(others) }, (_, j) =>
    keepElementClass(x.slice(j * rowCount, (j + 1) * rowCount), x),
  );
}

function blockOfArray(x: Vector, options: FrameOptions): Block {
  const [rowCount, ...others] = x.dimensions() ?? [];
  const labels = others.map((_, k) => dimensionLabels(x, k + 1)?.toStrings());
  const names = others
    .map((extent, k) => labels[k] ?? Array.from({ length: extent }, (_, i) => String(i + 1)))
    .reduce((inner, outer) => outer.flatMap((suffix) => inner.map((name) => `${name}.${suffix}`)));
  const rowNames = dimensionLabels(x, 0);
  const isUsable = !rowNames || (firstRepeat(rowNames) < 0 && !rowNames.hasMissing());
  return {
    columns: matrixColumns(x).map((column) => factorIfWanted(column, options)),
    names: labels.some(Boolean) ? names.map((name, j) => name || `V${j + 1}`) : null,
    rowNames: isUsable ? rowNames : CharacterVector.from(validNames(rowNames.toStrings(), true)),
    rowCount,
  };
}

function inputsOfList(list: ListVector): FrameInput[] {
  const tags = list.nameList();
  return list.items.map((value, i) => ({ value, tag: tags?.[i] ?? "", code: value }));
}

export function inputsOfDots({ values, names }: arg.Rest<arg.Lazy>): FrameInput[] {
  return values.map((each, i) => ({ value: each.force(), tag: names?.[i] ?? "", code: each.expression }));
}

function columnNames({ columns, names }: Block, { tag, code }: FrameInput, options: FrameOptions): readonly string[] {
  if (columns.length !== 1) return columns.map((_, j) => (tag ? `${tag}.` : "") + (names?.[j] ?? j + 1));
  if (names || tag || options.fixEmptyNames === false) return names ?? [tag];
  const shown = code instanceof Vector && code.length > 100 ? code.slice(0, 100) : code;
  return [deparse(isCallTo(shown, "I") ? shown.args[0] : shown)[0]];
}

/** R's `data.frame`. */
export function buildFrame(inputs: readonly FrameInput[], options: FrameOptions): Frame {
  const blocks = inputs.map(({ value }) => blockOf(value, options));
  const rowCount = blocks.reduce((most, block) => Math.max(most, block.rowCount), 0);
  if (blocks.some((block) => block.rowCount < rowCount && rowCount % block.rowCount !== 0)) {
    const counts = [...new Set(blocks.map((block) => block.rowCount))].join(", ");
    throw new RError(`the columns have different numbers of rows (${counts}), and a shorter one must fit evenly`);
  }
  const columns = blocks.flatMap((block) => block.columns.map((column) => recycleRows(column, rowCount)));
  const names = blocks.flatMap((block, i) => columnNames(block, inputs[i], options));
  const valid = options.checkNames ? validNames(names, true) : names;
  const finalNames = options.fixEmptyNames === false ? valid.map((name, j) => names[j] && name) : valid;
  const frame = makeDataFrame(columns, finalNames, automaticRowNames(rowCount));
  const named = blocks.filter(({ rowNames }) => rowNames && !isCounting(rowNames));
  const rowNames = named.find((block) => block.rowCount === rowCount)?.rowNames;
  if (named.length > 0 && !rowNames) warn("the names of a recycled column were not used as row names");
  return rowNames ? (withRowNames(frame, rowNames) as Frame) : frame;
}

/** Whether these row names are just the integers 1 to n. */
export function isCounting(rowNames: Vector): boolean {
  return rowNames instanceof IntegerVector && rowNames.values.every((name, i) => name === i + 1);
}

/** One name or number for `row.names` picks the column that holds them. */
function withChosenRowNames(frame: ListVector, choice: RValue): RValue {
  const picksColumn =
    choice.length === 1 && (rowCountOf(frame) !== 1 || frame.nameList()?.includes(String((choice as Vector).get(0))));
  if (!picksColumn || frame.length === 0) return withRowNames(frame, choice);
  const rowNames = extractElement(frame, [choice]);
  if (rowNames === NULL) throw new RError(`\`row.names\` names no column: ${describe(choice)}`);
  return withRowNames(withPart("[[<-", frame, [choice], NULL), rowNames);
}

function plainFrame(frame: ListVector): ListVector {
  const classes = frame.classes();
  return setClass(frame.withAttribute("sorted", null), ...classes.slice(classes.indexOf("data.frame")));
}

const AS_FRAME = {
  x: arg.lazy,
  "row.names": arg.value.nullable,
  optional: arg.flag.or(false),
  "...": arg.unusedDots,
  "col.names": arg.texts.optional,
  nm: arg.text.optional,
  "make.names": arg.flag.only(true),
  "cut.names": arg.notSupported,
  "check.names": arg.flag.optional,
  "fix.empty.names": arg.flag.or(true),
  stringsAsFactors: arg.flag.or(false),
};

function asFrame(x: RValue, given: ArgumentsOf<typeof AS_FRAME>): ListVector {
  const options = {
    checkNames: given["check.names"] ?? !given.optional,
    stringsAsFactors: given.stringsAsFactors,
    fixEmptyNames: given["fix.empty.names"],
  };
  if (isFrame(x)) return plainFrame(x);
  const isArray = (x.attribute("dim")?.length ?? 0) > 1;
  if (x instanceof ListVector && !x.hasClass() && !isArray) {
    return buildFrame(inputsOfList(given["col.names"] ? x.withAttribute("names", given["col.names"]) : x), options);
  }
  const { columns, names, rowNames, rowCount } = blockOf(
    x.inherits("table") ? x.withAttribute("class", null) : x,
    options,
  );
  const fallback = columns.map((_, j) =>
    isArray ? `V${j + 1}` : (given.nm ?? deparse(given.x.expression, { widthCutoff: 500 }).join(" ")),
  );
  const frame = makeDataFrame(columns, names ?? fallback, automaticRowNames(rowCount));
  if (!names && given.optional && !given.nm) frame.setAttribute("names", null);
  return rowNames ? (writeAttribute(frame, "row.names", rowNames) as ListVector) : frame;
}

function asDataFrame(given: ArgumentsOf<typeof AS_FRAME>): RValue {
  const frame = asFrame(given.x.force(), given);
  return given["row.names"] ? withRowNames(frame, given["row.names"]) : frame;
}

export const builtins: Definitions = [
  define(
    "data.frame",
    {
      "...": arg.lazyDots,
      "row.names": arg.value.defaulting("NULL"),
      "check.rows": arg.flag.only(false),
      "check.names": arg.flag.or(true),
      "fix.empty.names": arg.flag.or(true),
      stringsAsFactors: arg.flag.or(false),
    },
    ({
      "...": dots,
      "row.names": rowNames,
      "check.names": checkNames,
      "fix.empty.names": fixEmptyNames,
      stringsAsFactors,
    }) => {
      const frame = buildFrame(inputsOfDots(dots), { checkNames, fixEmptyNames, stringsAsFactors });
      return rowNames ? withChosenRowNames(frame, rowNames) : frame;
    },
  ),
  defineGeneric("as.data.frame", AS_FRAME, asDataFrame),
  define("as.data.frame.matrix", AS_FRAME, asDataFrame),
  define("as.data.frame.list", AS_FRAME, asDataFrame),
  define("list2DF", { x: arg.list.defaulting("list()"), nrow: arg.count.or(0) }, ({ x, nrow }) => {
    const columns = x?.items ?? [];
    if (!columns.every((column) => column instanceof Vector)) throw new RError("list2DF() needs a list of vectors");
    const rowCount = columns[0]?.length ?? nrow;
    if (columns.some((column) => column.length !== rowCount)) throw new RError("list2DF() needs items of one length");
    return makeDataFrame(columns, x?.nameList() ?? columns.map(() => ""), automaticRowNames(rowCount));
  }),
];
