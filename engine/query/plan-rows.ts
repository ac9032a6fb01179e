import { groupRows } from "../kernel/grouping/group.ts";
import { describe } from "../language/describe.ts";
import { evaluate, findFunction } from "../language/evaluate.ts";
import { isFunction } from "../language/functions.ts";
import { isCallTo, RCall, RSymbol, symbol } from "../language/syntax.ts";
import { NameError } from "../language/unknown-name.ts";
import { type Join, matchTables } from "../table/join/join.ts";
import { rowsOfX } from "../table/join/matches.ts";
import { subsetTable } from "../table/subset.ts";
import { Table } from "../table/table.ts";
import { isNumberLike } from "../vector/coerce.ts";
import { RError } from "../vector/errors.ts";
import { isTextOrFactor } from "../vector/factor.ts";
import { IntegerVector } from "../vector/integer.ts";
import { ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";
import { fusedCondition } from "./fuse.ts";
import { builtinCalled, COLUMN_FETCHERS, namesIn, withoutEval } from "./inspect-code.ts";
import { TABLE_ORDER } from "./order.ts";
import type { Code, Query, RowsPlan } from "./plan.ts";
import { isByEachRow } from "./plan-by.ts";
import { planJoin } from "./plan-join.ts";
import { planLookup } from "./plan-lookup.ts";
import { ColumnScope } from "./scope.ts";

const ORDER = symbol("order");
ORDER.everBound = true;

const TABLE_MAKERS = [".", "J", "list", "CJ", "SJ", "data.table"];

export function planRows(query: Query): RowsPlan {
  const { x } = query;
  if (!query.i) return { kind: "all" };
  const isColumn = (name: string): boolean => x.names.includes(name);
  const whole = withoutEval(query.i, isColumn);
  const negated = isCallTo(whole.code, "!");
  const i = negated ? withoutEval({ ...whole, code: (whole.code as RCall).args[0] }, isColumn) : whole;
  const { code, environment } = i;
  if (code instanceof RSymbol && code.name !== ".N") return planGiven(query, outerVariable(x, code, i), negated);
  if (code instanceof RCall && !query.on && !isCallTo(code, ...TABLE_MAKERS)) {
    if (isCallTo(code, "order") && !negated && builtinCalled(code, environment) === "order")
      return { kind: "order", code, environment };
    if ([...namesIn(code, true)].some((name) => isColumn(name) || COLUMN_FETCHERS.includes(name))) {
      return planLookup(query, i, negated) ?? { kind: "scan", code, environment, negated, index: null };
    }
  }
  return planGiven(query, code instanceof RCall || code instanceof RSymbol ? rowScope(x, i).run(code) : code, negated);
}

/** A scan may turn out to give a table to join, so it runs before the rest of the query is planned. */
export function settleRows(query: Query, rows: RowsPlan): RowsPlan {
  if (rows.kind === "join" && rows.negated && isByEachRow(query.by))
    return { kind: "join", join: complementOf(rows.join), negated: false };
  if (rows.kind !== "scan") return rows;
  const { code, negated } = rows;
  const scope = rowScope(query.x, rows);
  const condition = fusedCondition(code, scope, query.x.rowCount);
  const settled: RowsPlan = condition
    ? { kind: "condition", code, condition, negated }
    : planGiven(query, scope.evaluate(code), negated);
  scope.finish();
  if (rows.index) query.x.addIndex(rows.index, null, true);
  return settled;
}

/** The join to each distinct value of `x` that `i` lacks. */
function complementOf(join: Join): Join {
  const { x, conditions } = join;
  if (conditions.some(({ operator }) => operator !== "=="))
    throw new RError("`by = .EACHI` has no groups in a negated non-equi join");
  const unmatched = rowsOfX(matchTables(join).matches, x.rowCount, false);
  const values = Table.of(
    subsetTable(
      x,
      unmatched,
      conditions.map((each) => each.x),
    ),
  );
  const i = Table.of(subsetTable(values, groupRows(values.columns, { sorted: true }).firstRow));
  return { ...join, i, roll: null, conditions: conditions.map((each, k) => ({ ...each, i: k })) };
}

/** Where `i` is evaluated. */
export function rowScope(x: Table, { environment }: Code): ColumnScope {
  return new ColumnScope(environment, {
    value: ({ name }) => x.column(name) ?? (name === ".N" ? IntegerVector.of(x.rowCount) : undefined),
    columnNames: () => x.names,
    override: (name) =>
      name === ORDER && findFunction(ORDER, environment) === ORDER.builtin ? TABLE_ORDER : undefined,
  });
}

/** A lone name in `i` is never a column. */
function outerVariable(x: Table, name: RSymbol, { environment }: Code): RValue {
  const binding = environment.lookUp(name);
  if ((binding === undefined || isFunction(binding)) && x.names.includes(name.name)) {
    const advice = x.column(name.name)?.type === "logical" ? `[(${name.name})]` : `[${name.name} == value]`;
    throw new NameError(
      `a lone name in \`i\` is a variable, not a column. To filter by \`${name.name}\`, write ${advice}`,
      name,
    );
  }
  return evaluate(name, environment);
}

function planGiven(query: Query, value: RValue, negated: boolean): RowsPlan {
  if (value === NULL) return { kind: "none" };
  if ((value.dimensions()?.[1] ?? 1) > 1)
    throw new RError("a matrix in `i` cannot choose rows: reduce it to one flag for each row");
  if (value instanceof ListVector || isTextOrFactor(value)) {
    if (value instanceof ListVector && value.items.every((item) => item === NULL)) {
      return { kind: "given", value: IntegerVector.from([]), negated };
    }
    return { kind: "join", join: planJoin(query, value), negated };
  }
  if (query.on) throw new RError(`\`on\` joins to a table or list, and \`i\` is ${describe(value)}: wrap it in .()`);
  if (isNumberLike(value)) return { kind: "given", value, negated };
  throw new RError(`\`i\` must be a condition, row numbers or a table to join, not ${describe(value)}`);
}
