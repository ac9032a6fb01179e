import {
  argumentAt,
  binaryOf,
  type Call,
  calleeOf,
  givenArguments,
  type Node,
  operandOf,
  touches,
} from "../syntax/tree.ts";
import { isSubscript, matchArguments, QUERY_PARAMETERS, queryValues } from "./query.ts";
import { columnIn, joinedOf, renamed, type Scope, type Shape, shapeOf, sourceOf } from "./tables.ts";

const TAKE_NAMES = new Set("setkey setindex setorder with within subset transform frank".split(" "));
const TAKE_STRINGS = new Set(
  `setkeyv setindexv setorderv setnames setcolorder set setnafill melt dcast merge unique duplicated anyDuplicated
  uniqueN na.omit split frankv rowidv rleidv foverlaps groupingsets rollup cube`.split(/\s+/),
);

/** The parameter of `x[...]` whose argument holds a position. */
export function queryParameterAt(call: Call, position: number): string | null {
  const place = call.args.findIndex((argument) => touches(argument, position));
  return place < 0 ? null : matchArguments(call.args, QUERY_PARAMETERS)[place];
}

/** The tables whose columns a bare name can mean at the end of a path, the nearest first. */
export function tablesForName(path: readonly Node[], position: number, scope: Scope): Shape[] {
  return path.toReversed().flatMap((node) => {
    if (node.kind !== "call" || !argumentAt(node, position)) return [];
    if (isSubscript(node)) return tablesInQuery(node, queryParameterAt(node, position), scope);
    const isInFormula = path.some((each) => each.from > node.from && (binaryOf(each, "~") || operandOf(each, "~")));
    const callee = calleeOf(node) ?? "";
    return TAKE_NAMES.has(callee) || callee === "dcast" || isInFormula ? tablesGivenTo(node, position, scope) : [];
  });
}

/** The same for the string that ends a path. Most strings are no column's name. */
export function tablesForString(path: readonly Node[], position: number, scope: Scope): Shape[] {
  if (calleeOf(path.at(-2)) === "get") return tablesForName(path, position, scope);
  const isWrapper = (node: Node): boolean =>
    node.kind === "string" ||
    node.kind === "unary" ||
    calleeOf(node) === "c" ||
    position <= (binaryOf(node, ":=")?.left.to ?? -1);
  const owner = path.findLast((node) => !isWrapper(node));
  if (owner?.kind !== "call" || !argumentAt(owner, position)) return [];
  if (owner.bracket === "(")
    return TAKE_STRINGS.has(calleeOf(owner) ?? "") ? tablesGivenTo(owner, position, scope) : [];
  const parameter = queryParameterAt(owner, position);
  if (owner.bracket === "[" && !["j", "by", "keyby", "on", ".SDcols"].includes(parameter ?? "")) return [];
  const tables = [shapeOf(owner.target, scope), parameter === "on" ? joinedOf(owner, scope) : null];
  return tables.filter((table) => table !== null);
}

function tablesInQuery(call: Call, parameter: string | null, scope: Scope): Shape[] {
  const source = sourceOf(call, scope);
  if (!source || !["i", "j", "by", "keyby", "on", ".SDcols"].includes(parameter ?? "")) return [];
  const joined = parameter === "on" || parameter === "j" ? joinedOf(call, scope) : null;
  if (!joined) return [source];
  if (parameter === "on") return [source, joined];
  if (operandOf(queryValues(call).get("i"), "!")) return [source];
  const prefixed = ({ columns }: Shape, prefix: string) => columns.map((each) => renamed(each, prefix + each.name));
  const unshadowed = joined.columns.filter(({ name }) => !columnIn(source, name));
  return [
    source,
    { ...joined, columns: [...unshadowed, ...prefixed(joined, "i.")] },
    { ...source, columns: prefixed(source, "x.") },
  ];
}

/** The tables among a call's other arguments. */
function tablesGivenTo(call: Call, position: number, scope: Scope): Shape[] {
  const current = argumentAt(call, position);
  return givenArguments(call).flatMap((argument) => (argument !== current && shapeOf(argument.value, scope)) || []);
}
