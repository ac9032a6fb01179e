import { callFunction } from "../language/call.ts";
import { Builtin } from "../language/functions.ts";
import { session } from "../language/session.ts";
import { type RSymbol, symbol } from "../language/syntax.ts";
import type { Table } from "../table/table.ts";
import { IntegerVector } from "../vector/integer.ts";
import { ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import { withoutChartFigures } from "./drawing.ts";
import { fusedArithmetic } from "./fuse.ts";
import { type Getter, groupGetters, subsetOfData } from "./group-variables.ts";
import type { Groups } from "./groups.ts";
import type { Computation } from "./plan.ts";
import { ColumnScope, type Variables, whileLending } from "./scope.ts";
import type { Selection } from "./selection.ts";

const PRINT = symbol("print");
PRINT.everBound = true;

/** In a grouped `j`, `print` gives NULL, so that what it has shown does not become the result too. */
const PRINT_ONLY = new Builtin("print", "promises", (args, names, environment, call) => {
  callFunction(PRINT.builtin as Builtin, args, names, environment, call);
  return NULL;
});

function printOverride(name: RSymbol): Builtin | undefined {
  return name === PRINT ? PRINT_ONLY : undefined;
}

/** Evaluates `j` once, on all the selected rows. */
export function evaluateWhole({ code, environment, sd }: Computation, selection: Selection): RValue {
  const { source } = selection;
  const special = (name: string): RValue | undefined => {
    if (name === ".SD")
      return subsetOfData(
        selection,
        sd,
        sd.map((column) => selection.column(column)),
      );
    if (name === ".N") return IntegerVector.of(selection.count);
    if (name === ".I") return IntegerVector.sequence(1, selection.count);
    if (name === ".GRP" || name === ".NGRP") return IntegerVector.of(1);
    return name === ".BY" ? new ListVector([]) : undefined;
  };
  const scope = new ColumnScope(environment, {
    value: ({ name }) => {
      const column = source.find(name);
      return column ? selection.column(column) : special(name);
    },
    columnNames: () => source.names(),
    replace: (name, column) => {
      if (!selection.xRows && source.x.names.includes(name)) source.x.setColumn(name, column as Vector);
    },
  });
  return whileLending(() => scope.run(fusedArithmetic(code, scope, selection.count) ?? code));
}

/**
 * Evaluates `j` for each group in turn, on slices of the columns that it names. With `live`, the columns of `x` are
 * read from that table as each group starts, and so show what was written for the groups before.
 */
export function evaluateByGroup(
  computation: Computation,
  selection: Selection,
  groups: Groups,
  consume: (value: RValue, group: number) => void,
  live: Table | null = null,
): void {
  const getterOf = groupGetters(computation, selection, groups, live);
  const getters = new Map<RSymbol, Getter | null>();
  let group = groups.count === 0 ? -1 : 0;
  const variablesOf = (own: number): Variables => ({
    value: (name) => {
      let getter = getters.get(name);
      if (getter === undefined) {
        getter = getterOf(name.name);
        getters.set(name, getter);
      }
      return getter?.(own);
    },
    columnNames: () => selection.source.names(),
    override: printOverride,
  });
  let previous: ColumnScope | null = null;
  const progressStep = computation.showsProgress ? Math.ceil(groups.count / 100) : 0;
  for (; group < groups.count; group++) {
    if (progressStep > 0 && group % progressStep === 0) session().host.progress("Groups", group / groups.count);
    const scope = new ColumnScope(computation.environment, variablesOf(group));
    if (previous) scope.inherit(previous);
    previous?.finish();
    previous = scope;
    consume(
      withoutChartFigures(
        computation.code,
        whileLending(() => scope.evaluate(computation.code)),
      ),
      group,
    );
  }
  previous?.finish();
}
