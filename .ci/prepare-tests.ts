import fc from "fast-check";
import { beforeEach } from "vitest";

import { setNumericRounding } from "../engine/kernel/keys/numeric-rounding.ts";
import { limitThreads } from "../engine/kernel/pool.ts";
import { setNumberOptions } from "../engine/vector/number-text.ts";

// Test files share a process, in any order, so each starts without the settings that R code has left behind.
limitThreads(Infinity);
setNumericRounding(0);
setNumberOptions(0, ".");

// Every run of a test draws the same cases, unless TEST_SEED asks for others. A property may name its own seed.
const seed = Number(process.env.TEST_SEED ?? 1);
fc.configureGlobal({ seed });

// R code that sets no seed gets one from here.
beforeEach(() => {
  let state = seed;
  Math.random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
});
