import { isNaAt, NA_INTEGER, wordsOf } from "../../vector/missing.ts";
import type { Numbers } from "../elementwise.kernel.ts";
import { type Grouping, groupedRowCount } from "../group.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrowZeroed } from "../scratch.ts";
import { additionError } from "./compensated.ts";

// Each part of the rows keeps a few numbers for every group, and the parts are then merged in order.

/** The rows of one part. */
interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly x: Numbers;
  readonly y: Numbers;
  /** Row `i` is in group `groups[i & groupMask]`, so that a single group needs no long array. */
  readonly groups: Int32Array;
  readonly groupMask: number;
  /** The means of `x` and `y` in each group, side by side. */
  readonly centres: Float64Array;
}

interface Accumulator {
  readonly width: number;
  readonly initial: number;
  /** Passes over NA and NaN, and says whether there were any. */
  add(stretch: Stretch, state: Float64Array): boolean;
  /** Takes the state at `from`, of later rows, into that at `into`. */
  merge(state: Float64Array, into: number, from: number): void;
}

function addExactly(state: Float64Array, at: number, value: number): void {
  const old = state[at];
  const sum = old + value;
  state[at] = sum;
  state[at + 1] += additionError(old, value, sum);
}

function mergeSums(state: Float64Array, into: number, from: number): void {
  addExactly(state, into, state[from]);
  state[into + 1] += state[from + 1];
}

function numberAt(values: Numbers, i: number): number {
  return values instanceof Int32Array && values[i] === NA_INTEGER ? Number.NaN : values[i];
}

/** The greatest of `sign * x`. */
function extreme(sign: number): Accumulator {
  return {
    width: 1,
    initial: -Infinity,
    add: (stretch, state) => (stretch.x instanceof Int32Array ? raiseByIntegers : raiseByDoubles)(stretch, state, sign),
    merge(state, into, from) {
      if (state[from] > state[into]) state[into] = state[from];
    },
  };
}

function raiseByIntegers({ start, end, x, groups, groupMask }: Stretch, state: Float64Array, sign: number): boolean {
  let missed = false;
  for (let i = start; i < end; i++) {
    const value = x[i];
    const group = groups[i & groupMask];
    if (value === NA_INTEGER) missed = true;
    else if (Math.imul(sign, value) > state[group]) state[group] = Math.imul(sign, value);
  }
  return missed;
}

function raiseByDoubles({ start, end, x, groups, groupMask }: Stretch, state: Float64Array, sign: number): boolean {
  let missed = false;
  for (let i = start; i < end; i++) {
    const value = sign * x[i];
    const group = groups[i & groupMask];
    if (value > state[group]) state[group] = value;
    else if (Number.isNaN(value)) missed = true;
  }
  return missed;
}

/** The greatest of `sign * x`, its position in the group counted from 1 (or 0), and the rows seen. */
function extremePosition(sign: number): Accumulator {
  return {
    width: 3,
    initial: 0,
    add({ start, end, x, groups, groupMask }, state) {
      for (let i = start; i < end; i++) {
        const value = sign * numberAt(x, i);
        const at = 3 * groups[i & groupMask];
        const position = ++state[at + 2];
        if (state[at + 1] === 0 ? Number.isNaN(value) : !(value > state[at])) continue;
        state[at] = value;
        state[at + 1] = position;
      }
      return false;
    },
    merge(state, into, from) {
      if (state[from + 1] > 0 && (state[into + 1] === 0 || state[from] > state[into])) {
        state[into] = state[from];
        state[into + 1] = state[into + 2] + state[from + 1];
      }
      state[into + 2] += state[from + 2];
    },
  };
}

