import { session } from "../language/session.ts";
import { isCallTo, RCall, RSymbol } from "../language/syntax.ts";
import { NameError } from "../language/unknown-name.ts";
import { CharacterVector } from "../vector/character.ts";
import { isNumberLike } from "../vector/coerce.ts";
import { RError } from "../vector/errors.ts";
import { factorLabels, isFactor } from "../vector/factor.ts";
import { LogicalVector } from "../vector/logical.ts";
import { NULL, type RValue } from "../vector/value.ts";
import {
  blaming,
  COLUMN_FETCHERS,
  evaluateOutside,
  namesIn,
  SPECIAL_SYMBOLS,
  withoutEval,
  withoutParentheses,
} from "./inspect-code.ts";
import { withOutputNames } from "./name-outputs.ts";
import type { Code, Computation, GroupsPlan, OutputPlan, Query } from "./plan.ts";
import { splitUpdate, updateCall } from "./plan-update.ts";
import { ColumnScope, isLent, isOuterName, NO_VARIABLES } from "./scope.ts";
import { columnHint, columnPositions, selectColumns, unknownColumn } from "./select-columns.ts";
import type { NamedColumn, Source } from "./source.ts";
import { planSteps } from "./vectorise/plan-steps.ts";

export function planOutput(query: Query, source: Source, groups: GroupsPlan | null): OutputPlan {
  if (query.which !== false) return { kind: "rowNumbers" };
  if (!query.j) return { kind: "columns", columns: null };
  const j = withoutEval(query.j, (name) => source.find(name) !== undefined);
  const computation = (code: RValue, sd: readonly NamedColumn[]): Computation => {
    const optimises = groups && session().scalarOption("datatable.optimize", Infinity) >= 2;
    const { environment } = j;
    return {
      code,
      environment,
      sd,
      showsProgress: query.showsProgress,
      vectorised: optimises ? planSteps({ code, environment }, source, groups, sd) : null,
    };
  };
  const update = updateCall(j.code);
  if (update) {
    if (query.listsColumns)
      throw new RError("`with = FALSE` cannot go with :=. For names held in a variable, write (cols) := value");
    if (isLent(query.x.list))
      throw new RError("`.SD` is a read-only view of the group: assign with := in the outer query, or to copy(.SD)");
    const sd = sdColumns(query, source, groups);
    const { targets, code } = splitUpdate(update, j, query, sd);
    const values = computation(code, sd);
    return { kind: "update", targets, ...values, vectorised: values.vectorised?.having ? null : values.vectorised };
  }
  if (query.listsColumns || (!groups && isColumnList(j.code, source))) {
    if (groups) throw new RError("`with = FALSE` picks columns, so it cannot go with `by`: use .SD and .SDcols");
    return { kind: "columns", columns: listedColumns(j, source) };
  }
  if (!groups && j.code instanceof RSymbol && query.j.code === j.code) requireColumn(j.code, j, source);
  return {
    kind: "compute",
    ...computation(withOutputNames(j.code, groups !== null), sdColumns(query, source, groups)),
  };
}

/** Whether `j` has one of the shapes that list columns, such as `"a"`, `-(1:2)`, `a:c` or `..cols`. */
function isColumnList(code: RValue, source: Source): boolean {
  if (code === NULL) return false;
  const isNegation = isCallTo(code, "-", "!") && code.args.length === 1;
  const range = isNegation ? withoutParentheses((code as RCall).args[0]) : code;
  const variables = [...namesIn(code)];
  if (isCallTo(range, ":")) return !range.args.some((end) => needsRows(end, source));
  if (!variables.every((name) => isOuterName(name) && !source.find(name))) return false;
  if (code instanceof RCall) return isNegation || isCallTo(code, "c", "paste", "paste0", "-");
  return code instanceof RSymbol || code instanceof CharacterVector || isNumberLike(code);
}

/** Whether the end of a range is computed from the rows, as `max(a)` is, and `a` or `ncol(DT)` is not. */
function needsRows(end: RValue, source: Source): boolean {
  const isAboutRows = (name: string): boolean => SPECIAL_SYMBOLS.includes(name) || COLUMN_FETCHERS.includes(name);
  if ([...namesIn(end, true)].some(isAboutRows)) return true;
  return end instanceof RCall && [...namesIn(end)].some((name) => source.find(name));
}

/** Only a name can reach the columns of `i`: numbers, ranges and negations are about those of `x`. */
function listedColumns(j: Code, source: Source): NamedColumn[] {
  const { x } = source;
  const isSyntax =
    isCallTo(withoutParentheses(j.code), "!", ":") || (isCallTo(j.code, "-") && j.code.args.length === 1);
  if (isSyntax) {
    return selectColumns(x, j.code, new ColumnScope(j.environment, NO_VARIABLES), "`j`", true).map((at) =>
      source.ofX(at),
    );
  }
  const value = evaluateOutside(j);
  if (value instanceof CharacterVector || isFactor(value)) {
    return (isFactor(value) ? factorLabels(value) : value).toStrings().map((name) => {
      const column = source.find(name);
      if (!column) throw unknownColumn(name, source.names(), "`j`");
      return { ...column, name };
    });
  }
  const names = value instanceof LogicalVector ? x.names.slice(0, value.length) : x.names;
  return columnPositions({ names }, value, "`j`").map((at) => source.inResult(at));
}

function requireColumn(name: RSymbol, { environment }: Code, source: Source): void {
  if (source.find(name.name) || SPECIAL_SYMBOLS.includes(name.name)) return;
  const isVariable = environment.lookUp(name) !== undefined && environment.scopeOf(name)?.label !== "base";
  const hint = isVariable
    ? ` To select the columns that the variable names, write ..${name.name}`
    : columnHint(name.name, source.names());
  throw new NameError(`there is no column \`${name.name}\`.${hint}`, name);
}

function sdColumns({ x, sdColumns: given }: Query, source: Source, groups: GroupsPlan | null): NamedColumn[] {
  if (given) {
    const { code, environment } = withoutEval(given, () => false);
    const columns = blaming(given, () => selectColumns(x, code, environment, "`.SDcols`")).map((position) =>
      source.ofX(position),
    );
    const leavesOut = isCallTo(withoutParentheses(code), "!", "-");
    return leavesOut ? columns.filter(({ name }) => !groups?.names.includes(name)) : columns;
  }
  const hidden = groups ? [...groups.names, ...(groups.kind === "keys" ? groups.used : [])] : [];
  return x.names.flatMap((name, position) => (hidden.includes(name) ? [] : source.ofX(position)));
}
