import { Builtin, Closure } from "../../../language/functions.ts";
import { RCall } from "../../../language/syntax.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { ComplexVector } from "../../../vector/complex.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { MultiPartVector } from "../../../vector/multi-part.ts";
import type { RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { partsOfCall } from "../subscript/code-parts.ts";
import { readAttribute } from "./attribute-rules.ts";

interface Leniency {
  /** Whether 0 equals -0. */
  readonly zeros: boolean;
  readonly attributeOrder: boolean;
  readonly environments: boolean;
}

const USUAL: Leniency = { zeros: true, attributeOrder: true, environments: false };

/** R's `identical`. */
export function isIdentical(x: RValue, y: RValue, leniency: Leniency = USUAL): boolean {
  if (x === y) return true;
  if (x.type !== y.type || x.length !== y.length) return false;
  return sameAttributes(x, y, leniency) && sameContent(x, y, leniency);
}

function sameAttributes(x: RValue, y: RValue, leniency: Leniency): boolean {
  if (x.attributes === y.attributes) return true;
  const [left, right] = [x, y].map((each) => [...(each.attributes?.keys() ?? [])].filter((name) => name !== "srcref"));
  if (left.length !== right.length) return false;
  if (!leniency.attributeOrder && left.some((name, i) => name !== right[i])) return false;
  return left.every(
    (name) => right.includes(name) && isIdentical(readAttribute(x, name), readAttribute(y, name), leniency),
  );
}

function sameContent(x: RValue, y: RValue, leniency: Leniency): boolean {
  const same = (a: RValue, b: RValue): boolean => isIdentical(a, b, leniency);
  if (x instanceof ListVector && y instanceof ListVector) return x.items.every((item, i) => same(item, y.items[i]));
  if (
    x instanceof MultiPartVector &&
    y instanceof MultiPartVector &&
    x.hasClass() &&
    !x.parts.every((part, k) => same(part, y.parts[k]))
  )
    return false;
  if (x instanceof Vector && y instanceof Vector) return sameElements(x, y, leniency);
  if (x instanceof RCall && y instanceof RCall) return same(partsOfCall(x), partsOfCall(y));
  if (x instanceof Builtin && y instanceof Builtin) return x.run === y.run;
  if (!(x instanceof Closure && y instanceof Closure) || x.parameters.length !== y.parameters.length) return false;
  return (
    (leniency.environments || x.environment === y.environment) &&
    x.parameters.every(
      ({ name, fallback }, i) => name === y.parameters[i].name && same(fallback, y.parameters[i].fallback),
    ) &&
    same(x.body, y.body)
  );
}

function sameElements(x: Vector, y: Vector, leniency: Leniency): boolean {
  if (x instanceof CharacterVector && y instanceof CharacterVector && !x.isPlain) {
    const { codes, dictionary } = x.coded();
    return y.codesFoundIn(dictionary).every((code, i) => code === codes[i]);
  }
  if (x instanceof ComplexVector && y instanceof ComplexVector)
    return sameElements(x.real, y.real, leniency) && sameElements(x.imaginary, y.imaginary, leniency);
  const bitwise = x instanceof DoubleVector && !leniency.zeros;
  for (let i = 0, length = x.length; i < length; i++) {
    const a = x.get(i);
    const b = y.get(i);
    if ((bitwise || a !== b) && !Object.is(a, b)) return false;
  }
  return true;
}

export const builtins: Definitions = [
  define(
    "identical",
    {
      x: arg.value,
      y: arg.value,
      "num.eq": arg.flag.or(true),
      "single.NA": arg.flag.only(true),
      "attrib.as.set": arg.flag.or(true),
      "ignore.bytecode": arg.flag.only(true),
      "ignore.environment": arg.flag.or(false),
      "ignore.srcref": arg.flag.only(true),
    },
    ({ x, y, "num.eq": zeros, "attrib.as.set": attributeOrder, "ignore.environment": environments }) =>
      LogicalVector.of(isIdentical(x, y, { zeros, attributeOrder, environments })),
  ),
];
