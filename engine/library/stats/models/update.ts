import { evaluate } from "../../../language/evaluate.ts";
import { substitute } from "../../../language/substitute.ts";
import { isCallTo, makeCall, RCall } from "../../../language/syntax.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import {
  DOT,
  formulaArgument,
  formulaEnvironment,
  joinedBy,
  leftSide,
  makeFormula,
  rightSide,
  termsOf,
} from "./terms.ts";

/** R's `update.formula`: `.` on each side stands for that side of the old formula. */
function updatedFormula(old: RCall, change: RCall): RCall {
  const replaced = (code: RValue, side: RValue | null): RValue =>
    substitute(code, (name) => (name === DOT && side ? side : undefined));
  const left = leftSide(change) ? replaced(change.args[0], leftSide(old)) : leftSide(old);
  const model = termsOf(makeFormula(left, replaced(rightSide(change), rightSide(old)), formulaEnvironment(old)));
  const parts = [
    ...model.terms.map((term) =>
      joinedBy(
        ":",
        term.map((k) => model.variables[k]),
      ),
    ),
    ...model.variables.filter((variable) => isCallTo(variable, "offset")),
  ];
  const one = DoubleVector.of(1);
  const sum = parts.length > 0 ? joinedBy("+", parts) : one;
  return makeFormula(left, model.hasIntercept ? sum : makeCall("-", [sum, one]), model.environment);
}

export const builtins: Definitions = [
  defineMethod("update", "formula", { old: formulaArgument, new: formulaArgument }, (given) =>
    updatedFormula(given.old, given.new),
  ),

  defineGeneric(
    "update",
    { object: arg.list, "formula.": formulaArgument.optional, "...": arg.lazyDots, evaluate: arg.flag.or(true) },
    ({ object, "formula.": change, "...": rest, evaluate: evaluating }, { environment }) => {
      const [call, terms] = [object.field("call"), object.field("terms")];
      if (!(call instanceof RCall && terms instanceof RCall))
        throw new RError("update() needs a formula or a fitted model");
      const args = new Map(call.args.map((code, k) => [call.argumentNames?.[k] ?? "", code]));
      if (change) args.set("formula", updatedFormula(terms, change));
      for (const [k, { expression }] of rest.values.entries()) args.set(rest.names?.[k] || "data", expression);
      const updated = new RCall(call.callee, [...args.values()], [...args.keys()]);
      return evaluating ? evaluate(updated, environment) : updated;
    },
  ),
];
