import type { Builtin } from "../language/functions.ts";
import type { ArgumentNames } from "../language/syntax.ts";
import type { Vector } from "../vector/vector.ts";
import type { NamedColumn } from "./source.ts";

// A grouped `j` as operations on whole columns. Steps may be shared, and each runs once.

/** A step has one value in all, one for each group, one for each row, or one for each of some rows. */
type Level = "constant" | "group" | "row" | "subset";

/** Chooses rows within each group. */
export type Selector =
  /** A table drops the rows where the condition is NA, and a vector does not. */
  | { readonly kind: "where"; readonly condition: Step; readonly dropsMissing: boolean }
  | { readonly kind: "head" | "tail"; readonly count: number };

export type Step = { readonly level: Level } & (
  | { readonly op: "constant"; readonly value: Vector }
  /** A column of the table, a key of the group, or a special symbol. */
  | { readonly op: "variable"; readonly name: string }
  | { readonly op: "column"; readonly column: NamedColumn }
  /** `seq_len(.N)`. */
  | { readonly op: "positions" }
  | { readonly op: "map"; readonly callee: Builtin; readonly inputs: readonly Step[]; readonly names: ArgumentNames }
  | { readonly op: "reduce"; readonly name: string; readonly inputs: readonly Step[]; readonly naRm: boolean }
  | { readonly op: "length"; readonly input: Step }
  | { readonly op: "window"; readonly name: string; readonly input: Step }
  | { readonly op: "shift"; readonly input: Step; readonly lag: number; readonly fill: Vector | null }
  /** `if`, with one condition and one value for each group. */
  | { readonly op: "branch"; readonly condition: Step; readonly yes: Step; readonly no: Step }
  /** One element of each group, by its position in the group. */
  | { readonly op: "pick"; readonly input: Step; readonly position: Step }
  | { readonly op: "subset"; readonly input: Step; readonly selector: Selector }
);

export interface Output {
  /** Empty if it has none. */
  readonly name: string;
  readonly step: Step;
}

export interface Vectorised {
  readonly outputs: readonly Output[];
  /** Whether `j` is one value outside `.()`. If that is a list, its items are the columns. */
  readonly isBare: boolean;
  /** The condition of an `if` without `else`: only the groups that meet it give rows. */
  readonly having: Step | null;
}

export const COUNT: Step = { op: "variable", name: ".N", level: "group" };

export function mapStep(callee: Builtin, inputs: readonly Step[], names: ArgumentNames): Step {
  const level = (["row", "group"] as const).find((each) => inputs.some((input) => input.level === each)) ?? "constant";
  return { op: "map", callee, inputs, names, level };
}

/** Whether the type of a step's value may differ from group to group. */
export function hasBranch(step: Step): boolean {
  if (step.op === "branch") return true;
  return "inputs" in step ? step.inputs.some(hasBranch) : "input" in step && hasBranch(step.input);
}
