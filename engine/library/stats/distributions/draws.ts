import { DoubleVector } from "../../../vector/double.ts";
import { warn } from "../../../vector/errors.ts";
import { checkInterruptAt } from "../../../vector/interrupt.ts";
import { allocate } from "../../../vector/memory.ts";
import type { RandomStream } from "../../base/random/mersenne-twister.ts";
import { randomStream } from "../../base/random/seed.ts";
import * as arg from "../../parameters.ts";
import { normalQuantile } from "./normal-quantile.ts";

/** How many to draw: a number, or else the length of a vector. */
export const drawCount = new arg.Parameter((given, name, site) =>
  given.length === 1 ? arg.count.read(given, name, site) : arg.vector.read(given, name, site).length,
);

/** Draws with recycled parameters. `draw` gives NaN, and takes nothing from the stream, if they are impossible. */
export function drawEach(
  count: number,
  parameters: readonly DoubleVector[],
  draw: (stream: RandomStream, first: number, second: number) => number,
): DoubleVector {
  const stream = randomStream();
  const drawn = new DoubleVector(allocate(Float64Array, count));
  const [first, second = first] = parameters.map(({ values }) => (values.length > 0 ? values : Float64Array.of(NaN)));
  let impossible = false;
  for (let i = 0, j = 0, k = 0; i < count; i++) {
    checkInterruptAt(i);
    const value = Number.isNaN(first[j]) || Number.isNaN(second[k]) ? NaN : draw(stream, first[j], second[k]);
    impossible ||= Number.isNaN(value);
    drawn.set(i, value);
    if (++j === first.length) j = 0;
    if (++k === second.length) k = 0;
  }
  if (impossible) warn("some parameters of the distribution are missing or impossible, so those draws are missing");
  return drawn;
}

/** By inversion, of a uniform that two draws make finer. */
export function standardNormal(stream: RandomStream): number {
  const coarse = Math.floor(2 ** 27 * stream.uniform());
  return normalQuantile((coarse + stream.uniform()) / 2 ** 27);
}

export function normal(stream: RandomStream, mean: number, sd: number): number {
  if (sd < 0 || sd === Infinity) return NaN;
  return sd === 0 || !Number.isFinite(mean) ? mean : mean + sd * standardNormal(stream);
}

export function uniformDraws(count: number, min: number, max: number): DoubleVector {
  const stream = randomStream();
  const drawn = allocate(Float64Array, count);
  for (let i = 0; i < count; i++) drawn[i] = min + (max - min) * stream.uniform();
  return new DoubleVector(drawn);
}

export function normalDraws(count: number, mean: number, sd: number): DoubleVector {
  const stream = randomStream();
  const drawn = allocate(Float64Array, count);
  for (let i = 0; i < count; i++) drawn[i] = mean + sd * standardNormal(stream);
  return new DoubleVector(drawn);
}
