import { isCallTo } from "../../language/syntax.ts";
import { RError } from "../../vector/errors.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { builtinCalled } from "../inspect-code.ts";
import { outputName } from "../name-outputs.ts";
import type { Code, GroupsPlan } from "../plan.ts";
import type { NamedColumn, Source } from "../source.ts";
import { COUNT, type Step, type Vectorised } from "../steps.ts";
import { formOf, stepOf } from "./calls.ts";
import { type Form, isStep, NoForm } from "./forms.ts";

/** `j` as steps on whole columns, or `null` if it has no such form. */
export function planSteps(
  { code, environment }: Code,
  source: Source,
  groups: GroupsPlan,
  sd: readonly NamedColumn[],
): Vectorised | null {
  const known = new Map<string, Form | undefined>();
  const isPerGroup = (side: string): boolean => groups.kind === "each" && side !== "x";
  const meaning = (name: string): Form | undefined => {
    if (name === ".N") return COUNT;
    if (name === ".SD") {
      return sd.map((column) => ({
        name: column.name,
        step: { op: "column", column, level: isPerGroup(column.side) ? "group" : "row" },
      }));
    }
    if (name === ".BY") throw new NoForm();
    if (name === ".GRP" || name === ".NGRP" || groups.names.includes(name))
      return { op: "variable", name, level: "group" };
    const side = name === ".I" ? "x" : source.find(name)?.side;
    return side && { op: "variable", name, level: isPerGroup(side) ? "group" : "row" };
  };
  const variable = (name: string): Form | undefined => {
    if (!known.has(name)) known.set(name, meaning(name));
    return known.get(name);
  };
  try {
    const context = { environment, locals: new Map(), variable, depth: 0 };
    const [condition, body] = splitCondition({ code, environment });
    const having = condition && stepOf(condition, context, "group");
    const form = formOf(body, context);
    // The other groups are dropped first, which would renumber these.
    if (having && (source.join || known.has(".GRP") || known.has(".NGRP"))) return null;
    const outputs = isStep(form) ? [{ name: outputName(code), step: form }] : [...form];
    return outputs.length > 0 && haveOneLength(outputs.map(({ step }) => step))
      ? { outputs, isBare: isStep(form), having }
      : null;
  } catch (error) {
    // The interpreter will raise the same error, if the groups ever reach that code.
    if (error instanceof NoForm || error instanceof RError) return null;
    throw error;
  }
}

/** The condition and the body of an `if` that otherwise gives nothing. Any other code is all body. */
function splitCondition({ code, environment }: Code): [RValue | null, RValue] {
  if (isCallTo(code, "{") && code.args.length === 1) return splitCondition({ code: code.args[0], environment });
  const isFilter = isCallTo(code, "if") && (code.args[2] ?? NULL) === NULL && builtinCalled(code, environment) === "if";
  return isFilter ? [code.args[0], code.args[1]] : [null, code];
}

function haveOneLength(steps: readonly Step[]): boolean {
  const long = steps.filter(({ level }) => level === "row" || level === "subset");
  const selectorOf = (step: Step): unknown =>
    step.op !== "subset" ? null : step.selector.kind === "where" ? step.selector : JSON.stringify(step.selector);
  return long.every((step) => selectorOf(step) === selectorOf(long[0]));
}
