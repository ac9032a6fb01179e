import { DoubleVector } from "../../../vector/double.ts";
import { warn } from "../../../vector/errors.ts";
import { allocate } from "../../../vector/memory.ts";
import { operandOr } from "../../base/maths/map-numbers.ts";
import type { RandomStream } from "../../base/random/mersenne-twister.ts";
import { randomStream } from "../../base/random/seed.ts";
import { type Definitions, define } from "../../define.ts";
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

function uniform(stream: RandomStream, min: number, max: number): number {
  if (!Number.isFinite(min) || !Number.isFinite(max) || max < min) return NaN;
  return min === max ? min : min + (max - min) * stream.uniform();
}

export function normal(stream: RandomStream, mean: number, sd: number): number {
  if (sd < 0 || sd === Infinity) return NaN;
  return sd === 0 || !Number.isFinite(mean) ? mean : mean + sd * standardNormal(stream);
}

function isOneNumber({ values }: DoubleVector): boolean {
  return values.length === 1 && Number.isFinite(values[0]);
}

// The two common cases have loops of their own, in which the generator is inlined.
export const builtins: Definitions = [
  define("runif", { n: drawCount, min: operandOr(0), max: operandOr(1) }, ({ n, min, max }) => {
    const [low, width] = [min.values[0], max.values[0] - min.values[0]];
    if (!(isOneNumber(min) && isOneNumber(max) && width > 0)) return drawEach(n, [min, max], uniform);
    const stream = randomStream();
    const drawn = allocate(Float64Array, n);
    for (let i = 0; i < n; i++) drawn[i] = low + width * stream.uniform();
    return new DoubleVector(drawn);
  }),

  define("rnorm", { n: drawCount, mean: operandOr(0), sd: operandOr(1) }, ({ n, mean, sd }) => {
    const [centre, spread] = [mean.values[0], sd.values[0]];
    if (!(isOneNumber(mean) && isOneNumber(sd) && spread > 0)) return drawEach(n, [mean, sd], normal);
    const stream = randomStream();
    const drawn = allocate(Float64Array, n);
    for (let i = 0; i < n; i++) drawn[i] = centre + spread * standardNormal(stream);
    return new DoubleVector(drawn);
  }),
];
