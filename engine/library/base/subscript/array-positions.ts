import { dimensionLabels } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { cellCount, stridesOf } from "../arrays/extents.ts";
import { outOfBounds, positionsOf, reach, scalarPosition, unknownName } from "./positions.ts";

export function dimensionNoun(dimension: number): string {
  return ["row", "column"][dimension] ?? "layer";
}

/** The extents of `x`, which must have one for each subscript. */
export function extentsFor(x: RValue, subscriptCount: number): number[] {
  const extents = x.dimensions();
  if (extents?.length === subscriptCount) return extents;
  const shape = extents ? `an array of ${extents.length} dimensions` : "a vector, which takes one";
  throw new RError(`there are ${subscriptCount} subscripts for ${shape}`);
}

/** Like `positionsOf`, where nothing may lie past the end. */
function boundedPositions(index: RValue, extent: number, labels: CharacterVector | null, noun: string): Int32Array {
  if (index instanceof LogicalVector && index.length > extent) {
    throw new RError(`a logical subscript of length ${index.length} is too long for ${extent} ${noun}s`);
  }
  const positions = positionsOf(index, extent, labels);
  if (index instanceof CharacterVector && positions.includes(-1)) {
    throw unknownName(index.get(positions.indexOf(-1)), labels, noun);
  }
  if (reach(positions) > extent) throw outOfBounds(reach(positions) - 1, extent, noun);
  return positions;
}

/** What `x[i, j, ...]` selects along each dimension. */
export function positionsByDimension(x: RValue, indices: readonly RValue[]): Int32Array[] {
  return extentsFor(x, indices.length).map((extent, k) =>
    boundedPositions(indices[k], extent, dimensionLabels(x, k), dimensionNoun(k)),
  );
}

/** The storage position of each combination of the selections, with the first varying fastest. */
export function cellPositions(selections: readonly Int32Array[], strides: readonly number[]): Int32Array {
  const cells = allocate(Int32Array, cellCount(selections.map((selection) => selection.length)));
  if (cells.length === 0) return cells;
  let filled = 1;
  selections.forEach((selection, k) => {
    // The first block is the source of all the others, so it is rewritten last.
    for (let block = selection.length - 1; block >= 0; block--) {
      const offset = selection[block] * strides[k];
      for (let i = 0, to = block * filled; i < filled; i++, to++) {
        cells[to] = cells[i] < 0 || selection[block] < 0 ? -1 : cells[i] + offset;
      }
    }
    filled *= selection.length;
  });
  return cells;
}

/** The storage position of `x[i, j]` for a matrix and two numbers within bounds, or else -1. */
export function scalarCell(x: RValue, i: RValue, j: RValue): number {
  const dim = x.attribute("dim");
  if (dim?.length !== 2) return -1;
  const extents = asInteger(dim).values;
  const row = scalarPosition(i);
  const column = scalarPosition(j);
  return row >= 0 && row < extents[0] && column >= 0 && column < extents[1] ? column * extents[0] + row : -1;
}

/** Whether each row of `index` gives the coordinates of one cell of `x`. */
function isCoordinateMatrix(index: RValue, x: RValue): index is Vector {
  if (index.attributes === null || index instanceof LogicalVector) return false;
  const shape = index.dimensions();
  return shape?.length === 2 && shape[1] === x.attribute("dim")?.length;
}

/** The positions that one subscript selects in the storage of a vector or array. */
export function storagePositions(x: RValue, index: RValue): Int32Array {
  return isCoordinateMatrix(index, x) ? coordinatePositions(x, index) : positionsOf(index, x.length, x.names());
}

function coordinatePositions(x: RValue, index: Vector): Int32Array {
  const extents = x.dimensions() ?? [];
  const count = index.length / extents.length;
  const cells = allocate(Int32Array, count);
  const skipped = new Uint8Array(count);
  stridesOf(extents).forEach((stride, k) => {
    const coordinates = coordinatesAlong(x, k, index.slice(k * count, (k + 1) * count));
    for (let i = 0; i < count; i++) {
      const coordinate = coordinates[i];
      if (cells[i] < 0 || skipped[i]) continue;
      if (coordinate === NA_INTEGER) cells[i] = -1;
      else if (coordinate < 0) throw new RError("a matrix of coordinates cannot hold negative numbers");
      else if (coordinate > extents[k]) throw outOfBounds(coordinate - 1, extents[k], dimensionNoun(k));
      else if (coordinate === 0) skipped[i] = 1;
      else cells[i] += (coordinate - 1) * stride;
    }
  });
  return skipped.includes(1) ? cells.filter((_, i) => !skipped[i]) : cells;
}

/** Counted from 1. */
function coordinatesAlong(x: RValue, dimension: number, given: Vector): Int32Array {
  if (!(given instanceof CharacterVector)) return asInteger(given).values;
  const labels = dimensionLabels(x, dimension);
  return positionsOf(given, 0, labels).map((position, i) => {
    if (position >= 0) return position + 1;
    if (given.isMissing(i)) return NA_INTEGER;
    throw unknownName(given.get(i), labels, dimensionNoun(dimension));
  });
}
