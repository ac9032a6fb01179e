import type { Environment } from "../language/environment.ts";
import { session } from "../language/session.ts";
import { isCallTo, RSymbol } from "../language/syntax.ts";
import { crossJoin, distinctValues } from "../table/cross.ts";
import { type Join, joinMethod } from "../table/join/join.ts";
import { makeTable, Table } from "../table/table.ts";
import { asDouble, isNumberLike } from "../vector/coerce.ts";
import { RError } from "../vector/errors.ts";
import { isFactor, isTextOrFactor } from "../vector/factor.ts";
import { isAtomic } from "../vector/list.ts";
import { FALSE, TRUE } from "../vector/logical.ts";
import type { RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import { builtinCalled, evaluateOutside, isConstant, withoutParentheses } from "./inspect-code.ts";
import type { Code, Query, RowsPlan } from "./plan.ts";
import { isLent } from "./scope.ts";

/** A column and the values that it may have. */
interface Test {
  readonly name: string;
  readonly values: Vector;
}

const MAX_COMBINATIONS = 10_000;

/** For `a == 1 & b %in% c(2, 3)`: a search in a key or index on those columns, or else a scan that starts an index. */
export function planLookup({ x, multiple }: Query, { code, environment }: Code, negated: boolean): RowsPlan | null {
  if (!isCallTo(code, "==", "%in%", "%chin%", "&") || session().scalarOption("datatable.optimize", Infinity) < 3)
    return null;
  const tests = testsIn(x, code, environment);
  if (!tests || (negated && tests.length > 1) || new Set(tests.map(({ name }) => name)).size < tests.length)
    return null;
  if (tests.length > 1 && tests.reduce((product, { values }) => product * values.length, 1) > MAX_COMBINATIONS)
    return null;
  const names = tests.map(({ name }) => name);
  const usesIndices = session().scalarOption("datatable.use.index", true);
  const isSameSet = (other: readonly string[]): boolean =>
    other.length === names.length && other.every((name) => names.includes(name));
  const known = [x.key.slice(0, names.length), ...(usesIndices ? x.indices.map((index) => index.names) : [])].find(
    isSameSet,
  );
  // Only a join compares factors whose levels differ.
  const needsJoin = multiple !== "all" || tests.some(({ values }) => isFactor(values));
  // `!(a == 1)` drops the rows where `a` is NA, which leaving out the matches would keep.
  if ((known || needsJoin) && !(negated && isCallTo(code, "=="))) {
    const join = joinTo(
      x,
      (known ?? names).map((name) => tests[names.indexOf(name)]),
    );
    if (needsJoin || joinMethod(join) !== "hash") return { kind: "lookup", join: { ...join, multiple }, negated };
  }
  const startsIndex = !known && usesIndices && session().scalarOption("datatable.auto.index", true) && !isLent(x.list);
  return { kind: "scan", code, environment, negated, index: startsIndex ? names : null };
}

/** From right to left, which is how data.table orders the columns of an automatic index. */
function testsIn(x: Table, given: RValue, environment: Environment): Test[] | null {
  const code = withoutParentheses(given);
  const flag = isCallTo(code, "!") ? code.args[0] : code;
  if (flag instanceof RSymbol) {
    return x.column(flag.name)?.type === "logical" ? [{ name: flag.name, values: flag === code ? TRUE : FALSE }] : null;
  }
  if (!isCallTo(code, "==", "%in%", "%chin%", "&") || code.args.length !== 2 || !builtinCalled(code, environment))
    return null;
  const [left, right] = code.args;
  if (code.calleeName === "&") {
    const first = testsIn(x, right, environment);
    const second = first && testsIn(x, left, environment);
    return first && second && [...first, ...second];
  }
  const column = left instanceof RSymbol ? x.column(left.name) : undefined;
  if (!column || !isConstant(right, environment, (name) => x.names.includes(name))) return null;
  const values = evaluateOutside({ code: right, environment });
  if (code.calleeName === "==" && values.length !== 1 && values.length !== x.rowCount && !isLent(x.list)) {
    throw new RError(
      `\`==\` compares the column with one value, or with one for each row, and got ${values.length}. To match any of several values, use %in%`,
    );
  }
  if (!isAtomic(values) || !isComparable(column, values)) return null;
  if (code.calleeName === "==" && (values.length !== 1 || values.isMissing(0))) return null;
  if (code.calleeName === "%chin%" && (column.type !== "character" || values.type !== "character")) return null;
  return [{ name: (left as RSymbol).name, values }];
}

/** Whether a join would match exactly the rows that `==` does. */
function isComparable(column: Vector, values: Vector): boolean {
  if (isTextOrFactor(column) || isTextOrFactor(values)) return isTextOrFactor(column) && isTextOrFactor(values);
  if (!isNumberLike(column) || !isNumberLike(values) || column.classes().at(-1) !== values.classes().at(-1))
    return false;
  if (column.inherits("difftime") || (column.type === "logical") !== (values.type === "logical")) return false;
  return (
    column.type !== "integer" ||
    asDouble(values).values.every((value) => Number.isNaN(value) || Number.isInteger(value))
  );
}

/** The join to every combination of the distinct values, with the first column changing fastest. */
function joinTo(x: Table, tests: readonly Test[]): Join {
  const distinct = tests.map(({ values }) => (values.length > 1 ? distinctValues(values, false) : values));
  const columns = crossJoin(distinct.reverse()).reverse();
  const names = tests.map(({ name }) => name);
  const conditions = names.map((name, i) => ({ x: x.names.indexOf(name), operator: "==" as const, i }));
  return { x, i: Table.of(makeTable(columns, names)), conditions };
}
