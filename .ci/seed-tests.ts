// Every run of a test draws the same cases, unless TEST_SEED asks for others. A property may name its own seed.
import fc from "fast-check";
import { beforeEach } from "vitest";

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
