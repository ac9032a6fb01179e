import { allocate } from "../../../vector/memory.ts";

export function cellCount(extents: readonly number[]): number {
  return extents.reduce((product, extent) => product * extent, 1);
}

/** The distance in storage between neighbours along each dimension. */
export function stridesOf(extents: readonly number[]): number[] {
  return extents.map((_, k) => cellCount(extents.slice(0, k)));
}

/** For each cell of an array, its position along one dimension. */
export function positionsAlong(extents: readonly number[], dimension: number): Int32Array {
  const positions = allocate(Int32Array, cellCount(extents));
  const [stride, extent] = [stridesOf(extents)[dimension], extents[dimension]];
  for (let i = 0; i < positions.length; i++) positions[i] = Math.floor(i / stride) % extent;
  return positions;
}

/** A cell's position along each dimension. */
export function coordinatesOfCell(cell: number, extents: readonly number[]): number[] {
  let rest = cell;
  return extents.map((extent) => {
    const position = rest % extent;
    rest = Math.floor(rest / extent);
    return position;
  });
}
