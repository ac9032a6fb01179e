import { CharacterVector } from "./character.ts";
import { IntegerVector } from "./integer.ts";
import { ListVector } from "./list.ts";
import { type Attributes, NULL, type RValue } from "./value.ts";
import type { Vector } from "./vector.ts";

// The setters here are for values that nobody else has seen yet, like `setAttribute`.

/** The attributes that describe positions, where all others (class, levels, units) describe the elements. */
const SHAPE = ["names", "dim", "dimnames"];

export function setNames<V extends RValue>(value: V, names: readonly (string | null)[] | null | undefined): V {
  return value.setAttribute("names", names && CharacterVector.from(names));
}

export function setClass<V extends RValue>(value: V, ...classes: string[]): V {
  return value.setAttribute("class", classes.length > 0 ? CharacterVector.from(classes) : null);
}

/** Makes a matrix or array. `labels` has an entry for each dimension, and `titles` names the dimensions themselves. */
export function setDimensions<V extends RValue>(
  value: V,
  extents: readonly number[],
  labels: readonly (RValue | null)[] = [],
  titles: readonly string[] | null = null,
): V {
  const items = extents.map((_, k) => (labels[k]?.length ? labels[k] : NULL));
  const dimnames = items.some((item) => item !== NULL) || titles ? setNames(new ListVector(items), titles) : null;
  return value.setAttribute("dim", IntegerVector.from(extents)).setAttribute("dimnames", dimnames);
}

/** The labels along one dimension of a matrix or array. */
export function dimensionLabels(value: RValue, dimension: number): CharacterVector | null {
  const labels = (value.attribute("dimnames") as ListVector | undefined)?.items[dimension];
  return labels instanceof CharacterVector ? labels : null;
}

/** The names of the dimensions themselves. */
export function dimensionTitles(value: RValue): readonly string[] | null {
  return value.attribute("dimnames")?.nameList() ?? null;
}

export function isMatrix(value: RValue): boolean {
  return value.attribute("dim")?.length === 2;
}

/** Gives an element-wise result the names and dimensions of its input. */
export function keepShape<V extends RValue>(result: V, source: RValue): V {
  if (source.attributes === null) return result;
  for (const name of SHAPE) result.setAttribute(name, source.attribute(name));
  return result;
}

/** Gives an element-wise result all the attributes of its input. */
export function keepAttributes<V extends RValue>(result: V, source: RValue): V {
  result.attributes = source.attributes;
  return result;
}

/** Gives a selection of elements the class, levels, time zone and so on of the vector that they came from. */
export function keepKind<V extends RValue>(result: V, source: RValue): V {
  result.attributes = attributesWithout(source, SHAPE);
  return result;
}

/** The vector without names or dimensions. */
export function withoutShape(vector: Vector): Vector {
  const attributes = attributesWithout(vector, SHAPE);
  return attributes === vector.attributes ? vector : vector.withAttributes(attributes);
}

export function attributesWithout(value: RValue, names: readonly string[]): Attributes | null {
  const attributes = value.attributes;
  if (attributes === null || !names.some((name) => attributes.has(name))) return attributes;
  const kept = new Map([...attributes].filter(([name]) => !names.includes(name)));
  return kept.size > 0 ? kept : null;
}

/** The attribute's first text, if it is text. */
export function textAttribute(value: RValue, name: string): string | null {
  const attribute = value.attribute(name);
  return attribute instanceof CharacterVector && attribute.length > 0 ? attribute.get(0) : null;
}