const ACCUMULATORS = {
  integerSum: {
    width: 1,
    initial: 0,
    add({ start, end, x, groups, groupMask }, state) {
      let missed = false;
      for (let i = start; i < end; i++) {
        const value = x[i];
        if (value === NA_INTEGER) missed = true;
        else state[groups[i & groupMask]] += value;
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
    add({ start, end, x, groups, groupMask }, state) {
      let missed = false;
      for (let i = start; i < end; i++) {
        const value = x[i];
        if (Number.isNaN(value)) missed = true;
        else addExactly(state, 2 * groups[i & groupMask], value);
      }
      return missed;
    },
    merge: mergeSums,
  },
  /** The sum of squared deviations, and its error. */
  squares: {
    width: 2,
    initial: 0,
    add({ start, end, x, groups, groupMask, centres }, state) {
      for (let i = start; i < end; i++) {
        const value = numberAt(x, i);
        const at = 2 * groups[i & groupMask];
        const deviation = value - centres[at];
        if (!Number.isNaN(value)) addExactly(state, at, deviation * deviation);
      }
      return false;
    },
    merge: mergeSums,
  },
  /** The sums of the products of deviations xy, xx and yy, each with its error. */
  products: {
    width: 6,
    initial: 0,
    add({ start, end, x, y, groups, groupMask, centres }, state) {
      for (let i = start; i < end; i++) {
        const group = groups[i & groupMask];
        const dx = numberAt(x, i) - centres[2 * group];
        const dy = numberAt(y, i) - centres[2 * group + 1];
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
  /** The numbers of NA and of NaN. */
  missing: {
    width: 2,
    initial: 0,
    add({ start, end, x, groups, groupMask }, state) {
      const words = x instanceof Float64Array ? wordsOf(x) : null;
      for (let i = start; i < end; i++) {
        if (Number.isNaN(numberAt(x, i))) state[2 * groups[i & groupMask] + (!words || isNaAt(words, i) ? 0 : 1)]++;
      }
      return false;
    },
    merge(state, into, from) {
      state[into] += state[from];
      state[into + 1] += state[from + 1];
    },
  },
  greatest: extreme(1),
  negatedLeast: extreme(-1),
  positionOfGreatest: extremePosition(1),
  positionOfLeast: extremePosition(-1),
} satisfies Record<string, Accumulator>;

export type AccumulatorName = keyof typeof ACCUMULATORS;

export interface Accumulation {
  /** Starts with the numbers of each group in turn. Borrowed. */
  readonly state: Float64Array;
  /** Whether `x` has NA or NaN, which were passed over. */
  readonly missed: boolean;
}

const ONLY_GROUP = new Int32Array(1);
const NO_CENTRES = new Float64Array(0);
const MAX_PARTS = 16;
/** With fewer rows than this to a group in each part, merging the parts would cost more than they save. */
const MIN_ROWS_PER_GROUP = 16;

export function accumulate(
  name: AccumulatorName,
  x: Numbers,
  grouping: Grouping,
  y: Numbers = x,
  centres: Float64Array = NO_CENTRES,
): Accumulation {
  const { width, merge } = ACCUMULATORS[name];
  const { groupCount } = grouping;
  const rowCount = groupedRowCount(grouping);
  const [groups, groupMask] = groupCount === 1 ? [ONLY_GROUP, 0] : [grouping.groupOfRow, -1];
  const affordable = Math.max(rowCount / (MIN_ROWS_PER_GROUP * groupCount + 1), rowCount > 3 * groupCount ? 2 : 1);
  const partCount = 1 << (31 - Math.clz32(partsFor(rowCount, Math.min(MAX_PARTS, affordable))));
  const size = width * groupCount;
  const state = borrowZeroed(Float64Array, partCount * size);
  const missed = new Int32Array(1);
  accumulateKernel({ name, x, y, groups, groupMask, centres, state, missed }, partCount);
  for (let part = 1; part < partCount; part++) {
    for (let at = 0; at < size; at += width) merge(state, at, part * size + at);
  }
  return { state, missed: missed[0] !== 0 };
}

interface AccumulateJob extends Omit<Stretch, "start" | "end"> {
  readonly name: AccumulatorName;
  readonly state: Float64Array;
  readonly missed: Int32Array;
}

/** Below this size the states of two threads would share cache lines, so each works on a copy. */
const MAX_COPIED_STATE = 1 << 12;

const accumulateKernel = defineKernel<AccumulateJob>("accumulate", (job, part, partCount) => {
  const { name, x, y, groups, groupMask, centres, state, missed } = job;
  const { initial, add } = ACCUMULATORS[name];
  const size = state.length / partCount;
  const isCopy = partCount > 1 && size <= MAX_COPIED_STATE;
  const own = isCopy
    ? new Float64Array(size)
    : partCount === 1
      ? state
      : state.subarray(part * size, (part + 1) * size);
  if (initial !== 0) own.fill(initial);
  const start = partStart(x.length, part, partCount);
  const end = partStart(x.length, part + 1, partCount);
  if (add({ start, end, x, y, groups, groupMask, centres }, own)) missed[0] = 1;
  if (isCopy) state.set(own, part * size);
});
