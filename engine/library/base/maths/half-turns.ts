import { type Definitions, defineGeneric } from "../../define.ts";
import { mapNumbers, operand } from "./map-numbers.ts";

/** The sine of `x` half turns, exact at the multiples of a quarter turn. */
export function sinPi(x: number): number {
  const turned = x - 2 * Math.round(x / 2);
  const folded = Math.abs(turned) > 0.5 ? Math.sign(turned) - turned : turned;
  return Math.sin(Math.PI * folded);
}

function cosPi(x: number): number {
  const folded = Math.abs(x) % 2;
  return folded % 1 === 0.5 ? 0 : Math.cos(Math.PI * folded);
}

export function tanPi(x: number): number {
  const folded = x - Math.round(x);
  if (Math.abs(folded) === 0.5) return NaN;
  return Math.abs(folded) === 0.25 ? Math.sign(folded) : Math.tan(Math.PI * folded);
}

export const builtins: Definitions = [
  defineGeneric("sinpi", { x: operand }, ({ x }) => mapNumbers("sinpi", [x], sinPi), "Math"),
  defineGeneric("cospi", { x: operand }, ({ x }) => mapNumbers("cospi", [x], cosPi), "Math"),
  defineGeneric("tanpi", { x: operand }, ({ x }) => mapNumbers("tanpi", [x], tanPi), "Math"),
];
