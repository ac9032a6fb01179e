import { dimensionLabels, setDimensions } from "../../../vector/attributes.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import type { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import { unlist } from "../vectors/combine.ts";

/** R's `simplify2array`: a vector or matrix if all results have one length. With `higher`, arrays keep their shape. */
export function simplified(results: ListVector, higher: boolean): RValue {
  const [first] = results.items;
  if (!first || first.length === 0 || results.items.some((item) => item.length !== first.length)) return results;
  const flat = unlist(results, false, first.length === 1);
  if (flat.length !== first.length * results.length) return results;
  if (first.length === 1) return flat;
  const shape = first.dimensions();
  const keepsShape = higher && shape && results.items.every((item) => String(item.dimensions()) === String(shape));
  const cells = isFactor(flat) ? factorLabels(flat) : flat;
  return stacked(cells, first, keepsShape ? shape : null, results.length, results.names());
}

/** Shapes `count` results like `model`, which lie end to end in `cells`, into an array with one more dimension. */
export function stacked(
  cells: RValue,
  model: RValue,
  shape: readonly number[] | null,
  count: number,
  names: RValue | null,
): RValue {
  const labels = shape ? shape.map((_, k) => dimensionLabels(model, k)) : [model.names()];
  return setDimensions(cells, [...(shape ?? [model.length]), count], [...labels, names]);
}
