import { MISSING } from "../../../language/syntax.ts";
import { RError, warn } from "../../../vector/errors.ts";
import type { RValue } from "../../../vector/value.ts";

const POSITIONAL = new Set(["names", "dim", "dimnames"]);

export function checkOperandCount(operator: string, operands: readonly RValue[], fewest: number, most = 2): void {
  if (operands.length < fewest || operands.length > most) {
    const wanted = fewest === most ? `${most}` : `${fewest} or ${most}`;
    throw new RError(`\`${operator}\` takes ${wanted} operand${most > 1 ? "s" : ""}, not ${operands.length}`);
  }
  if (operands.includes(MISSING)) throw new RError(`an operand of \`${operator}\` is an argument that was left out`);
}

/** Checks that two operands fit together, before anything is computed. */
export function checkConformable(operator: string, left: RValue, right: RValue): void {
  if (left.attributes !== null || right.attributes !== null) checkDimensions(operator, left, right);
  const [shorter, longer] = [Math.min(left.length, right.length), Math.max(left.length, right.length)];
  if (shorter > 1 && longer % shorter !== 0) {
    warn(`\`${operator}\` recycled ${shorter} values to match ${longer}, which is not a multiple of ${shorter}`);
  }
}

function checkDimensions(operator: string, left: RValue, right: RValue): void {
  const [a, b] = [left.dimensions(), right.dimensions()];
  if (a && b && a.join() !== b.join()) {
    throw new RError(
      `the two sides of \`${operator}\` have different dimensions: ${a.join(" x ")} and ${b.join(" x ")}`,
    );
  }
  const [array, other] = a ? [left, right] : [right, left];
  if ((a || b) && array.length > 1 && other.length > array.length) {
    throw new RError(`\`${operator}\` cannot fit ${other.length} values to an array of ${array.length}`);
  }
}

/** Gives a result the names or dimensions of the operands that have its length, the left one first. */
export function keepOperandShape<V extends RValue>(result: V, left: RValue, right: RValue): V {
  if (left.attributes === null && right.attributes === null) return result;
  const sources = [left, right].filter((operand) => operand.length === result.length);
  const first = (name: string): RValue | undefined => sources[0]?.attribute(name) ?? sources[1]?.attribute(name);
  if (!first("dim")) return result.setAttribute("names", first("names"));
  return result.setAttribute("dim", first("dim")).setAttribute("dimnames", first("dimnames"));
}

/** Like `keepOperandShape`, with all the other attributes as well. */
export function keepOperandAttributes<V extends RValue>(result: V, left: RValue, right: RValue): V {
  if (left.attributes === null && right.attributes === null) return result;
  for (const operand of [right, left]) {
    if (operand.length !== result.length) continue;
    for (const [name, value] of operand.attributes ?? []) if (!POSITIONAL.has(name)) result.setAttribute(name, value);
  }
  return keepOperandShape(result, left, right);
}
