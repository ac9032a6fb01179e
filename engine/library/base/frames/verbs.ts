import { callBuiltin, callFunction } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { Environment } from "../../../language/environment.ts";
import { evaluate, force } from "../../../language/evaluate.ts";
import type { RFunction } from "../../../language/functions.ts";
import { MISSING, type RSymbol, symbol } from "../../../language/syntax.ts";
import { keepVisibility } from "../../../language/visibility.ts";
import { dimensionLabels, isMatrix } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { isFrame, rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector, TRUE } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { withPart } from "../subscript/dispatched.ts";
import { extract } from "../subscript/extract.ts";
import { positionsOf } from "../subscript/positions.ts";
import { compact } from "../time/kinds.ts";
import { buildFrame } from "./construct.ts";
import { extractCells } from "./extract.ts";
import { replaceCells } from "./replace.ts";

/** Remembers the order in which its variables were made, which `rm` would disturb. */
class OrderedScope extends Environment {
  readonly made = new Set<string>();

  constructor(parent: Environment) {
    super(parent);
    parent.holders++;
  }

  override set(name: RSymbol, value: RValue): void {
    this.made.add(name.name);
    super.set(name, value);
  }
}

/** Makes each name mean its value. Of two with one name, the first counts. */
function bindItems<Scope extends Environment>(
  scope: Scope,
  names: readonly string[] | null | undefined,
  valueAt: (i: number) => RValue,
): Scope {
  names?.forEach((name, i) => {
    if (name !== "" && !scope.own(symbol(name))) scope.set(symbol(name), valueAt(i));
  });
  return scope;
}

export function scopeOfItems(data: RValue, parent: Environment): Environment {
  if (data instanceof Environment) return data;
  if (data instanceof ListVector || data === NULL)
    return bindItems(Environment.childOf(parent), data.nameList(), (i) => (data as ListVector).items[i]);
  throw new RError(`the data must be a table, a list or an environment, not ${describe(data)}`);
}

/** The numbers of the rows where a condition is TRUE, so that NA selects nothing. */
function subsetRows(condition: RValue, rowCount: number): IntegerVector {
  if (!(condition instanceof LogicalVector)) {
    throw new RError(`the condition in subset() must be logical, not ${describe(condition)}`);
  }
  return IntegerVector.fromRows(positionsOf(condition, rowCount, null).filter((row) => row >= 0));
}

/** What `select` gives when each name means its column's number, as in `a:c` or `-b`. */
export function selectedColumns(names: readonly string[] | null | undefined, select: arg.Lazy): RValue {
  return evaluate(
    select.expression,
    bindItems(Environment.childOf(select.environment), names, (j) => IntegerVector.of(j + 1)),
  );
}

function assignAll(data: ListVector, names: readonly string[], values: readonly RValue[]): RValue {
  if (names.length === 0) return data;
  const [index, items] = [CharacterVector.from(names), new ListVector(values)];
  if (isFrame(data)) return replaceCells(data, MISSING, index, items);
  return names.reduce<RValue>((list, name, i) => withPart("[[<-", list, [CharacterVector.of(name)], values[i]), data);
}

export const builtins: Definitions = [
  defineGeneric(
    "with",
    { data: arg.value, expr: arg.lazy, "...": arg.unusedDots },
    ({ data, expr }, { environment }) => {
      const scope = scopeOfItems(data, expr.environment);
      return keepVisibility(
        callFunction(symbol("eval").builtin as RFunction, [expr.expression, scope], null, environment),
      );
    },
  ),
  // As in R, new variables become columns in the reverse of the order in which they were made.
  defineGeneric("within", { data: arg.list, expr: arg.lazy, "...": arg.unusedDots }, ({ data, expr }) => {
    const scope = bindItems(new OrderedScope(expr.environment), data.nameList(), (i) => data.items[i]);
    evaluate(expr.expression, scope);
    const old = (data.nameList() ?? []).filter((name) => name !== "");
    const added = [...scope.made].filter((name) => !old.includes(name));
    const names = [...old, ...added.reverse()];
    return assignAll(
      data,
      names,
      names.map((name) => force(scope.own(symbol(name)) ?? NULL)),
    );
  }),
  defineGeneric("transform", { _data: arg.value, "...": arg.lazyDots }, ({ _data: data, "...": { values, names } }) => {
    const options = { checkNames: true, stringsAsFactors: false };
    const frame = isFrame(data) ? data : buildFrame([{ value: data, tag: "", code: symbol("X_data") }], options);
    const results = values
      .map(({ expression, environment }, i) => ({
        value: evaluate(expression, scopeOfItems(frame, environment)),
        tag: names?.[i] ?? "",
        code: expression,
      }))
      .filter(({ tag }) => tag !== "");
    const replacing = results.filter(({ tag }) => frame.field(tag));
    const changed = assignAll(
      frame,
      replacing.map(({ tag }) => tag),
      replacing.map(({ value }) => value),
    );
    const added = results.filter(({ tag }) => !frame.field(tag));
    return added.length > 0 ? buildFrame([{ value: changed, tag: "", code: NULL }, ...added], options) : changed;
  }),
  defineGeneric(
    "subset",
    { x: arg.value, subset: arg.lazy.optional, select: arg.lazy.optional, drop: arg.flag.or(false), "...": arg.dots },
    ({ x, subset, select, drop, "...": extras }) => {
      const stray = extras.names?.find((name) => name !== "");
      if (stray) throw new RError(`subset() has no argument \`${stray}\`: to compare, write \`${stray} == ...\``);
      const condition =
        subset && (isFrame(x) ? evaluate(subset.expression, scopeOfItems(x, subset.environment)) : subset.force());
      const rows = subsetRows(condition ?? TRUE, rowsIn(compact(x)));
      if (!isFrame(x) && !isMatrix(x)) return callBuiltin("[", [x, rows]);
      const columns = select ? selectedColumns(x.nameList() ?? dimensionLabels(x, 1)?.toStrings(), select) : MISSING;
      return isFrame(x) ? extractCells(x, rows, columns, drop) : extract(x, [rows, columns], drop);
    },
  ),
];
