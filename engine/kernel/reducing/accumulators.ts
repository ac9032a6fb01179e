import { isNaAt, NA_INTEGER } from "../../vector/missing.ts";
import { BLOCK, DoubleBlock } from "../blocks.ts";
import { additionError } from "./compensated.ts";

// An accumulator keeps a few numbers for every group, and takes in a block of rows at a time.

export const groupBlock = new Int32Array(BLOCK);
export const integerBlock = new Int32Array(BLOCK);
export const xBlock = new DoubleBlock();
export const yBlock = new DoubleBlock();
const x = xBlock.values;
const y = yBlock.values;

export interface Accumulator {
  readonly width: number;
  readonly initial: number;
  /** Which blocks `add` reads. */
  readonly reads: "integers" | "x" | "x and y";
  /** Passes over NA and NaN, and says whether there were any. `centres` has the two means of each group. */
  add(state: Float64Array, count: number, centres: Float64Array): boolean;
  /** Takes the state at `from`, of later rows, into that at `into`. */
  merge(state: Float64Array, into: number, from: number): void;
}

const addExactly = (state: Float64Array, at: number, value: number): void => {
  const old = state[at];
  const sum = old + value;
  const error = state[at + 1] + additionError(old, value, sum);
  state[at] = sum;
  state[at + 1] = error;
};

function mergeSums(state: Float64Array, into: number, from: number): void {
  addExactly(state, into, state[from]);
  state[into + 1] += state[from + 1];
}

function raise(state: Float64Array, count: number, sign: number): boolean {
  let missed = false;
  for (let i = 0; i < count; i++) {
    const value = sign * x[i];
    if (value > state[groupBlock[i]]) state[groupBlock[i]] = value;
    else if (Number.isNaN(value)) missed = true;
  }
  return missed;
}

/** The greatest of `sign * x`. */
function extreme(sign: number): Accumulator {
  return {
    width: 1,
    initial: -Infinity,
    reads: "x",
    add: (state, count) => raise(state, count, sign),
    merge(state, into, from) {
      if (state[from] > state[into]) state[into] = state[from];
    },
  };
}

function raiseWithPosition(state: Float64Array, count: number, sign: number): boolean {
  for (let i = 0; i < count; i++) {
    const value = sign * x[i];
    const at = 3 * groupBlock[i];
    const position = ++state[at + 2];
    if (state[at + 1] === 0 ? Number.isNaN(value) : !(value > state[at])) continue;
    state[at] = value;
    state[at + 1] = position;
  }
  return false;
}

/** The greatest of `sign * x`, its position in the group counted from 1 (or 0), and the rows seen. */
function extremePosition(sign: number): Accumulator {
  return {
    width: 3,
    initial: 0,
    reads: "x",
    add: (state, count) => raiseWithPosition(state, count, sign),
    merge(state, into, from) {
      if (state[from + 1] > 0 && (state[into + 1] === 0 || state[from] > state[into])) {
        state[into] = state[from];
        state[into + 1] = state[into + 2] + state[from + 1];
      }
      state[into + 2] += state[from + 2];
    },
  };
}

export const ACCUMULATORS = {
  integerSum: {
    width: 1,
    initial: 0,
    reads: "integers",
    add(state, count) {
      let missed = false;
      for (let i = 0; i < count; i++) {
        if (integerBlock[i] === NA_INTEGER) missed = true;
        else state[groupBlock[i]] += integerBlock[i];
      }
      return missed;
    },
    merge(state, into, from) {
      state[into] += state[from];
    },
  },
  /** The sum and its error. */
  doubleSum: {
    width: 2,
    initial: 0,
    reads: "x",
    add(state, count) {
      let missed = false;
      for (let i = 0; i < count; i++) {
        if (Number.isNaN(x[i])) missed = true;
        else addExactly(state, groupBlock[i] << 1, x[i]);
      }
      return missed;
    },
    merge: mergeSums,
  },
  /** The sum of squared deviations, and its error. */
  squares: {
    width: 2,
    initial: 0,
    reads: "x",
    add(state, count, centres) {
      for (let i = 0; i < count; i++) {
        const at = groupBlock[i] << 1;
        const deviation = x[i] - centres[at];
        if (!Number.isNaN(x[i])) addExactly(state, at, deviation * deviation);
      }
      return false;
    },
    merge: mergeSums,
  },
  /** The sums of the products of deviations xy, xx and yy, each with its error. */
  products: {
    width: 6,
    initial: 0,
    reads: "x and y",
    add(state, count, centres) {
      for (let i = 0; i < count; i++) {
        const group = groupBlock[i];
        const dx = x[i] - centres[2 * group];
        const dy = y[i] - centres[2 * group + 1];
        addExactly(state, 6 * group, dx * dy);
        addExactly(state, 6 * group + 2, dx * dx);
        addExactly(state, 6 * group + 4, dy * dy);
      }
      return false;
    },
    merge(state, into, from) {
      for (let k = 0; k < 6; k += 2) mergeSums(state, into + k, from + k);
    },
  },
  greatest: extreme(1),
  negatedLeast: extreme(-1),
  positionOfGreatest: extremePosition(1),
  positionOfLeast: extremePosition(-1),
} satisfies Record<string, Accumulator>;

/** Counts the block's NA and NaN, in the pairs of counters that start at `offset`. */
export function tallyMissing({ reads }: Accumulator, tally: Int32Array, offset: number, count: number): void {
  if (reads === "integers") {
    for (let i = 0; i < count; i++) if (integerBlock[i] === NA_INTEGER) tally[offset + 2 * groupBlock[i]]++;
  } else {
    for (let i = 0; i < count; i++) {
      if (Number.isNaN(x[i])) tally[offset + 2 * groupBlock[i] + (isNaAt(xBlock.words, i) ? 0 : 1)]++;
    }
  }
}

const touched = new Float64Array(BLOCK);

/** Reads the states of the block's groups in a loop so short that many of its cache misses overlap. */
export function prefetch(state: Float64Array, width: number, count: number): void {
  for (let i = 0; i < count; i++) touched[i] = state[Math.imul(width, groupBlock[i])];
}
