import { DoubleVector } from "../../vector/double.ts";
import { allocate } from "../../vector/memory.ts";
import { isNaAt, setNaAt, setNanAt, wordsOf } from "../../vector/missing.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { roundDecimals, roundSignificant } from "./rounding.ts";

/** Functions of a number and, for some, of a setting that is the same for the whole vector. */
export const ELEMENTARY = {
  abs: Math.abs,
  sign: Math.sign,
  sqrt: Math.sqrt,
  floor: Math.floor,
  ceiling: Math.ceil,
  trunc: Math.trunc,
  round: roundDecimals,
  signif: roundSignificant,
  exp: Math.exp,
  expm1: Math.expm1,
  log: Math.log,
  log2: Math.log2,
  log10: Math.log10,
  log1p: Math.log1p,
  logInBase,
  cos: Math.cos,
  sin: Math.sin,
  tan: Math.tan,
  acos: Math.acos,
  asin: Math.asin,
  atan: Math.atan,
  cosh: Math.cosh,
  sinh: Math.sinh,
  tanh: Math.tanh,
  acosh: Math.acosh,
  asinh: Math.asinh,
  atanh: Math.atanh,
} satisfies Record<string, (x: number, setting: number) => number>;

export type Elementary = keyof typeof ELEMENTARY;

function logInBase(x: number, base: number): number {
  return base === 10 ? Math.log10(x) : base === 2 ? Math.log2(x) : Math.log(x) / Math.log(base);
}

interface Job {
  readonly name: Elementary;
  readonly setting: number;
  readonly input: Float64Array;
  readonly output: Float64Array;
  /** For each part, whether a number became NaN. */
  readonly undefinedIn: Uint8Array;
}

/** The cheap functions have loops of their own, since a call through a variable would cost more than they do. */
function compute({ name, setting, input, output }: Job, start: number, end: number): void {
  if (name === "abs") for (let i = start; i < end; i++) output[i] = Math.abs(input[i]);
  else if (name === "sqrt") for (let i = start; i < end; i++) output[i] = Math.sqrt(input[i]);
  else if (name === "floor") for (let i = start; i < end; i++) output[i] = Math.floor(input[i]);
  else if (name === "ceiling") for (let i = start; i < end; i++) output[i] = Math.ceil(input[i]);
  else if (name === "trunc") for (let i = start; i < end; i++) output[i] = Math.trunc(input[i]);
  else if (name === "exp") for (let i = start; i < end; i++) output[i] = Math.exp(input[i]);
  else if (name === "log") for (let i = start; i < end; i++) output[i] = Math.log(input[i]);
  else if (name === "round") for (let i = start; i < end; i++) output[i] = roundDecimals(input[i], setting);
  else for (let i = start, apply = ELEMENTARY[name]; i < end; i++) output[i] = apply(input[i], setting);
}

const run = defineKernel<Job>("elementary", (job, part, partCount) => {
  const { input, output, undefinedIn } = job;
  const start = partStart(input.length, part, partCount);
  const end = partStart(input.length, part + 1, partCount);
  compute(job, start, end);
  let first = start;
  while (first < end && !Number.isNaN(output[first])) first++;
  if (first === end) return;
  const inputWords = wordsOf(input);
  const outputWords = wordsOf(output);
  for (let i = first; i < end; i++) {
    if (!Number.isNaN(output[i])) continue;
    const wasNumber = !Number.isNaN(input[i]);
    if (wasNumber) undefinedIn[part] = 1;
    if (!wasNumber && isNaAt(inputWords, i)) setNaAt(outputWords, i);
    else setNanAt(outputWords, i);
  }
});

/** Applies a function to each element. NA stays NA, and `madeNaN` tells whether it was undefined for some number. */
export function applyElementary(
  name: Elementary,
  { values: input }: DoubleVector,
  setting: number,
): { result: DoubleVector; madeNaN: boolean } {
  const output = allocate(Float64Array, input.length);
  const undefinedIn = new Uint8Array(partsFor(input.length));
  run({ name, setting, input, output, undefinedIn }, undefinedIn.length);
  return { result: new DoubleVector(output), madeNaN: undefinedIn.includes(1) };
}
