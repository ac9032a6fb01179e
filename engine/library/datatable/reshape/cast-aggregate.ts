import { type Grouping, groupSizes, layOutGroups } from "../../../kernel/grouping/group.ts";
import { gather } from "../../../kernel/moving/gather.ts";
import { REDUCTIONS } from "../../../kernel/reducing/reduce.ts";
import { callFunction } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import type { Environment } from "../../../language/environment.ts";
import { requireFunction } from "../../../language/evaluate.ts";
import { Builtin, isFunction, type RFunction } from "../../../language/functions.ts";
import { isCallTo, RCall, RSymbol, symbol } from "../../../language/syntax.ts";
import { bindColumn } from "../../../table/bind-column.ts";
import { keepKind } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import type { Lazy, Rest } from "../../parameters.ts";

/** One function of dcast()'s `fun.aggregate`, with the further arguments that it gets. */
export class Aggregate {
  constructor(
    readonly name: string,
    private readonly callee: RFunction,
    private readonly extra: Rest<RValue>,
    private readonly environment: Environment,
  ) {}

  of(values: Vector): Vector {
    const { extra } = this;
    const result = callFunction(
      this.callee,
      [values, ...extra.values],
      extra.names && ["", ...extra.names],
      this.environment,
    );
    if (result instanceof Vector && result.length === 1) return result;
    const cell = values.length === 0 ? "an empty cell (`fill` can say what goes there)" : "a cell";
    throw new RError(`\`fun.aggregate\` must give a single value, but gave ${describe(result)} for ${cell}`);
  }

  byGroup(column: Vector, grouping: Grouping): Vector {
    const vectorised = this.vectorised(column, grouping);
    if (vectorised) return vectorised;
    const { rows, starts } = layOutGroups(grouping);
    const ordered = gather(column, rows);
    const results = Array.from({ length: grouping.groupCount }, (_, group) =>
      this.of(keepKind(ordered.slice(starts[group], starts[group + 1]), column)),
    );
    return bindColumn(results, { ignoreClasses: true });
  }

  private vectorised(column: Vector, grouping: Grouping): Vector | undefined {
    const { callee, extra } = this;
    if (!(callee instanceof Builtin)) return undefined;
    if (callee.name === "length" && extra.values.length === 0) return new IntegerVector(groupSizes(grouping));
    const reduction = REDUCTIONS.get(callee.name);
    if (reduction?.arity !== 1 || !reduction.accepts([column])) return undefined;
    if (extra.values.length === 0) return reduction.reduce([column], grouping, { naRm: false });
    const [flag] = extra.values;
    const onlyNaRm =
      reduction.hasNaRm &&
      extra.names?.join() === "na.rm" &&
      flag instanceof LogicalVector &&
      flag.length === 1 &&
      !flag.hasMissing();
    return onlyNaRm ? reduction.reduce([column], grouping, { naRm: flag.get(0) === true }) : undefined;
  }
}

/** A function in a list takes its name from its tag, or from its code if the list is written out in the call. */
export function aggregatesOf(argument: Lazy, extra: Rest<RValue>): Aggregate[] {
  const { expression, environment } = argument;
  const value = argument.force();
  if (value === NULL) return [];
  const items = value instanceof ListVector ? value.items : [value];
  return items.map((item, k) => {
    const named = item instanceof CharacterVector && item.length === 1 ? item.toStrings()[0] : undefined;
    const callee = named ? requireFunction(symbol(named), environment) : item;
    if (!isFunction(callee))
      throw new RError(`\`fun.aggregate\` must be a function or a list of them, not ${describe(item)}`);
    const code = isCallTo(expression, "list", "c") ? expression.args[k] : undefined;
    const head = isCallTo(code, "::") ? code.args[1] : code instanceof RCall ? code.callee : code;
    const name = value.nameList()?.[k] || named || (head instanceof RSymbol ? head.name : `fun${k + 1}`);
    return new Aggregate(name, callee, extra, environment);
  });
}
