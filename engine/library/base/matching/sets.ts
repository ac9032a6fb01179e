import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import { FALSE, TRUE } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { compact } from "../time/kinds.ts";
import { combine } from "../vectors/combine.ts";
import { membership } from "./match.ts";
import { distinctElements } from "./unique.ts";

/** A factor arrives as its labels, and NULL as `null`. */
const members = arg.parameter<Vector | null>("a vector", (given) => {
  if (given === NULL) return null;
  return isFactor(given) ? factorLabels(given) : given instanceof Vector ? (compact(given) as Vector) : undefined;
});

const SETS = { x: members, y: members };

function select(x: Vector, y: Vector, areInY: boolean): Vector {
  return x.take(whichTrue(membership(x, y, areInY)));
}

function distinctOfAll(parts: readonly (Vector | null)[]): RValue {
  const all = combine(parts.map((part) => part?.bare() ?? NULL));
  return all instanceof Vector ? distinctElements(all) : all;
}

function isSubset(x: Vector | null, y: Vector | null): boolean {
  return !x?.length || (y !== null && !membership(x, y).values.includes(0));
}

export const builtins: Definitions = [
  define("union", SETS, ({ x, y }) => distinctOfAll([x, y])),
  define("intersect", SETS, ({ x, y }) => (x && y ? distinctOfAll([select(x, y, true), y.slice(0, 0)]) : NULL)),
  define("setdiff", SETS, ({ x, y }) => (x ? distinctElements(y ? select(x, y, false) : x.bare()) : NULL)),
  define("setequal", SETS, ({ x, y }) => (isSubset(x, y) && isSubset(y, x) ? TRUE : FALSE)),
];
