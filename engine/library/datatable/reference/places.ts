import { assign } from "../../../language/assign.ts";
import { describe } from "../../../language/describe.ts";
import { Environment } from "../../../language/environment.ts";
import { evaluate, force } from "../../../language/evaluate.ts";
import { matchArguments } from "../../../language/match-arguments.ts";
import { RPromise } from "../../../language/promise.ts";
import { isCallTo, MISSING, RSymbol } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { ColumnScope } from "../../../query/scope.ts";
import { journal } from "../../../table/journal.ts";
import { Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isDataTable, isFrame } from "../../../vector/frame.ts";
import type { RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { isLoopElement } from "../../base/functional/loop.ts";
import type * as arg from "../../parameters.ts";

// Only tables have identity, so to change anything else "by reference" is to put a new value in its place.

export interface Place {
  readonly expression: RValue;
  readonly environment: Environment;
}

/**
 * Puts `changed` where `old` was read from. With `reachesCaller`, an argument that was passed as a plain name
 * leads on to the caller's variable. Code that is no place, such as a call, has nothing to change.
 */
export function replaceAt(
  { expression, environment }: Place,
  old: RValue,
  changed: RValue,
  reachesCaller: boolean,
): void {
  if (expression instanceof RSymbol) replaceVariable(expression, environment, old, changed, reachesCaller);
  else if (isCallTo(expression, "<-", "("))
    replaceAt({ expression: expression.args[0], environment }, old, changed, reachesCaller);
  else if (isLoopElement(expression)) changeAttributesOf(old, changed);
  else if (isCallTo(expression, "get", "get0")) {
    const [name, where] = matchArguments(
      ["x", "envir", "pos", "..."],
      expression.args,
      expression.argumentNames,
      () => "get()",
    )
      .slice(0, 3)
      .filter((code) => code !== MISSING)
      .map((code) => evaluate(code, environment));
    const scope = where instanceof Environment ? where : environment;
    replaceVariable(RSymbol.of((name as CharacterVector).toStrings()[0]), scope, old, changed, reachesCaller);
  } else if (isCallTo(expression, "$", "[[") && expression.args.length === 2) {
    const [wholeCode, selector] = expression.args;
    const whole = isPlaceCode(wholeCode) ? evaluate(wholeCode, environment) : null;
    if (whole && isDataTable(whole) && changed instanceof Vector) {
      const table = Table.of(whole);
      const key =
        expression.calleeName === "$" && selector instanceof RSymbol
          ? CharacterVector.of(selector.name)
          : evaluate(selector, environment);
      const position =
        key instanceof CharacterVector ? table.names.indexOf(key.toStrings()[0]) : (asInteger(key).get(0) ?? 0) - 1;
      table.replaceColumn(position >= 0 ? position : table.columns.indexOf(old as Vector), changed);
    } else if (whole) assign(expression, changed, scopeOfRoot(wholeCode, environment));
  }
}

function isPlaceCode(code: RValue): boolean {
  return code instanceof RSymbol || (isCallTo(code, "$", "[[") && isPlaceCode(code.args[0]));
}

/** `assign` would otherwise make a local copy of an outer variable. */
function scopeOfRoot(code: RValue, environment: Environment): Environment {
  if (isCallTo(code, "$", "[[")) return scopeOfRoot(code.args[0], environment);
  const scope = environment.scopeOf(code as RSymbol);
  if (!scope || scope === environment || scope.label === "base") return environment;
  return new Forwarding(environment, code as RSymbol, scope);
}

/** Evaluates like its parent, but assigns one name in another environment. */
class Forwarding extends Environment {
  constructor(
    parent: Environment,
    private readonly name: RSymbol,
    private readonly home: Environment,
  ) {
    super(parent);
  }

  override set(name: RSymbol, value: RValue): void {
    if (name === this.name) this.home.set(name, value);
    else super.set(name, value);
  }
}

function replaceVariable(
  name: RSymbol,
  environment: Environment,
  old: RValue,
  changed: RValue,
  reachesCaller: boolean,
): void {
  const scope = environment.scopeOf(name);
  const binding = scope?.own(name);
  if (!scope || !binding || force(binding) !== old) return;
  if (scope instanceof ColumnScope) scope.replaceColumn(name, changed);
  if (reachesCaller && binding instanceof RPromise && !binding.isDefault) {
    if (binding.expression instanceof RSymbol || isLoopElement(binding.expression))
      replaceAt(binding, old, changed, true);
  }
  (scope.label === "base" ? environment : scope).set(name, changed);
}

/** `lapply` hands out the elements of a list that has no name there, so the element itself has to change. */
function changeAttributesOf(element: RValue, changed: RValue): void {
  if (element.isPinned) return;
  const { attributes } = element;
  journal({
    undo: () => {
      element.attributes = attributes;
    },
  });
  element.attributes = changed.attributes;
}

const writeBacks = new WeakMap<Table, () => void>();

/** For `setDT(list(v))[i, V1 := x]`: the table's next update reaches the variables that its columns came from. */
export function linkColumns(table: Table, places: readonly Place[], originals: readonly RValue[]): void {
  const columns = table.columns.slice();
  writeBacks.set(table, () => {
    places.forEach((place, k) => {
      const [old, column] = [originals[k], table.columns[k]];
      if (column && column !== columns[k])
        replaceAt(place, old, old.names() ? column.withAttribute("names", old.names()) : column, true);
    });
  });
}

export function afterUpdate(table: Table): void {
  writeBacks.get(table)?.();
  writeBacks.delete(table);
}

/** Changes a table or data frame by reference. A built-in data set belongs to everyone, so its variable gets a copy. */
export function changeFrame(x: arg.Lazy, caller: string, change: (table: Table) => void): RValue {
  const frame = x.force();
  if (!isFrame(frame)) throw new RError(`${caller}() changes a data.table or data frame, not ${describe(frame)}`);
  const table = frame.isPinned && !isDataTable(frame) ? Table.of(frame).copy() : Table.of(frame);
  change(table);
  if (table.list !== frame) replaceAt(x, frame, table.list, true);
  return invisible(table.list);
}
