import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { allocate } from "../../../vector/memory.ts";
import { MAX_INTEGER } from "../../../vector/missing.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { partAt } from "../subscript/dispatched.ts";
import { lengthOf } from "../vectors/length.ts";
import type { RandomStream } from "./mersenne-twister.ts";
import { randomStream } from "./seed.ts";
import { drawWeighted } from "./weighted.ts";

type Rows = Int32Array | Float64Array;

/** From a population larger than this, R draws again after a repeat instead of shuffling. */
const LARGE_POPULATION = 1e7;

function drawRows(
  population: number,
  size: number,
  replace: boolean,
  prob: DoubleVector | null,
  useHash?: boolean,
): Rows {
  if (size > 0 && population < 1) throw new RError("there is nothing to sample from");
  if (population > 4.5e15) throw new RError("a population to sample from has at most 4.5e15 members");
  if (!replace && size > population) {
    throw new RError(
      `${size} cannot be drawn from ${population} without repeats: ask for fewer, or use replace = TRUE`,
    );
  }
  const stream = randomStream();
  if (prob) {
    if (prob.length === population) return drawWeighted(stream, prob.values, size, replace);
    throw new RError(`\`prob\` has ${prob.length} weights, but there are ${population} values to sample from`);
  }
  const rows = population > MAX_INTEGER ? allocate(Float64Array, size) : allocate(Int32Array, size);
  if (replace || size < 2) for (let i = 0; i < size; i++) rows[i] = stream.index(population);
  else if (useHash ?? (population > LARGE_POPULATION && size <= population / 2)) drawUntilNew(stream, population, rows);
  else if (size * 64 < population) shuffleFew(stream, population, rows);
  else shuffle(stream, population, rows);
  return rows;
}

function shuffle(stream: RandomStream, population: number, rows: Rows): void {
  const pool = IntegerVector.sequence(0, population).values;
  for (let i = 0, left = population; i < rows.length; i++) {
    const position = stream.index(left);
    rows[i] = pool[position];
    pool[position] = pool[--left];
  }
}

/** The same draws as `shuffle`, keeping only the positions that have changed. */
function shuffleFew(stream: RandomStream, population: number, rows: Rows): void {
  const moved = new Map<number, number>();
  for (let i = 0, left = population; i < rows.length; i++) {
    const position = stream.index(left--);
    rows[i] = moved.get(position) ?? position;
    moved.set(position, moved.get(left) ?? left);
  }
}

function drawUntilNew(stream: RandomStream, population: number, rows: Rows): void {
  // An open hash table of the rows so far, plus one. They are random, so each is its own hash.
  const seen = new Float64Array(2 * rows.length + 1);
  for (let i = 0; i < rows.length; ) {
    const row = stream.index(population);
    let slot = row % seen.length;
    while (seen[slot] !== 0 && seen[slot] !== row + 1) slot = (slot + 1) % seen.length;
    if (seen[slot] === 0) rows[i++] = row;
    seen[slot] = row + 1;
  }
}

function countedFromOne(rows: Rows): Vector {
  for (let i = 0; i < rows.length; i++) rows[i]++;
  return rows instanceof Int32Array ? new IntegerVector(rows) : new DoubleVector(rows);
}

const DRAWING = { size: arg.count.optional, replace: arg.flag.or(false), prob: arg.numbers.nullable };

export const builtins: Definitions = [
  define("sample", { x: arg.value, ...DRAWING }, ({ x, size, replace, prob }) => {
    const isNumber = x.length === 1 && (x.type === "integer" || x.type === "double") && !x.hasClass();
    const upTo = isNumber ? Math.trunc(asDouble(x).values[0]) : 0;
    if (upTo >= 1 && upTo < Infinity) return countedFromOne(drawRows(upTo, size ?? upTo, replace, prob));
    const rows = drawRows(lengthOf(x), size ?? lengthOf(x), replace, prob);
    return x instanceof Vector && x.attributes === null ? x.take(rows) : partAt(x, Int32Array.from(rows));
  }),

  define(
    "sample.int",
    { n: arg.count, ...DRAWING, useHash: arg.flag.optional },
    ({ n, size, replace, prob, useHash }) => countedFromOne(drawRows(n, size ?? n, replace, prob, useHash)),
  ),
];
