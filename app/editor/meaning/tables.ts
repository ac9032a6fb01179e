// Which columns an expression has, as far as its text and the variables tell. Nothing is evaluated.

import {
  type Argument,
  allNodes,
  argumentsOf,
  binaryOf,
  type Call,
  calleeOf,
  givenArguments,
  isName,
  type Node,
  operandOf,
  stringsOf,
} from "../syntax/tree.ts";
import { assignmentsOf, groupNames, isConstant, isSubscript, listItems, QUERY_SYMBOLS, queryValues } from "./query.ts";

export interface Column {
  readonly name: string;
  readonly type: string | null;
}

export interface Shape {
  /** The variable that holds it. */
  readonly name: string | null;
  /** Those that are known. There may be more. */
  readonly columns: readonly Column[];
  readonly isDataTable: boolean;
  readonly rowCount?: number;
}

/** What is known of a variable. */
export interface Binding {
  /** Its type and size, if it exists in the engine. */
  readonly summary: string | null;
  readonly table: Shape | null;
  /** `null` unless it is a function. */
  readonly parameters: readonly string[] | null;
  /** The names in a list. */
  readonly fields?: readonly string[] | null;
}

export type Scope = ReadonlyMap<string, Binding>;

const KEEP_COLUMNS = "copy head tail unique na.omit first last setkey setkeyv setorder setorderv setindex".split(" ");
const MAKE_TABLES = "fread rbindlist".split(" ");
const QUERY_ONLY = ["by", "keyby", "on", ".SDcols"];

export function shapeOf(node: Node | null | undefined, scope: Scope): Shape | null {
  if (node?.kind === "name") return node.piped ? shapeOf(node.piped, scope) : (scope.get(node.name)?.table ?? null);
  if (node?.kind === "group") return shapeOf(node.parts[0], scope);
  const pipe = binaryOf(node, "|>", "%>%");
  if (node?.kind !== "call") return pipe && shapeOf(pipe.right, scope);
  return isSubscript(node) ? resultOf(node, scope) : shapeOfCall(node, scope);
}

function unnamed(columns: readonly Column[], isDataTable = true): Shape {
  return { name: null, columns: [...new Map(columns.map((column) => [column.name, column])).values()], isDataTable };
}

function shapeOfCall(call: Call, scope: Scope): Shape | null {
  const callee = calleeOf(call) ?? "";
  if (scope.get(callee)?.parameters) return null;
  const args = givenArguments(call);
  if (MAKE_TABLES.includes(callee)) return args.some(({ label }) => label?.name === "data.table") ? null : unnamed([]);
  if (["data.table", "CJ", "data.frame"].includes(callee)) {
    const columns = args.filter(({ label }) => !["key", "sorted", "stringsAsFactors"].includes(label?.name ?? ""));
    return unnamed(columnsOfItems(columns, []), callee !== "data.frame");
  }
  const first = shapeOf(args[0]?.value, scope);
  if (callee === "as.data.table" || callee === "setDT") return unnamed(first?.columns ?? []);
  if (!first) return null;
  if (callee === "merge") return unnamed(mergedColumns(first, shapeOf(args[1]?.value, scope), args), first.isDataTable);
  return KEEP_COLUMNS.includes(callee) ? unnamed(first.columns, first.isDataTable) : null;
}

/** Those that both have get a suffix, unless they are merged on. */
function mergedColumns(x: Shape, y: Shape | null, args: readonly Argument[]): Column[] {
  const by = stringsOf(args.find(({ label }) => label?.name === "by")?.value);
  const side = (own: Shape | null, other: Shape | null, suffix: string): Column[] =>
    (own?.columns ?? []).map((column) =>
      by && !by.includes(column.name) && columnIn(other, column.name) ? renamed(column, column.name + suffix) : column,
    );
  return [...side(x, y, ".x"), ...side(y, x, ".y")];
}

export function columnIn(shape: Shape | null, name: string): Column | undefined {
  return shape?.columns.find((column) => column.name === name);
}

export function renamed({ type }: Column, name: string): Column {
  return { name, type };
}

/** The table that `x[...]` is a query of, or `null` unless `x` is known to be a data.table or is used as one. */
export function sourceOf(call: Call, scope: Scope): Shape | null {
  const shape = shapeOf(call.target, scope);
  if (shape) return shape.isDataTable ? shape : null;
  const isOtherValue = call.target.kind === "name" && scope.get(call.target.name)?.summary;
  return !isOtherValue && readsAsQuery(call) ? unnamed([]) : null;
}

function readsAsQuery(call: Call): boolean {
  const values = queryValues(call);
  const j = values.get("j");
  if (isName(call.target, ".SD") || assignmentsOf(j) || calleeOf(j) === ".") return true;
  if (call.args.some(({ label }) => QUERY_ONLY.includes(label?.name ?? ""))) return true;
  return j !== undefined && allNodes([j]).some((node) => node.kind === "name" && QUERY_SYMBOLS.has(node.name));
}

