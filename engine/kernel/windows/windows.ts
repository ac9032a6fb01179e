import { isPlainNumber } from "../../vector/coerce.ts";
import type { Vector } from "../../vector/vector.ts";
import type { Grouping } from "../grouping/group.ts";
import { gather } from "../moving/gather.ts";
import { type Cumulative, cumulate } from "./cumulate.ts";
import { mirroredRows } from "./shift.ts";

/** An R function that gives a value for each element, computed for all groups at once. */
export interface Window {
  accepts(input: Vector): boolean;
  /** The result is aligned with the rows of the input. */
  apply(input: Vector, grouping: Grouping): Vector;
}

function cumulativeWindow(name: Cumulative): [string, Window] {
  const accepts = (input: Vector): boolean => input.type === "integer64" || isPlainNumber(input);
  return [name, { accepts, apply: (input, grouping) => cumulate(name, input, grouping) }];
}

const reversal: Window = {
  accepts: (input) => !input.attribute("dim") && !input.inherits("data.frame"),
  apply: (input, grouping) => gather(input, mirroredRows(grouping)),
};

export const WINDOWS: ReadonlyMap<string, Window> = new Map([
  ...(["cumsum", "cumprod", "cummin", "cummax"] as const).map(cumulativeWindow),
  ["rev", reversal],
]);