/** The table in `i`. */
export function joinedOf(call: Call, scope: Scope): Shape | null {
  const i = queryValues(call).get("i");
  return shapeOf(operandOf(i, "!") ?? i, scope);
}

function resultOf(call: Call, scope: Scope): Shape | null {
  const source = sourceOf(call, scope);
  if (!source) return null;
  const values = queryValues(call);
  if (values.has("which")) return null;
  const j = values.get("j");
  const assignments = assignmentsOf(j);
  if (assignments) {
    const columns = new Map(source.columns.map((column) => [column.name, column]));
    for (const { names, value } of assignments) {
      for (const name of names ?? []) {
        if (isConstant(value, "NULL")) columns.delete(name);
        else columns.set(name, { name, type: null });
      }
    }
    return { ...source, columns: [...columns.values()] };
  }
  const visible = [...source.columns, ...addedByJoin(call, source, scope)];
  if (!j) return unnamed(visible);
  const by = values.get("by") ?? values.get("keyby");
  const groups = isName(by, ".EACHI") ? pick(joinColumns(values.get("on")).own, visible) : groupColumns(by, visible);
  const outputs = outputColumns(j, visible, values.get(".SDcols"));
  if (outputs) return unnamed([...groups, ...outputs.filter(({ name }) => !groups.some((each) => each.name === name))]);
  return by ? unnamed([...groups, ...columnsOfItems([{ ...j, label: null, value: j }], visible)]) : null;
}

function addedByJoin(call: Call, source: Shape, scope: Scope): Column[] {
  const values = queryValues(call);
  const joined = operandOf(values.get("i"), "!") ? null : joinedOf(call, scope);
  const { other } = joinColumns(values.get("on"));
  return (joined?.columns ?? []).flatMap((column) => {
    if (other.includes(column.name)) return [];
    if (!columnIn(source, column.name)) return [column];
    // Without a readable `on`, a name that both have may be the one that is joined on.
    return other.length > 0 ? [renamed(column, `i.${column.name}`)] : [];
  });
}

/** The columns that `on` pairs: those of `x`, and those of `i`. */
function joinColumns(on: Node | undefined): { own: string[]; other: string[] } {
  const items = on?.kind === "string" ? [{ label: null, value: on }] : (argumentsOf(on, ".", "list", "c") ?? []);
  const pairs = items.map(({ label, value }) => {
    const sides = value?.kind === "binary" ? [value.left, value.right] : [value];
    const names = sides.flatMap((side) =>
      side?.kind === "name" ? [side.name] : side?.kind === "string" ? side.value.split(/\s*[<>=]=?\s*/) : [],
    );
    return [label?.name ?? names[0], names[names.length - 1]];
  });
  const known = pairs.filter(([, other]) => other !== undefined);
  return { own: known.map(([own]) => own), other: known.map(([, other]) => other) };
}

function pick(names: readonly string[], columns: readonly Column[]): Column[] {
  return names.map((name) => columns.find((column) => column.name === name) ?? { name, type: null });
}

function groupColumns(by: Node | undefined, visible: readonly Column[]): Column[] {
  if (by?.kind === "name") return visible.filter(({ name }) => name === by.name);
  const named = listItems(by)?.filter(({ label, value }) => label || value?.kind === "name");
  return named ? columnsOfItems(named, visible) : pick(groupNames(by) ?? [], visible);
}

/** `null` for a `j` that may give a vector. */
function outputColumns(j: Node, visible: readonly Column[], subset: Node | undefined): Column[] | null {
  if (j.kind === "block" && j.parts.length > 0) return outputColumns(j.parts[j.parts.length - 1], visible, subset);
  const items = listItems(j);
  if (items) return columnsOfItems(items, visible);
  const chosen = stringsOf(j);
  if (chosen) return pick(chosen, visible);
  const dropped = stringsOf(operandOf(j, "!", "-"));
  if (dropped) return visible.filter(({ name }) => !dropped.includes(name));
  const ofSubset = subset ? pick(stringsOf(subset) ?? [], visible) : [...visible];
  const isOfSubset = (...callees: string[]): boolean => isName(argumentsOf(j, ...callees)?.[0]?.value, ".SD");
  if (isOfSubset("lapply")) return ofSubset.map(({ name }) => ({ name, type: null }));
  const isRowsOfSubset = isSubscript(j) && isName(j.target, ".SD") && j.args.length === 1;
  return isName(j, ".SD") || isRowsOfSubset || isOfSubset(...KEEP_COLUMNS) ? ofSubset : null;
}

function columnsOfItems(items: readonly Argument[], visible: readonly Column[]): Column[] {
  return items.flatMap(({ label, value }, place) => {
    if (value?.kind !== "name") return label || value ? [{ name: label?.name ?? `V${place + 1}`, type: null }] : [];
    const isCounter = [".N", ".I", ".GRP"].includes(value.name);
    const column = isCounter ? { name: value.name.slice(1), type: "int" } : pick([value.name], visible)[0];
    return [renamed(column, label?.name ?? column.name)];
  });
}
